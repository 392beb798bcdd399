#include "ui/panels/DetailsPanel.h"

#include "ui/panels/plan/ComparePanel.h"
#include "ui/panels/plan/ConvergenceChart.h"
#include "ui/panels/plan/PlanCharts.h"
#include "ui/panels/tables/CrewTable.h"
#include "ui/panels/tables/PlaceTable.h"
#include "ui/panels/tables/ReconnectionTable.h"
#include "ui/panels/tables/SiteTable.h"

namespace roadmend {

DetailsPanel::DetailsPanel(Document& document, PlanRunner& runner) : m_document(document)
{
    using enum DetailsTab;
    setDocumentMode(true);
    const auto add = [this](DetailsTab tab, const QString& title, QWidget* content) {
        addTab(m_pages[tab] = content, title);
    };
    add(Sites, tr("Sites"), new SiteTable(document));
    add(Crews, tr("Crews"), new CrewTable(document));
    add(Places, tr("Places"), new PlaceTable(document));
    add(Convergence, tr("Convergence"), new ConvergenceChart(document, runner));
    add(Timeline, tr("Timeline"), new TimelineView(document));
    add(Recovery, tr("Recovery"), new RecoveryView(document, RecoveryView::Plans::Shown));
    add(Reconnections, tr("Reconnections"), new ReconnectionTable(document));
    add(Compare, tr("Compare"), new ComparePanel(document));
}

void DetailsPanel::followSearch()
{
    for (const DetailsTab input : {DetailsTab::Sites, DetailsTab::Crews, DetailsTab::Places})
        if (currentWidget() == page(input) && !m_document.scenario().crews.empty())
            showTab(DetailsTab::Convergence);
}

} // namespace roadmend
