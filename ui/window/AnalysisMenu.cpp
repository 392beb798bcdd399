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
    const auto addQuestion = [&](const ActionSpec& spec, const std::function<void()>& act) { needingRoads(addCommand(this, spec, act), document); };
    needingPlan(addCommand(this, {"replan", tr("&Replan from a Moment…")},
                           [&window] {
                               window.runner().stop();
                               ReplanDialog(window.document(), &window).exec();
                           }),
                document);
    addQuestion({"budget", tr("&Budget and Link Importance…")}, [&window] { window.action("advanced")->trigger(); });
    addSeparator();
    addQuestion({"tradeOff", tr("&Time against People…")}, [&window] { askIn<TradeOffDialog>(window); });
    addQuestion({"crewCounts", tr("How Many &Crews?…")}, [&window] { askIn<CrewCountDialog>(window); });
    addQuestion({"weakLinks", tr("&Weak Links…")}, [&window] { askIn<WeakLinksDialog>(window, window.canvas()); });
    addSeparator();
    addQuestion({"study", tr("&Study of the Paper's Method…")}, [&window] { askIn<StudyDialog>(window); });
}

} // namespace roadmend
