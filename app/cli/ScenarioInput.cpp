#include "app/cli/ScenarioInput.h"

#include "core/io/ProjectFile.h"
#include "core/io/Translate.h"
#include "core/io/roads/RoadSource.h"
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
    const QFileInfo target(output);
    const auto isTarget = [&target](const auto& file) { return QFileInfo(file.path) == target; };
    if (target.exists() && (isTarget(*this) || std::ranges::any_of(project.roads.source->files, isTarget)))
        throw UsageError(
            Cli::tr("%1 is an input of this command. Choose another name for the output.").arg(shownPath(output)));
    if (!target.dir().exists())
        throw UsageError(Cli::tr("%1 cannot be written, because its folder does not exist. Create the folder first.")
                             .arg(shownPath(output)));
}

} // namespace roadmend
