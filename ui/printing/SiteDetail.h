#pragma once

#include "ui/printing/CrewOrder.h"
#include "ui/printing/PaperMap.h"

namespace roadmend {

/// How a crew finds one job, and those that follow close behind it with no junction between.
class SiteDetail {
    Q_DECLARE_TR_FUNCTIONS(roadmend::SiteDetail)

public:
    /// In the order's order; each job is in one. The sheet must outlive them.
    static std::vector<SiteDetail> allOf(const Sheet& sheet, const CrewOrder& order);

    /// The position of the first job's step in the route.
    int step() const { return m_job.step; }
    /// The last junction in words, and the further jobs.
    QStringList approach() const;
    void paintMap(QPainter& painter, const QRectF& frame, bool withRatio = true) const;
    /// The name, the map, and the position as text and as a QR code.
    Block card(QSizeF size) const;

private:
    SiteDetail(const Sheet& sheet, const CrewOrder& order, const Direction& job, int firstStep);
    bool takeIn(const Direction& job);
    PaperMap mapIn(const QRectF& frame) const;
    void paintPosition(QPainter& painter, const QRectF& column) const;

    const Sheet* m_sheet;
    MapScene m_scene;
    Direction m_job;
    QStringList m_furtherJobs;
    int m_lastStep;
    /// The sites, and the road from the last junction to them.
    Box m_sites;
    Box m_road;
    /// The last one, unless the site begins at it.
    std::optional<Point> m_junction;
    QString m_junctionText;
};

} // namespace roadmend
