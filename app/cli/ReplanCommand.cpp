#include "app/cli/ReplanCommand.h"

#include "app/cli/ScenarioInput.h"
#include "core/analysis/Replanning.h"
#include "core/formats/FileText.h"
#include "core/formats/json/JsonKeys.h"
#include "core/formats/json/JsonText.h"
#include "core/storage/PlanFile.h"
#include "core/storage/ScenarioStorage.h"
#include "ui/cartography/Wording.h"

namespace roadmend {
namespace {

void declareReplan(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"plan", Cli::tr("The plan that the crews are following."), "PLAN.json"},
        {"at", Cli::tr("The moment, in seconds since the plan began."), "S"},
        {"keep-orders",
         Cli::tr("Have the next plan keep each crew's repairs and their order, unless a change gains enough.")},
        {"out", Cli::tr("The scenario to write. Edit its damage, and solve it."), "SCENARIO"},
    });
}

CheckedPlan openPlan(const QString& path, const ScenarioInput& input)
{
    JsonFile file{path};
    JsonKeys keys(readJsonFile(path), file);
    if (keys.text("format") != "roadmend-plan")
        throw UsageError(
            Cli::tr("%1 is not a plan. Write one with \"roadmend-cli solve --out\".").arg(shownPath(path)));
    try {
        return readPlan(keys, input.partition);
    } catch (const BrokenRule&) {
        throw UsageError(Cli::tr("%1 is not a valid plan for %2. Give the scenario as it was when the plan was made.")
                             .arg(shownPath(path), shownPath(input.path)));
    }
}

void runReplan(const QCommandLineParser& parser)
{
    constexpr double latestSeconds = 1e9;
    const std::optional<double> seconds = numberOption(parser, "at", 0, latestSeconds);
    if (!seconds || !parser.isSet("plan") || !isScenarioFile(parser.value("out")))
        throw UsageError(Cli::tr("Give --plan, --at, and --out with a name that ends in .roadmend."));
    ScenarioInput input(parser);
    input.outputs.addInput(parser.value("plan"));
    input.outputs.claimScenario(parser.value("out"));
    input.scenarioFile.plan = nullptr;
    input.scenarioFile.scenario =
        scenarioAt(openPlan(parser.value("plan"), input), fromSeconds(*seconds), parser.isSet("keep-orders"));
    saveScenarioFile(input.scenarioFile, parser.value("out"));
    printLine(Wording::damage(Partition(input.scenarioFile.roads.network, input.scenarioFile.scenario)));
}

} // namespace

Command replanCommand()
{
    return {"replan", Cli::tr("Write the scenario as it stands at a moment of a plan."), declareReplan, runReplan};
}

} // namespace roadmend
