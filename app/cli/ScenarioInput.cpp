#include "app/cli/ScenarioInput.h"

#include "core/exporting/SiteNames.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/json/JsonKeys.h"
#include "core/formats/json/JsonText.h"
#include "core/importing/ClockText.h"
#include "core/storage/PlanFile.h"
#include "core/storage/SharedFile.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"

#include <QFileInfo>

namespace roadmend {

void ScenarioInput::declare(QCommandLineParser& parser)
{
    parser.addPositionalArgument("SCENARIO", Cli::tr("A .roadmend file."));
}

ScenarioInput::ScenarioInput(const QCommandLineParser& parser)
{
    if (parser.positionalArguments().size() != 1)
        throw UsageError(Cli::tr("Give one scenario file. Add --help to see how."));
    path = parser.positionalArguments().front();
    if (!isScenarioFile(path) && QFileInfo::exists(path))
        throw UsageError(
            Cli::tr("%1 is not a scenario. Make one from a road file with \"roadmend-cli new\".").arg(shownPath(path)));
    OpenedFile opened = openScenarioFile(path);
    printWarnings(opened.warnings);
    scenarioFile = std::move(opened.scenarioFile);
    outputs = OutputCheck(scenarioFile, path);
    partition = std::make_shared<const Partition>(scenarioFile.roads.network, scenarioFile.scenario);
}

void ScenarioInput::plan(const std::function<void()>& work) const
{
    try {
        work();
    } catch (const Unplannable& error) {
        throw UsageError(shownPath(path) + ": " + Wording::unplannable(error, *partition));
    }
}

Millis ScenarioInput::timeIn(const QCommandLineParser& parser, const QString& option, Millis origin) const
{
    const QString text = parser.value(option);
    if (!text.contains(':') && text.count('-') < 2)
        return origin + fromSeconds(*numberOption(parser, option, 0, limits::seconds));
    try {
        return timeOnClock(text, scenarioFile.scenario.clock);
    } catch (const ClockError& error) {
        throw UsageError(QStringLiteral("--%1: %2").arg(option, error.message()));
    }
}

void ScenarioInput::change(const QCommandLineParser& parser, const std::function<void(Response&)>& deed, bool keepsLog)
{
    if (!isScenarioFile(parser.value("out")))
        throw UsageError(Cli::tr("Give --out with a name that ends in .roadmend."));
    outputs.claimScenario(parser.value("out"));
    Response changed = response();
    try {
        deed(changed);
    } catch (const BrokenLog& broken) {
        throw UsageError(ResponseWording::refusal(broken));
    }
    const Partition after(changed.network(), changed.scenario());
    for (const Correction& correction : changed.corrections())
        if (correction.at == changed.present())
            printWarnings({ResponseWording::correction(correction, changed.state(), SiteNames(after))});
    scenarioFile.scenario = changed.scenario();
    scenarioFile.log = keepsLog ? changed.log() : EventLog();
    scenarioFile.scenario.past = keepsLog ? changed.scenario().past : Past();
    scenarioFile.plan = nullptr;
    SharedFile(parser.value("out")).save(scenarioFile);
    printLine(Wording::damage(after));
}

CheckedPlan ScenarioInput::openPlan(const QString& planPath)
{
    outputs.addInput(planPath);
    JsonFile file{planPath};
    JsonKeys keys(readJsonFile(planPath), file);
    if (keys.text("format") != "roadmend-plan")
        throw UsageError(
            Cli::tr("%1 is not a plan. Write one with \"roadmend-cli solve --out\".").arg(shownPath(planPath)));
    try {
        return readPlan(keys, partition);
    } catch (const BrokenRule&) {
        throw UsageError(Cli::tr("%1 is not a valid plan for %2. Give the scenario as it was when the plan was made.")
                             .arg(shownPath(planPath), shownPath(path)));
    }
}

} // namespace roadmend
