#include "ui/window/PlanMenu.h"

#include "ui/document/Edits.h"
#include "ui/panels/MessageBar.h"
#include "ui/panels/steps/AdvancedDialog.h"
#include "ui/window/Actions.h"
#include "ui/window/MainWindow.h"

#include <QApplication>

namespace roadmend {

PlanMenu::PlanMenu(MainWindow& window) : QMenu(tr("&Plan"), &window), m_window(window)
{
    Document& document = window.document();
    PlanRunner& runner = window.runner();
    m_plan = needingRoads(
        window.commands().add(this, {ActionId::Plan, {}, {}, nullptr, Qt::Key_F5}, [this] { startOrStop(); }),
        document);
    connect(&runner, &PlanRunner::runningChanged, this, &PlanMenu::showRunning);
    showRunning();

    QAction* live = needingRoads(
        window.commands().add(this, {ActionId::Live, tr("Plan &live, after each edit"), tr("Plan live")}), document);
    live->setCheckable(true);
    live->setChecked(runner.isLive());
    connect(live, &QAction::toggled, &runner, &PlanRunner::setLive);

    const auto keep = [&window, &document] {
        Edits(document).keepPlan();
        window.showDetails(DetailsTab::Compare);
    };
    needingPlan(window.commands().add(this,
                                      {ActionId::KeepPlan, tr("&Keep this plan to compare"), tr("Keep plan"), "layers",
                                       Qt::CTRL | Qt::Key_K},
                                      keep),
                document);
    addSeparator();
    const auto showAdvanced = [this, &window, &document, &runner] {
        if (!m_advanced)
            m_advanced = new AdvancedDialog(document, runner.parameters(), &window);
        m_advanced->show();
        m_advanced->activateWindow();
    };
    needingRoads(
        window.commands().add(
            this, {ActionId::Advanced, tr("&Advanced: rules, method and time limit…"), tr("Advanced…")}, showAdvanced),
        document);
}

void PlanMenu::startOrStop()
{
    if (m_window.runner().isRunning())
        return m_window.runner().stop();
    // A value that is still being typed must count.
    if (QWidget* editor = QApplication::focusWidget(); editor && editor->inherits("QAbstractSpinBox"))
        editor->clearFocus();
    m_window.messages().clearNews();
    // The selection's glow would hide the routes.
    m_window.document().selectSites({});
    m_window.document().stopViewing();
    if (m_window.document().scenario().crews.empty())
        m_window.action(ActionId::BaseTool)->trigger();
    else
        m_window.action(ActionId::SelectTool)->setChecked(true);
    m_window.runner().start();
}

void PlanMenu::showRunning()
{
    const bool running = m_window.runner().isRunning();
    m_plan->setCheckable(running);
    m_plan->setChecked(running);
    m_plan->setText(running ? tr("&Stop") : tr("&Plan", "the button that starts planning"));
    m_plan->setToolTip(running ? tr("Stop, and keep the best plan so far (F5)") : tr("Find the crews' routes (F5)"));
}

} // namespace roadmend
