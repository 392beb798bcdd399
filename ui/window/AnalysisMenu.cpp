#include "ui/window/AnalysisMenu.h"

#include "ui/dialogs/analysis/CrewCountDialog.h"
#include "ui/dialogs/analysis/StudyDialog.h"
#include "ui/dialogs/analysis/TradeOffDialog.h"
#include "ui/dialogs/analysis/WeakLinksDialog.h"
#include "ui/window/Actions.h"
#include "ui/window/MainWindow.h"

#include <QPointer>

namespace roadmend {
namespace {

/// Makes the dialog when it is first asked for.
template <class Dialog, class... Extras>
std::function<void()> asking(MainWindow& window, Extras&... extras)
{
    return [&window, &extras..., dialog = QPointer<Dialog>()]() mutable {
        if (!dialog)
            dialog = new Dialog(extras..., window.document(), window.runner(), &window);
        dialog->ask();
    };
}

} // namespace

AnalysisMenu::AnalysisMenu(MainWindow& window) : QMenu(tr("&Analysis"), &window)
{
    Document& document = window.document();
    const auto addAnalysis = [&](const ActionSpec& spec, const std::function<void()>& act) {
        needingRoads(window.commands().add(this, spec, act), document);
    };
    addAnalysis({ActionId::Budget, tr("&Budget and link importance…")},
                [&window] { window.action(ActionId::Advanced)->trigger(); });
    addSeparator();
    addAnalysis({ActionId::TradeOff, tr("&Time against people…")}, asking<TradeOffDialog>(window));
    addAnalysis({ActionId::CrewCounts, tr("How many &crews?…")}, asking<CrewCountDialog>(window));
    addAnalysis({ActionId::WeakLinks, tr("&Weak links…")}, asking<WeakLinksDialog>(window, window.canvas()));
    addSeparator();
    needingRoads(window.commands().add(addMenu(tr("For r&esearchers")),
                                       {ActionId::Study, tr("&Study of the paper's method…")},
                                       asking<StudyDialog>(window)),
                 document);
}

} // namespace roadmend
