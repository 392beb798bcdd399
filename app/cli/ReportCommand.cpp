#include "app/cli/ReportCommand.h"

#include "app/cli/ImportOptions.h"
#include "app/cli/ScenarioInput.h"
#include "core/exporting/Closures.h"
#include "core/exporting/SiteNames.h"
#include "core/formats/AtomicFile.h"
#include "core/formats/FileText.h"
#include "core/planning/Planner.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"
#include "ui/printing/response/SituationPage.h"

namespace roadmend {
namespace {

void declareReport(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"plan", Cli::tr("The plan to report on, in place of the one that the window saved with the scenario."),
         "PLAN.json"},
        {"as-of",
         Cli::tr("Make an earlier report again: that of the last update by this date and time, or by so many seconds "
                 "from the event's start."),
         "TIME"},
        {"pdf", Cli::tr("Write the report as one page, with a map."), "REPORT.pdf"},
        {"closures",
         Cli::tr("Write the closures with their expected opening times as .csv, .xlsx or .geojson. May be repeated."),
         "FILE"},
        {"catalogue", Cli::tr("A table of the kinds of damage, whose ranges replace the standard ones."), "TABLE"},
    });
}

/// Null unless it is for the scenario as it stands.
const CheckedPlan* savedPlan(const ScenarioInput& input)
{
    const CheckedPlan* saved = input.scenarioFile.plan.get();
    return saved && havePlansInCommon(saved->partition->scenario(), input.scenarioFile.scenario) ? saved : nullptr;
}

std::shared_ptr<const CheckedPlan> planToReport(const QCommandLineParser& parser, ScenarioInput& input)
{
    if (parser.isSet("plan"))
        return std::make_shared<const CheckedPlan>(input.openPlan(parser.value("plan")));
    const CheckedPlan* saved = savedPlan(input);
    if (!saved)
        throw UsageError(
            Cli::tr("%1 holds no plan for its present state. Write one with \"roadmend-cli solve --out\", and "
                    "give it with --plan.")
                .arg(shownPath(input.path)));
    return std::make_shared<const CheckedPlan>(checkPlan(*saved, input.partition));
}

std::shared_ptr<const CheckedPlan> planOfThatDay(const Response& then, const ScenarioInput& input)
{
    std::optional<CheckedPlan> plan = then.planInHand(true);
    if (!plan) {
        printWarnings({Cli::tr(
            "The log holds no plan that fits that time on these roads, so the times to come are from a new one.")});
        input.plan([&] { plan = solve(std::make_shared<const Partition>(then.network(), then.scenario()), {}); });
    }
    return std::make_shared<const CheckedPlan>(std::move(*plan));
}

/// A date alone stands for the end of its day.
Millis reportTime(const QCommandLineParser& parser, const ScenarioInput& input)
{
    const Scenario& scenario = input.scenarioFile.scenario;
    if (!parser.isSet("as-of"))
        return never;
    const bool isDate = parser.value("as-of").count('-') == 2 && !parser.value("as-of").contains(':');
    Millis time = input.timeIn(parser, "as-of", -scenario.past.elapsed);
    time = scenario.past.elapsed + (isDate ? scenario.clock.timeAt(scenario.clock.wallTime(time) + oneDay) - 1 : time);
    if (time < 0 || (time < scenario.past.elapsed && input.scenarioFile.log.knownAt(time).isEmpty()))
        throw UsageError(
            Cli::tr("The log of %1 begins after that time. Give --as-of a later one.").arg(shownPath(input.path)));
    return time;
}

void printSituation(const Situation& situation, const Partition& partition)
{
    QStringList lines{situation.title, situation.headline};
    lines << situation.outlook << ResponseWording::inspections(situation.confidence, SiteNames(partition), 5)
          << QString();
    for (const Situation::Village& village : situation.villages) {
        const QStringList& times = village.times;
        lines << QStringLiteral("%1 (%2): %3")
                     .arg(village.name, Wording::people(village.people),
                          times.size() == 1
                              ? times[0]
                              : Cli::tr("planned %1, likely %2, 4 in 5 by %3").arg(times[0], times[1], times[2]));
    }
    lines << QString();
    for (int crew = 0; crew < situation.activities.size(); ++crew)
        lines << Wording::crewName(partition.scenario(), crew) + ": " + situation.activities[crew];
    if (situation.changes && !situation.changes->isEmpty())
        lines << QString() << *situation.changes;
    printLine(lines.join('\n'));
}

void runReport(const QCommandLineParser& parser)
{
    ScenarioInput input(parser);
    const Projection& projection = *input.scenarioFile.roads.projection;
    const Millis time = reportTime(parser, input);
    // The present is reported with the plan that is given or saved, where there is one.
    const bool hasOwnPlan = time >= never || (time >= input.scenarioFile.scenario.past.elapsed &&
                                              (parser.isSet("plan") || savedPlan(input)));
    const Response response = hasOwnPlan ? input.response() : input.response().asOf(time);
    const std::shared_ptr<const CheckedPlan> plan =
        hasOwnPlan ? planToReport(parser, input) : planOfThatDay(response, input);
    input.scenarioFile.scenario.title = response.scenario().title;
    const SiteCatalogue catalogue = catalogueFrom(parser);
    if (parser.isSet("catalogue"))
        input.outputs.addInput(parser.value("catalogue"));
    if (parser.isSet("pdf"))
        input.outputs.claim(parser.value("pdf"));
    for (const QString& path : parser.values("closures")) {
        input.outputs.claim(path);
        checkClosuresName(path, projection);
    }

    const Situation situation(response, *plan, catalogue);
    printSituation(situation, *plan->partition);
    if (parser.isSet("pdf"))
        writeWholeFile(parser.value("pdf"), SituationPage::pdf(input.scenarioFile, plan, situation, QPageSize::A4));
    for (const QString& path : parser.values("closures"))
        saveClosures(closuresLayer(*plan, situation.state, situation.confidence, projection), projection, path);
}

} // namespace

Command reportCommand()
{
    return {"report", Cli::tr("Report the situation: who is cut off, until when, and what has changed."), declareReport,
            runReport};
}

} // namespace roadmend
