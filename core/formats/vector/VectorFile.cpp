#include "core/formats/vector/VectorFile.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/CodePage.h"
#include "core/formats/text/Names.h"
#include "core/formats/vector/Archive.h"
#include "core/formats/vector/ShapefileParts.h"

#include <QFileInfo>

#include <ogrsf_frmts.h>

namespace roadmend {
namespace {

/// Which tags become fields. "carway" is the kind of a way that cars may use, and null for any other way.
constexpr const char* osmFields = R"(closed_ways_are_polygons=building
attribute_name_laundering=yes
[points]
osm_id=yes
attributes=name,place,population
other_tags=no
[lines]
osm_id=yes
attributes=name,ref,highway,waterway,route,maxspeed,duration,layer,bridge,tunnel,surface,access,motor_vehicle,motorcar
other_tags=no
computed_attributes=carway
carway_type=String
carway_sql="SELECT CASE WHEN COALESCE([motorcar], [motor_vehicle], [access]) = 'no' THEN NULL WHEN [route] = 'ferry' THEN 'ferry' ELSE [highway] END"
[multipolygons]
[multilinestrings]
[other_relations]
)";

bool hasEnding(const QString& path, std::initializer_list<const char*> endings)
{
    return std::ranges::any_of(endings, [&](const char* ending) { return path.endsWith(ending, Qt::CaseInsensitive); });
}

GeometryKind kindOf(OGRwkbGeometryType type)
{
    switch (wkbFlatten(OGR_GT_GetLinear(type))) {
    case wkbPoint:
    case wkbMultiPoint: return GeometryKind::Points;
    case wkbLineString:
    case wkbMultiLineString: return GeometryKind::Lines;
    case wkbPolygon:
    case wkbMultiPolygon: return GeometryKind::Polygons;
    case wkbNone: return GeometryKind::Nothing;
    default: return GeometryKind::Mixed;
    }
}

/// People pick any file of a shapefile or of a geodatabase.
QString mainFileOf(const QString& path)
{
    if (const QString folder = QFileInfo(path).path(); hasEnding(folder, {".gdb"}))
        return folder;
    if (hasEnding(path, {".dbf", ".shx", ".prj", ".cpg"}))
        if (QString shp = sidecarOf(path, "shp"); !shp.isEmpty())
            return shp;
    return QDir::cleanPath(path);
}

} // namespace

VectorFile::VectorFile(const QString& path, const QString& encoding) : m_path(mainFileOf(checkedLocalPath(path)))
{
    const QString standard = standardEncodingName(encoding);
    if (standard.isEmpty() && !encoding.isEmpty())
        throw FileError(
            FileText::tr("“%1” is not a known encoding. Choose one such as UTF-8 or CP1250.").arg(encoding));
    const bool isZip = hasEnding(m_path, {".zip", ".shz"});
    if (isZip || (QFileInfo(m_path).isDir() && !hasEnding(m_path, {".gdb"}))) {
        for (const QString& name : isZip ? listZip(m_path, limits::unzippedBytes) : QDir(m_path).entryList(QDir::Files))
            if (hasEnding(name, {".shp", ".gpkg", ".geojson", ".fgb", ".gdb", ".osm", ".pbf", ".kml"}) &&
                m_datasets.size() < limits::roadFiles)
                addLayers((isZip ? zipRoot(m_path) : m_path + '/') + name, name, standard);
    } else if (hasEnding(m_path, {".gz"})) {
        checkGzipSize(m_path);
        addLayers("/vsigzip/" + m_path, {}, standard);
    } else {
        addLayers(m_path, {}, standard);
    }
    if (m_layers.empty())
        throw FileError(FileText::tr("%1 has no map layer in it. Choose a shapefile, GeoPackage, GeoJSON, FileGDB, "
                                     "FlatGeobuf or OpenStreetMap file.")
                            .arg(shownPath(m_path)));
}

VectorFile::~VectorFile() = default;

GDALDataset* VectorFile::open(const QString& source, const QByteArrayList& options)
{
    const std::array<const char*, 9> drivers{
        "ESRI Shapefile", "GPKG", "GeoJSON", "OpenFileGDB", "FlatGeobuf", "OSM", "KML", "GPX", nullptr};
    CPLStringList optionList;
    // The @ keeps the other drivers from complaining of an option that is not theirs.
    for (const QByteArray& option : options)
        optionList.AddString('@' + option);
    const GdalErrors errors;
    GDALDataset* dataset =
        GDALDataset::Open(qUtf8Printable(source), GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data(), optionList);
    if (!dataset) {
        errors.throwIfDamaged(m_path);
        throw FileError(FileText::tr("%1 is damaged, or is not a kind of map layer that Roadmend reads. Choose a "
                                     "shapefile, GeoPackage, GeoJSON, FileGDB, FlatGeobuf or OpenStreetMap file.")
                            .arg(shownPath(m_path)));
    }
    m_datasets.emplace_back(dataset, GDALClose);
    if (dataset->GetLayerCount() == 0)
        errors.throwIfDamaged(m_path);
    return dataset;
}

void VectorFile::addShapefile(const QString& source, const QString& name, const QString& encoding)
{
    checkShapefileIsWhole(source, m_path);
    QString readable = source;
    const bool lacksIndex = sidecarOf(source, "shx").isEmpty();
    if (lacksIndex) {
        readable = copyShapefile(source, *m_scratch.emplace_back(std::make_unique<MemoryFolder>()));
        const CPLConfigOptionSetter restore("SHAPE_RESTORE_SHX", "YES", false);
        open(readable, {});
        m_datasets.pop_back();
        checkShapefileIsWhole(readable, m_path);
    }
    VectorLayer layer{
        .name = name.isEmpty() ? QFileInfo(source).completeBaseName() : name, .path = m_path, .encoding = encoding};
    if (encoding.isEmpty()) {
        const QString declared = open(readable, {})->GetLayer(0)->GetMetadataItem("ENCODING_FROM_LDID", "SHAPEFILE");
        m_datasets.pop_back();
        const TableEncoding found = encodingOfShapefile(source, declared);
        layer.encoding = found.name;
        if (found.guessed)
            layer.warnings.append(FileText::tr("The text in %1 is read as %2, which is a guess. If names look wrong, "
                                               "choose another encoding.")
                                      .arg(QFileInfo(source).fileName(), found.name));
    }
    if (sidecarOf(source, "dbf").isEmpty())
        layer.warnings.append(
            FileText::tr("%1 has no .dbf beside it, so it has no attributes.").arg(QFileInfo(source).fileName()));
    layer.dataset = open(readable, {"ENCODING=" + layer.encoding.toUtf8()});
    layer.ogr = layer.dataset->GetLayer(0);
    layer.kind = kindOf(layer.ogr->GetGeomType());
    m_layers.push_back(layer);
}

void VectorFile::addLayers(const QString& source, const QString& prefix, const QString& encoding)
{
    if (hasEnding(source, {".shp"})) {
        addShapefile(source, prefix, encoding);
        return;
    }
    const MemoryFolder& scratch = *m_scratch.emplace_back(std::make_unique<MemoryFolder>());
    QByteArrayList options{"CONFIG_FILE=" + scratch.write("osm.ini", osmFields).toUtf8()};
    // Otherwise SQLite may put its journal beside the file. One that is there already holds edits, and must be read.
    if (virtualFileSize(source + "-wal") < 0)
        options.append("IMMUTABLE=YES");
    GDALDataset* dataset = open(source, options);
    for (OGRLayer* ogr : dataset->GetLayers()) {
        const QString name = QString::fromUtf8(ogr->GetName());
        const VectorLayer layer{prefix.isEmpty() ? name : prefix + ':' + name, kindOf(ogr->GetGeomType()), m_path, ogr,
                                dataset};
        if (!layer.isOpenStreetMap() || name == "points" || name == "lines")
            m_layers.push_back(layer);
    }
}

QStringList VectorFile::layerNames(std::initializer_list<GeometryKind> kinds) const
{
    QStringList names;
    for (const GeometryKind kind : kinds)
        for (const VectorLayer& layer : m_layers)
            if (layer.kind == kind)
                names.append(layer.name);
    return names;
}

const VectorLayer* VectorFile::choose(const QString& name, std::initializer_list<GeometryKind> kinds,
                                      const char* likelyNames) const
{
    const QStringList names = layerNames(kinds);
    QString chosen = name.isEmpty() ? guessName(names, likelyNames) : name;
    if (chosen.isEmpty())
        chosen = names.value(0);
    // A file of one layer names it after itself, so the name changes with the file's.
    if (!names.contains(chosen) && m_layers.size() == 1)
        chosen = names.value(0);
    if (names.contains(chosen))
        return &*std::ranges::find(m_layers, chosen, &VectorLayer::name);
    if (!names.isEmpty())
        throw FileError(FileText::tr("%1 has no suitable layer “%2”. Choose one of: %3.")
                            .arg(shownPath(m_path), name, firstFew(names, 30)));
    return nullptr;
}

} // namespace roadmend
