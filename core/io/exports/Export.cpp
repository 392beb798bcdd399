#include "core/io/exports/Export.h"

#include "core/io/AtomicFile.h"
#include "core/io/FileError.h"
#include "core/io/Projection.h"
#include "core/io/Translate.h"
#include "core/io/exports/ExportWriters.h"

#include <QFileInfo>
#include <QLocale>

namespace roadmend {
namespace {

std::vector<ExportLayer> mapLayers(const Result& result, const Projection& projection)
{
    return {routesLayer(result), repairsLayer(result, projection), blockagesLayer(result), partsLayer(result),
            placesLayer(result)};
}

void exportShapefiles(const Result& result, const Projection& projection, const QString& path)
{
    QMap<QString, QByteArray> files;
    QStringList stale;
    for (const ExportLayer& layer : mapLayers(result, projection)) {
        const QString stem = path.chopped(4) + (files.isEmpty() ? QString() : '_' + QString(layer.name)) + '.';
        const QMap<QString, QByteArray> parts = writeWithOgr({"ESRI Shapefile", "shp"}, {layer}, projection);
        const QString shp = files.isEmpty() ? path : stem + "shp";
        for (auto part = parts.begin(); part != parts.end(); ++part)
            files[part.key() == "shp" ? shp : stem + part.key()] = part.value();
        // An index or a CRS left by an earlier file of this name would be taken for this one's.
        for (const QString ending : {"prj", "qix", "sbn", "sbx"})
            if (!parts.contains(ending))
                stale.append(stem + ending);
    }
    writeWholeFiles(files);
    for (const QString& leftover : stale)
        QFile::remove(leftover);
}

QByteArray contentOf(const QString& ending, const Result& result, const Projection& projection)
{
    if (ending == "csv")
        return writeCsv(scheduleLayer(result, projection), QLocale());
    if (ending == "geojson")
        return writeGeoJson(mapLayers(result, projection), projection);
    if (ending == "gpkg")
        return writeWithOgr({"GPKG", "gpkg"}, mapLayers(result, projection), projection).value(ending);
    if (ending == "kml")
        return writeWithOgr({"KML", "kml", true}, mapLayers(result, projection), projection).value(ending);
    if (ending == "gpx")
        return writeWithOgr({"GPX", "gpx", true}, {repairsLayer(result, projection), routesLayer(result)}, projection)
            .value(ending);
    std::vector<ExportLayer> sheets{scheduleLayer(result, projection), repairsLayer(result, projection),
                                    routesLayer(result), placesLayer(result)};
    for (ExportLayer& sheet : sheets) {
        sheet.geometry = ExportLayer::Geometry::None;
        for (ExportLayer::Row& row : sheet.rows)
            row.shapes = {};
    }
    return writeWithOgr({"XLSX", "xlsx"}, sheets, projection).value(ending);
}

} // namespace

void checkExport(const QString& path, const Projection& projection, const QStringList& otherEndings)
{
    const QStringList endings = QStringList{"gpkg", "shp", "geojson", "gpx", "kml", "csv", "xlsx"} + otherEndings;
    const QString ending = QFileInfo(path).suffix().toLower();
    if (!endings.contains(ending))
        throw FileError(FileText::tr("The ending of %1 names no format. Use one of: %2.")
                            .arg(shownPath(path), '.' + endings.join(", .")));
    if (projection.isLocal() && QStringList{"geojson", "gpx", "kml"}.contains(ending))
        throw FileError(
            FileText::tr("%1 needs longitudes and latitudes, but the roads are on a local grid. Give them a "
                         "coordinate system, or export a GeoPackage.")
                .arg(shownPath(path)));
}

void exportResult(const Result& result, const Projection& projection, const QString& path)
{
    checkExport(path, projection);
    if (const QString ending = QFileInfo(path).suffix().toLower(); ending == "shp")
        exportShapefiles(result, projection, path);
    else
        writeWholeFile(path, contentOf(ending, result, projection));
}

} // namespace roadmend
