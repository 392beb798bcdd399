#include "core/exporting/ShapefileExport.h"

#include "core/exporting/ExportLayers.h"
#include "core/formats/AtomicFile.h"
#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/vector/LayerWriters.h"
#include "core/formats/vector/ShapefileParts.h"

#include <QFile>
#include <QFileInfo>

namespace roadmend {
namespace {

constexpr std::array shapefileEndings{"shp", "shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx"};

QString pathOfLayer(const QString& path, const OutputLayer& layer)
{
    return path.chopped(4) + '_' + layer.name + ".shp";
}

QString pathOfPart(const QString& shp, const QString& ending)
{
    return ending == "shp" ? shp : shp.chopped(3) + ending;
}

/// An export is known by its columns. One to which somebody has added a column is their work now.
bool hasColumnsOf(const QString& dbf, const OutputLayer& layer)
{
    constexpr qint64 entryBytes = 32;
    QFile table(dbf);
    if (!QFileInfo(dbf).isFile() || !table.open(QIODevice::ReadOnly) || !table.seek(entryBytes))
        return false;
    for (const OutputLayer::Field& field : layer.fields)
        if (qstrcmp(table.read(entryBytes).constData(), field.name) != 0)
            return false;
    return table.read(1) == "\r";
}

void requireNoPartOf(const QString& shp, const QString& named)
{
    for (const char* ending : shapefileEndings)
        if (const QString part = sidecarOf(shp, ending); !part.isEmpty())
            throw FileError(FileText::tr("Exporting %1 would also replace %2, which is not from an earlier export. "
                                         "Choose another name for the output.")
                                .arg(shownPath(named), shownPath(part)));
}

} // namespace

QStringList shapefileExportPaths(const QString& path)
{
    QStringList shapefiles{path};
    for (const OutputLayer& layer : emptyLayersBesideRoutes())
        shapefiles << pathOfLayer(path, layer);
    QStringList paths;
    for (const QString& shp : std::as_const(shapefiles))
        for (const char* ending : shapefileEndings)
            paths << pathOfPart(shp, ending);
    return paths;
}

void checkShapefileNeighbours(const QString& path)
{
    if (!QFileInfo::exists(path) && !hasColumnsOf(pathOfPart(path, "dbf"), emptyRoutesLayer()))
        requireNoPartOf(path, path);
    for (const OutputLayer& layer : emptyLayersBesideRoutes())
        if (const QString shp = pathOfLayer(path, layer); !hasColumnsOf(pathOfPart(shp, "dbf"), layer))
            requireNoPartOf(shp, path);
}

void exportShapefiles(const std::vector<OutputLayer>& layers, const Projection& projection, const QString& path)
{
    checkShapefileNeighbours(path);
    QMap<QString, QByteArray> files;
    for (const OutputLayer& layer : layers) {
        const QString shp = files.isEmpty() ? path : pathOfLayer(path, layer);
        const QMap<QString, QByteArray> parts = writeWithOgr({"ESRI Shapefile", "shp"}, {layer}, projection);
        for (auto part = parts.begin(); part != parts.end(); ++part)
            files[pathOfPart(shp, part.key())] = part.value();
    }
    writeWholeFiles(files);
    // An index or a CRS left by an earlier file of this name would be taken for this one's.
    for (const QString& part : shapefileExportPaths(path))
        if (!files.contains(part))
            QFile::remove(part);
}

} // namespace roadmend
