#pragma once

#include "ui/printing/Sheet.h"
#include "ui/printing/response/Situation.h"

namespace roadmend {

/// The situation report as one page. Lists that do not fit end with how much is left out.
class SituationPage {
    Q_DECLARE_TR_FUNCTIONS(roadmend::SituationPage)

public:
    /// Throws FileError and Cancelled.
    static QByteArray pdf(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                          const Situation& situation, QPageSize::PageSizeId paper, const Task& task = {});

private:
    SituationPage(const Sheet& sheet, const Situation& situation) : m_sheet(sheet), m_situation(situation) {}

    Page page() const;
    Blocks villages(double width, double height) const;
    Blocks crewsAndChanges(double width, double height) const;
    /// Those that the map can show.
    std::vector<const SiteState*> reopened() const;
    void paintStates(QPainter& painter, const MapView& view) const;
    static void paintKey(QPainter& painter, QPointF at);

    const Sheet& m_sheet;
    const Situation& m_situation;
};

} // namespace roadmend
