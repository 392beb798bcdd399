#include "app/cli/ReplanCommand.h"

#include "app/cli/ScenarioInput.h"
#include "core/exporting/SiteNames.h"
#include "core/formats/FileText.h"
#include "core/importing/damage/ProgressTable.h"
#include "core/storage/ScenarioStorage.h"

namespace roadmend {
namespace {

void declareReplan(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"plan", Cli::tr("The plan that the crews are following, in place of the orders in the log."), "PLAN.json"},
        {"at", Cli::tr("The moment: a date and time, or the seconds since the plan began."), "TIME"},
        {"progress",
         Cli::tr("How the sites really stand: a table with the columns site, state, remaining_h, crew and opened."),
         "TABLE"},
        {"keep-orders",
         Cli::tr("Have the next plan keep each crew's repairs and their order, unless a change gains enough.")},
        {"log",
         Cli::tr("Record this as an update, so that times and person-hours go on counting from the event's start.")},
        {"out", Cli::tr("The scenario to write. Edit its damage, and solve it."), "SCENARIO"},
    });
}

std::vector<SiteReport> reportsFrom(const QString& path, ScenarioInput& input, const Response& response, Millis time)
{
    input.outputs.addInput(path);
    std::vector<int> reopened;
    for (const SiteState* open : response.state().reopened())
        reopened.push_back(open->site.id);
    const ImportedProgress progress =
        readProgress(path, input.scenarioFile.roads, *input.partition, SiteNames(*input.partition).plain(), reopened);
    printWarnings(describeRejections(progress.rejections) + progress.warnings);
    for (const SiteReport& report : progress.reports)
        if (report.openedAt && (*report.openedAt > time || *report.openedAt < 0))
            throw UsageError(
                Cli::tr("%1 has site %2 open at a time that is not between the event's start and --at. Correct either.")
                    .arg(shownPath(path), QString::number(report.site)));
    return progress.reports;
}

void runReplan(const QCommandLineParser& parser)
{
    if (!parser.isSet("at") || !isScenarioFile(parser.value("out")))
        throw UsageError(Cli::tr("Give --plan, --at, and --out with a name that ends in .roadmend."));
    ScenarioInput input(parser);
    const Scenario& scenario = input.scenarioFile.scenario;
    if (!parser.isSet("plan") && input.scenarioFile.log.isEmpty())
        throw UsageError(
            Cli::tr("%1 holds no orders. Give the plan that the crews follow with --plan.").arg(shownPath(input.path)));
    Update update{scenario.past.elapsed + input.timeIn(parser, "at", 0)};
    if (update.time < 0)
        throw UsageError(Cli::tr("--at is before the event's start. Give a later time."));
    const std::optional<CheckedPlan> plan =
        parser.isSet("plan") ? std::optional(input.openPlan(parser.value("plan"))) : std::nullopt;
    if (parser.isSet("progress"))
        update.sites = reportsFrom(parser.value("progress"), input, input.response(), update.time);
    // A scenario that has a past must not lose its clock.
    const bool keepsLog = parser.isSet("log") || scenario.past != Past() || !input.scenarioFile.log.isEmpty();
    input.change(
        parser,
        [&](Response& response) {
            if (plan)
                response.issue(*plan, never, {}, parser.isSet("keep-orders"));
            response.report(update);
        },
        keepsLog);
}

} // namespace

Command replanCommand()
{
    return {"replan", Cli::tr("Write the scenario as it stands at a moment of a plan."), declareReplan, runReplan};
}

} // namespace roadmend
