#include "ui/panels/DetailsPanel.h"

#include "ui/panels/common/Controls.h"
#include "ui/panels/plan/ComparePanel.h"
#include "ui/panels/plan/ConvergenceChart.h"
#include "ui/panels/plan/PlanCharts.h"
#include "ui/panels/tables/CrewTable.h"
#include "ui/panels/tables/PlaceTable.h"
#include "ui/panels/tables/ReconnectionTable.h"
#include "ui/panels/tables/SiteTable.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QToolButton>

namespace roadmend {

DetailsPanel::DetailsPanel(Document& document, PlanRunner& runner)
    : m_document(document),
      m_runner(runner),
      m_header(new QHBoxLayout),
      m_stack(new QStackedWidget),
      m_fold(iconButton("down", tr("Fold this panel")))
{
    using enum DetailsTab;
    m_header->setContentsMargins(4, 0, 4, 1);
    m_header->setSpacing(2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(m_header);
    layout->addWidget(m_stack, 1);

    addGroup(Group::Tables, "table", tr("Tables"), Sites);
    addGroup(Group::Schedule, "schedule", tr("Schedule"), Timeline);
    addGroup(Group::Compare, "compare", tr("Compare"), Compare);
    m_header->addStretch();
    addPage(Group::Tables, Sites, tr("Sites"), new SiteTable(document));
    addPage(Group::Tables, Crews, tr("Crews"), new CrewTable(document));
    addPage(Group::Tables, Places, tr("Places"), new PlaceTable(document));
    addPage(Group::Schedule, Timeline, tr("Timeline"), new TimelineView(document));
    addPage(Group::Schedule, Recovery, tr("Recovery"), new RecoveryView(document, RecoveryView::Plans::Shown));
    addPage(Group::Schedule, Reconnections, tr("Reconnections"), new ReconnectionTable(document));
    addPage(Group::Schedule, Convergence, tr("Convergence"), new ConvergenceChart(document, runner));
    addPage(Group::Compare, Compare, {}, new ComparePanel(document));
    m_header->addSpacing(8);
    m_header->addWidget(m_fold);

    connect(m_fold, &QToolButton::clicked, this, &DetailsPanel::fold);
    const auto followContent = [this] {
        if (m_shown && !hasContent(m_pages.at(*m_shown).group))
            fold();
        refresh();
    };
    connect(&document, &Document::planChanged, this, followContent);
    connect(&document, &Document::keptPlansChanged, this, followContent);
    connect(&runner, &PlanRunner::runningChanged, this, [this, followContent](bool running) {
        if (!running)
            endSearch();
        followContent();
    });
    refresh();
}

void DetailsPanel::addGroup(Group group, const char* icon, const QString& title, DetailsTab first)
{
    QToolButton* button = m_groups[group] = iconButton(icon, title);
    button->setToolTip({});
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setCheckable(true);
    m_lastOfGroup[group] = first;
    m_header->addWidget(button);
    connect(button, &QToolButton::clicked, this,
            [this, group](bool on) { on ? showTab(m_lastOfGroup[group]) : fold(); });
}

void DetailsPanel::addPage(Group group, DetailsTab tab, const QString& title, QWidget* content)
{
    m_stack->addWidget(content);
    m_pages[tab] = {group, content, title.isEmpty() ? nullptr : new QToolButton};
    if (QToolButton* button = m_pages[tab].button) {
        button->setText(title);
        button->setCheckable(true);
        button->setAutoRaise(true);
        m_header->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, tab] { showTab(tab); });
    }
}

bool DetailsPanel::hasContent(Group group) const
{
    const ScenarioFile& file = m_document.scenarioFile();
    if (group == Group::Schedule)
        return m_document.plan() || m_runner.isRunning();
    return group == Group::Tables || !file.keptPlans.empty() || !file.stalePlans.empty();
}

void DetailsPanel::showTab(DetailsTab tab)
{
    m_afterSearch.reset();
    const bool wasFolded = !std::exchange(m_shown, tab);
    m_lastOfGroup[m_pages.at(tab).group] = tab;
    m_stack->setCurrentWidget(page(tab));
    refresh();
    if (wasFolded)
        emit unfolded(m_openHeight > 0 ? m_openHeight : std::clamp(window()->height() / 4, 170, 260));
}

void DetailsPanel::fold()
{
    m_afterSearch.reset();
    if (std::exchange(m_shown, std::nullopt) && m_stack->isVisible() && m_stack->height() > 0)
        m_openHeight = std::max(height(), 170);
    refresh();
}

void DetailsPanel::followSearch()
{
    if (m_afterSearch || m_document.scenario().crews.empty())
        return;
    const DetailsTab after = !m_shown || showsInput() ? DetailsTab::Timeline : *m_shown;
    showTab(DetailsTab::Convergence);
    m_afterSearch = after;
}

void DetailsPanel::endSearch()
{
    if (!m_afterSearch)
        return;
    m_lastOfGroup[Group::Schedule] = DetailsTab::Timeline;
    showTab(*m_afterSearch);
}

void DetailsPanel::refresh()
{
    const auto isOpen = [this](Group group) { return m_shown && m_pages.at(*m_shown).group == group; };
    for (const auto& [group, button] : m_groups) {
        button->setChecked(isOpen(group));
        button->setHidden(!isOpen(group) && !hasContent(group));
    }
    for (const auto& [tab, page] : m_pages) {
        if (page.button) {
            page.button->setChecked(tab == m_shown);
            page.button->setHidden(!isOpen(page.group));
        }
    }
    m_fold->setHidden(!m_shown);
    m_stack->setHidden(!m_shown);
    setMaximumHeight(m_shown ? QWIDGETSIZE_MAX : m_header->sizeHint().height());
}

} // namespace roadmend
