#include "core/exporting/OutputCheck.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/importing/roads/RoadSource.h"

#include <QDir>

namespace roadmend {

void checkOutputPath(const QString& output, const ScenarioFile& scenarioFile, const QString& scenarioPath)
{
    QStringList inputs{scenarioPath};
    for (const RoadFile& file : scenarioFile.roads.source->files)
        inputs << file.path;
    for (const BackgroundLayer& layer : scenarioFile.backgrounds)
        if (layer.kind == BackgroundLayer::Kind::File)
            inputs << layer.source;
    const QFileInfo target(output);
    if (target.exists() &&
        std::ranges::any_of(inputs, [&](const QString& input) { return QFileInfo(input) == target; }))
        throw FileError(FileText::tr("%1 is an input of this scenario. Choose another name for the output.")
                            .arg(shownPath(output)));
    if (!target.dir().exists())
        throw FileError(
            FileText::tr("%1 cannot be written, because its folder does not exist. Create the folder first.")
                .arg(shownPath(output)));
}

} // namespace roadmend
