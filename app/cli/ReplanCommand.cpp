#include "app/cli/ReplanCommand.h"

#include "app/cli/ScenarioInput.h"
#include "core/exporting/SiteNames.h"
#include "core/importing/damage/ProgressTable.h"
#include "core/response/Updating.h"
#include "core/storage/SharedFile.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"

namespace roadmend {
namespace {

void declareReplan(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"plan", Cli::tr("The plan that the crews are following."), "PLAN.json"},
        {"at", Cli::tr("The moment, in seconds since the plan began."), "S"},
        {"progress", Cli::tr("How the sites really stand: a table with the columns link, state, remaining_h and crew."),
         "TABLE"},
        {"keep-orders",
         Cli::tr("Have the next plan keep each crew's repairs and their order, unless a change gains enough.")},
        {"log",
         Cli::tr("Record this as an update, so that times and person-hours go on counting from the event's start.")},
        {"out", Cli::tr("The scenario to write. Edit its damage, and solve it."), "SCENARIO"},
    });
}

std::vector<SiteReport> reportsFrom(const QString& path, const ScenarioInput& input, const QStringList& siteNames)
{
    const ImportedProgress progress = readProgress(path, input.scenarioFile.roads, *input.partition, siteNames);
    printWarnings(describeRejections(progress.rejections) + progress.warnings);
    return progress.reports;
}

void runReplan(const QCommandLineParser& parser)
{
    constexpr double latestSeconds = 1e9;
    const std::optional<double> seconds = numberOption(parser, "at", 0, latestSeconds);
    if (!seconds || !parser.isSet("plan") || !isScenarioFile(parser.value("out")))
        throw UsageError(Cli::tr("Give --plan, --at, and --out with a name that ends in .roadmend."));
    ScenarioInput input(parser);
    if (parser.isSet("progress"))
        input.outputs.addInput(parser.value("progress"));
    input.scenarioFile.plan = nullptr;
    const auto plan = std::make_shared<const CheckedPlan>(input.openPlan(parser.value("plan")));
    input.outputs.claimScenario(parser.value("out"));
    const SiteNames names(*input.partition);
    const auto reports = parser.isSet("progress") ? reportsFrom(parser.value("progress"), input, names.all())
                                                  : std::vector<SiteReport>();
    const Replanning now = replanAt(*plan, fromSeconds(*seconds), reports, parser.isSet("keep-orders"));
    Scenario& scenario = input.scenarioFile.scenario;
    for (const Correction& correction : now.corrections)
        printWarnings({ResponseWording::correction(correction, scenario, names)});
    // A scenario that has a past must not lose its clock.
    if (parser.isSet("log") || scenario.past != Past() || !input.scenarioFile.log.isEmpty()) {
        recordUpdate(input.scenarioFile.log, scenario, {scenario.past.elapsed + fromSeconds(*seconds), plan, reports});
        for (Site& site : scenario.sites)
            site.order = parser.isSet("keep-orders") ? site.order : std::nullopt;
    } else {
        scenario = now.scenario;
    }
    SharedFile(parser.value("out")).save(input.scenarioFile);
    printLine(Wording::damage(Partition(input.scenarioFile.roads.network, input.scenarioFile.scenario)));
}

} // namespace

Command replanCommand()
{
    return {"replan", Cli::tr("Write the scenario as it stands at a moment of a plan."), declareReplan, runReplan};
}

} // namespace roadmend
