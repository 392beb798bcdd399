#pragma once

#include "ui/document/PlanRunner.h"

#include <QTabWidget>

#include <map>

namespace roadmend {

enum class DetailsTab { Sites, Crews, Places, Convergence, Timeline, Recovery, Reconnections, Compare };

/// The tables and charts under the map.
class DetailsPanel : public QTabWidget {
    Q_OBJECT

public:
    DetailsPanel(Document& document, PlanRunner& runner);

    QWidget* page(DetailsTab tab) const { return m_pages.at(tab); }
    void showTab(DetailsTab tab) { setCurrentWidget(page(tab)); }
    /// Leaves a table of input for the search's chart, but not a view of the plan.
    void followSearch();

private:
    Document& m_document;
    std::map<DetailsTab, QWidget*> m_pages;
};

} // namespace roadmend
