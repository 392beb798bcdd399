#include "sample_data/generator/Shapefile.h"

#include "core/formats/FileError.h"
#include "core/importing/roads/RoadReader.h"

#include <ogrsf_frmts.h>

namespace roadmend::samples {
namespace {

void addField(OGRLayer& layer, const QByteArray& name, const QVariant& example)
{
    const bool isReal = example.typeId() == QMetaType::Double;
    const bool isText = example.typeId() == QMetaType::QString;
    OGRFieldDefn field(name, isText ? OFTString : isReal ? OFTReal : OFTInteger);
    field.SetWidth(isText ? 16 : 8);
    field.SetPrecision(isReal ? 1 : 0);
    layer.CreateField(&field);
}

} // namespace

void writeShapefile(const QString& path, int epsgCode, const QByteArrayList& fields, const std::vector<Shape>& shapes)
{
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName("ESRI Shapefile");
    const GDALDatasetUniquePtr file(driver->Create(qUtf8Printable(path), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference crs;
    crs.importFromEPSG(epsgCode);
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    CPLStringList options;
    options.SetNameValue("ENCODING", "UTF-8").SetNameValue("DBF_DATE_LAST_UPDATE", "2000-01-01");
    const bool arePoints = shapes.front().points.size() == 1;
    OGRLayer* layer = file ? file->CreateLayer("layer", &crs, arePoints ? wkbPoint : wkbLineString, options) : nullptr;
    if (!layer)
        throw FileError(CPLGetLastErrorMsg());
    for (int field = 0; field < fields.size(); ++field)
        addField(*layer, fields[field], shapes.front().values[field]);
    for (const Shape& shape : shapes) {
        OGRFeature feature(layer->GetLayerDefn());
        for (int field = 0; field < fields.size(); ++field)
            feature.SetField(field, qUtf8Printable(shape.values[field].toString()));
        OGRLineString line;
        for (const Point point : shape.points)
            line.addPoint(point.x, point.y);
        const OGRPoint point(line.getX(0), line.getY(0));
        feature.SetGeometry(arePoints ? static_cast<const OGRGeometry*>(&point) : &line);
        if (layer->CreateFeature(&feature) != OGRERR_NONE)
            throw FileError(CPLGetLastErrorMsg());
    }
}

ScenarioFile scenarioFileOn(const QString& roadsPath, const QString& importanceField)
{
    RoadSource source{.files = {{roadsPath}}, .junctions = JunctionRule::Ends, .snapMetres = 0};
    source.field(RoadField::Id) = "id";
    source.field(RoadField::Time) = "time_s";
    source.field(RoadField::Importance) = importanceField;
    return {readRoads(source)};
}

void addCrews(Scenario& scenario, int count, Point base)
{
    for (int crew = 1; crew <= count; ++crew)
        scenario.crews.push_back({"Crew " + std::to_string(crew), base});
}

} // namespace roadmend::samples
