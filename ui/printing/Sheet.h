#pragma once

#include "core/formats/geo/Projection.h"
#include "ui/backgrounds/PaperBackgrounds.h"
#include "ui/cartography/MapScene.h"
#include "ui/printing/Blocks.h"
#include "ui/printing/Directions.h"
#include "ui/printing/PrintSettings.h"

namespace roadmend {

/// What all pages of one booklet share. Their paintings refer to it, so it must outlive them.
class Sheet {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Sheet)

public:
    Sheet(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan, PrintSettings settings,
          const Task& task);

    const CheckedPlan& plan() const { return *m_plan; }
    const std::shared_ptr<const CheckedPlan>& sharedPlan() const { return m_plan; }
    const Partition& partition() const { return *m_scene.partition; }
    const Scenario& scenario() const { return partition().scenario(); }
    const MapScene& scene() const { return m_scene; }
    const PrintSettings& settings() const { return m_settings; }
    const Projection& projection() const { return *m_projection; }
    const PaperBackgrounds& backgrounds() const { return m_backgrounds; }
    const Directions& directions() const { return m_directions; }
    QString title() const { return m_title.isEmpty() ? tr("Road repair plan") : m_title; }
    const QString& credit() const { return m_credit; }
    /// The date and time of printing.
    const QString& madeAt() const { return m_printed; }
    QString clock(Millis time) const;
    /// Says what the times count from.
    QString timeNote() const;

    QSizeF size() const { return m_size; }
    /// Between the heading and the footer.
    QRectF body() const;
    /// The heading and the footer.
    void paintFrame(QPainter& painter, const QString& pageName, int number, int count, const QString& stamp = {}) const;

    /// How many columns of at least this width the body holds, and how wide so many are.
    int columnsOf(double leastWidth) const;
    double columnWidth(int columns) const;
    /// As many pages as the blocks need.
    void addFlowingPages(std::vector<Page>& pages, const QString& name, const Blocks& blocks, int columns = 1) const;
    static QString continued(const QString& pageName) { return tr("%1, continued").arg(pageName); }
    /// A sample of the crew's route with its badge.
    Painting crewSymbol(int crew) const;
    Painting crewBadge(int crew) const;
    Painting repairSymbol(const Repair& repair) const;

private:
    std::shared_ptr<const CheckedPlan> m_plan;
    MapScene m_scene;
    PrintSettings m_settings;
    std::shared_ptr<const Projection> m_projection;
    PaperBackgrounds m_backgrounds;
    Directions m_directions;
    QString m_title;
    QString m_credit;
    QString m_printed;
    QSizeF m_size;
};

} // namespace roadmend
