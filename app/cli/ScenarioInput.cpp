#include "app/cli/ScenarioInput.h"

#include "core/io/OutputCheck.h"
#include "core/io/ProjectFile.h"
#include "core/io/Translate.h"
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
    OpenedProject opened = openProject(path);
    printWarnings(opened.warnings);
    project = std::move(opened.project);
    situation = std::make_shared<const Situation>(project.roads.network, project.scenario);
}

void ScenarioInput::plan(const std::function<void()>& work) const
{
    try {
        work();
    } catch (const Unplannable& error) {
        throw UsageError(shownPath(path) + ": " + Wording::unplannable(error, *situation));
    }
}

void ScenarioInput::checkOutput(const QString& output) const
{
    checkOutputPath(output, project, path);
}

} // namespace roadmend
