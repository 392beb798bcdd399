#include "core/exporting/OutputCheck.h"

#include "core/exporting/ShapefileExport.h"
#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/importing/roads/RoadSource.h"
#include "core/storage/PlanFile.h"
#include "core/storage/ScenarioStorage.h"

#include <QFileInfo>

namespace roadmend {
namespace {

/// The same text for every way to spell one file, whether or not it exists yet.
QString identityOf(const QString& path)
{
    QFileInfo file(path);
    if (file.isSymLink() && !file.exists())
        file.setFile(file.symLinkTarget());
    const QString identity =
        file.exists() ? file.canonicalFilePath() : QFileInfo(file.path()).canonicalFilePath() + '/' + file.fileName();
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
    return identity.toCaseFolded();
#else
    return identity;
#endif
}

/// The endings of the files that are read together with one of this ending.
QStringList companionsOf(const QString& ending)
{
    static const QMap<QString, QStringList> companions{{"shp", {"shp", "shx", "dbf", "prj", "cpg"}},
                                                       {"tab", {"dat", "map", "id", "ind"}},
                                                       {"mif", {"mid"}},
                                                       {"asc", {"prj"}},
                                                       {"csv", {"prj", "csvt"}}};
    return companions.value(ending.toLower());
}

} // namespace

OutputCheck::OutputCheck(const ScenarioFile& scenarioFile, const QString& scenarioPath)
{
    if (!scenarioPath.isEmpty())
        addInput(scenarioPath);
    for (const RoadFile& file : scenarioFile.roads.source->files)
        addInput(file.path);
    if (const QString& posts = scenarioFile.roads.source->posts.path; !posts.isEmpty())
        addInput(posts);
    for (const BackgroundLayer& layer : scenarioFile.backgrounds)
        if (layer.kind == BackgroundLayer::Kind::File)
            addInput(layer.source);
}

void OutputCheck::addInput(const QString& path)
{
    m_inputs.insert(identityOf(path));
    const QString ending = QFileInfo(path).suffix();
    for (const QString& companion : companionsOf(ending))
        for (const QString& spelling : {companion, companion.toUpper()})
            m_inputs.insert(identityOf(path.chopped(ending.size()) + spelling));
    if (QFileInfo(path).isDir())
        for (const QFileInfo& shapefile : QDir(path).entryInfoList({"*.shp"}, QDir::Files))
            addInput(shapefile.filePath());
}

void OutputCheck::reserve(const QString& path)
{
    const QFileInfo target(path);
    if (!target.dir().exists())
        throw FileError(
            FileText::tr("%1 cannot be written, because its folder does not exist. Create the folder first.")
                .arg(shownPath(path)));
    const QString identity = identityOf(path);
    if (m_inputs.contains(identity))
        throw FileError(
            FileText::tr("%1 is an input of this scenario. Choose another name for the output.").arg(shownPath(path)));
    if (target.isDir())
        throw FileError(FileText::tr("%1 is a folder. Choose another name for the output.").arg(shownPath(path)));
    if (m_claimed.contains(identity))
        throw FileError(FileText::tr("Two outputs would be written to %1, and one would replace the other. Choose "
                                     "another name for one of them.")
                            .arg(shownPath(path)));
    m_claimed.insert(identity);
}

void OutputCheck::claimScenario(const QString& path)
{
    reserve(path);
}

void OutputCheck::claim(const QString& path)
{
    reserve(path);
    if (QFileInfo(path).size() > 0 && isScenarioFile(path))
        throw FileError(FileText::tr("%1 is a scenario, and this output is not. Choose another name for the output.")
                            .arg(shownPath(path)));
}

void OutputCheck::claimExport(const QString& path)
{
    if (!path.endsWith(".shp", Qt::CaseInsensitive))
        return claim(path);
    for (const QString& part : shapefileExportPaths(path))
        claim(part);
    checkShapefileNeighbours(path);
}

void OutputCheck::claimNumberedPlan(const QString& path)
{
    claim(path);
    if (QFileInfo::exists(path) && !isPlanFile(path))
        throw FileError(FileText::tr("%1 exists and is not a plan, so it is not replaced. Choose another folder.")
                            .arg(shownPath(path)));
}

void OutputCheck::claimMarked(const QString& path, QByteArrayView makersMark)
{
    claim(path);
    // The marks stand near the beginning.
    constexpr qint64 headBytes = 1 << 20;
    QFile file(path);
    if (file.exists() &&
        !(QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(headBytes).contains(makersMark)))
        throw FileError(
            FileText::tr("%1 exists and was not made by Roadmend, so it is not replaced. Choose another folder.")
                .arg(shownPath(path)));
}

} // namespace roadmend
