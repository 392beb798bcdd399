#include "ui/window/AnalysisMenu.h"

#include "ui/questions/CrewCountDialog.h"
#include "ui/questions/ReplanDialog.h"
#include "ui/questions/StudyDialog.h"
#include "ui/questions/TradeOffDialog.h"
#include "ui/questions/WeakLinksDialog.h"
#include "ui/window/Actions.h"
#include "ui/window/MainWindow.h"

namespace roadmend {
namespace {

template <class Dialog, class... Extras>
void askIn(MainWindow& window, Extras&... extras)
{
    auto* dialog = window.findChild<Dialog*>();
    (dialog ? dialog : new Dialog(extras..., window.document(), window.runner(), &window))->ask();
}

} // namespace

AnalysisMenu::AnalysisMenu(MainWindow& window) : QMenu(tr("&Analysis"), &window)
{
    Document& document = window.document();
    const auto addQuestion = [&](const ActionSpec& spec, const std::function<void()>& act) {
        needingRoads(addCommand(this, spec, act), document);
    };
    needingPlan(addCommand(this, {"replan", tr("&Replan from a moment…")},
                           [&window] {
                               window.runner().stop();
                               ReplanDialog(window.document(), &window).exec();
                           }),
                document);
    addQuestion({"budget", tr("&Budget and link importance…")}, [&window] { window.action("advanced")->trigger(); });
    addSeparator();
    addQuestion({"tradeOff", tr("&Time against people…")}, [&window] { askIn<TradeOffDialog>(window); });
    addQuestion({"crewCounts", tr("How many &crews?…")}, [&window] { askIn<CrewCountDialog>(window); });
    addQuestion({"weakLinks", tr("&Weak links…")}, [&window] { askIn<WeakLinksDialog>(window, window.canvas()); });
    addSeparator();
    addQuestion({"study", tr("&Study of the paper's method…")}, [&window] { askIn<StudyDialog>(window); });
}

} // namespace roadmend
