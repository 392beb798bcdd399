#include "app/cli/ReplanCommand.h"

#include "app/cli/ScenarioInput.h"
#include "core/analysis/Replanning.h"
#include "core/exporting/SiteNames.h"
#include "core/formats/FileText.h"
#include "core/formats/json/JsonKeys.h"
#include "core/formats/json/JsonText.h"
#include "core/importing/damage/ProgressTable.h"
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
        {"progress", Cli::tr("How the sites really stand: a table with the columns link, state, remaining_h and crew."),
         "TABLE"},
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

QString describe(const Correction& correction, const Scenario& scenario, const QStringList& siteNames)
{
    const QString& site = siteNames[correction.site];
    const QString crew = correction.crew == none ? QString() : Wording::crewName(scenario, correction.crew);
    switch (correction.kind) {
    case Correction::Kind::CrewHeldUp:
        return Cli::tr("%1 cannot have got past %2, which is still closed. It is taken to have done nothing beyond it "
                       "that the table does not report.")
            .arg(crew, site);
    case Correction::Kind::CrewShutOut:
        return Cli::tr("%1 cannot be at work on %2: it is behind a site that is still closed, is busy elsewhere, or "
                       "lacks the means. The work that is left there is planned again.")
            .arg(crew, site);
    case Correction::Kind::NoTimeGiven: break;
    }
    return Cli::tr("%1 should be open by now, and the table gives no remaining_h. All of its time is taken to be left.")
        .arg(site);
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
    input.outputs.addInput(parser.value("plan"));
    if (parser.isSet("progress"))
        input.outputs.addInput(parser.value("progress"));
    input.outputs.claimScenario(parser.value("out"));
    input.scenarioFile.plan = nullptr;
    const CheckedPlan plan = openPlan(parser.value("plan"), input);
    const QStringList siteNames = SiteNames(*input.partition).all();
    const auto reports =
        parser.isSet("progress") ? reportsFrom(parser.value("progress"), input, siteNames) : std::vector<SiteReport>();
    const Replanning now = replanAt(plan, fromSeconds(*seconds), reports, parser.isSet("keep-orders"));
    for (const Correction& correction : now.corrections)
        printWarnings({describe(correction, input.partition->scenario(), siteNames)});
    input.scenarioFile.scenario = now.scenario;
    saveScenarioFile(input.scenarioFile, parser.value("out"));
    printLine(Wording::damage(Partition(input.scenarioFile.roads.network, input.scenarioFile.scenario)));
}

} // namespace

Command replanCommand()
{
    return {"replan", Cli::tr("Write the scenario as it stands at a moment of a plan."), declareReplan, runReplan};
}

} // namespace roadmend
