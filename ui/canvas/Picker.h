#pragma once

#include "ui/canvas/MapCanvas.h"

#include <QCoreApplication>

namespace roadmend {

/// Makes a tooltip show `text` as it is, whatever markup it seems to hold.
QString plainToolTip(const QString& text);

/// Finds what lies under the pointer. Each function gives `none`, or nothing, when nothing is near.
class Picker {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Picker)

public:
    static constexpr double reachDots = 9;

    explicit Picker(const MapCanvas& canvas)
        : m_document(canvas.document()),
          m_partition(*canvas.document().partition()),
          m_view(canvas.view()),
          m_showsRoutes(canvas.scene().showRoutes)
    {
    }

    LinkId link(QPointF at) const;
    int site(QPointF at, double withinDots = reachDots) const;
    /// The same, unless another road is nearer. A site's sign wins over a road that passes under it.
    int siteBeforeRoad(QPointF at) const;
    std::vector<int> sitesIn(const Zone& area) const;
    int place(QPointF at) const;
    std::vector<int> crewsBasedAt(QPointF at) const;
    /// The id of the topmost zone.
    int zone(QPointF at) const;
    /// The part that a place here would belong to, if the event cuts it off.
    PartId cutOffPart(QPointF at) const;
    /// The crews whose routes pass there, of all or of `onlyCrew`.
    std::vector<int> crewsPassing(QPointF at, int onlyCrew) const;
    /// What is on top there.
    MapItem item(QPointF at) const;
    QString describe(QPointF at) const;

private:
    const Document& m_document;
    const Partition& m_partition;
    MapView m_view;
    bool m_showsRoutes;
};

} // namespace roadmend
