#include "core/exporting/Export.h"

#include "core/exporting/ExportLayers.h"
#include "core/exporting/ShapefileExport.h"
#include "core/formats/AtomicFile.h"
#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/vector/LayerWriters.h"

#include <QFileInfo>
#include <QLocale>

namespace roadmend {
namespace {

std::vector<OutputLayer> mapLayers(const CheckedPlan& plan, const Projection& projection)
{
    return {routesLayer(plan), repairsLayer(plan, projection), sitesLayer(plan), partsLayer(plan), placesLayer(plan)};
}

QByteArray contentOf(const QString& ending, const CheckedPlan& plan, const Projection& projection)
{
    if (ending == "csv")
        return writeCsv(scheduleLayer(plan, projection), QLocale());
    if (ending == "geojson")
        return writeGeoJson(mapLayers(plan, projection), projection);
    if (ending == "gpkg")
        return writeWithOgr({"GPKG", "gpkg"}, mapLayers(plan, projection), projection).value(ending);
    if (ending == "kml")
        return writeWithOgr({"KML", "kml", true}, mapLayers(plan, projection), projection).value(ending);
    if (ending == "gpx")
        return writeWithOgr({"GPX", "gpx", true}, {repairsLayer(plan, projection), routesLayer(plan)}, projection)
            .value(ending);
    std::vector<OutputLayer> sheets{scheduleLayer(plan, projection), repairsLayer(plan, projection), routesLayer(plan),
                                    placesLayer(plan)};
    for (OutputLayer& sheet : sheets) {
        sheet.geometry = OutputLayer::Geometry::None;
        for (OutputLayer::Row& row : sheet.rows)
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

void exportPlanData(const CheckedPlan& plan, const Projection& projection, const QString& path)
{
    checkExport(path, projection);
    if (const QString ending = QFileInfo(path).suffix().toLower(); ending == "shp")
        exportShapefiles(mapLayers(plan, projection), projection, path);
    else
        writeWholeFile(path, contentOf(ending, plan, projection));
}

} // namespace roadmend
