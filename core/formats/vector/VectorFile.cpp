#include "core/formats/vector/VectorFile.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/OtherFormats.h"
#include "core/formats/osm/OsmLayers.h"
#include "core/formats/text/CodePage.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/Names.h"
#include "core/formats/vector/Archive.h"
#include "core/formats/vector/ShapefileParts.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <ogrsf_frmts.h>

namespace roadmend {
namespace {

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

VectorFile::VectorFile(const QString& path, const QString& encoding, Task task)
    : m_path(mainFileOf(checkedLocalPath(path))), m_task(std::move(task))
{
    const QString standard = standardEncodingName(encoding);
    if (standard.isEmpty() && !encoding.isEmpty())
        throw FileError(
            FileText::tr("“%1” is not a known encoding. Choose one such as UTF-8 or CP1250.").arg(encoding));
    const bool isZip = hasEnding(m_path, {".zip", ".shz", ".kmz"});
    if (isZip || (QFileInfo(m_path).isDir() && !hasEnding(m_path, {".gdb"}))) {
        for (const QString& name : isZip ? listZip(m_path, limits::unzippedBytes) : QDir(m_path).entryList(QDir::Files))
            if (hasEnding(name, {".shp", ".gpkg", ".geojson", ".fgb", ".gdb", ".osm", ".pbf", ".kml", ".gpx"}) &&
                m_datasets.size() < limits::roadFiles)
                addLayers((isZip ? zipRoot(m_path) : m_path + '/') + name, name, standard);
    } else if (hasEnding(m_path, {".gz"})) {
        checkGzipSize(m_path);
        addLayers("/vsigzip/" + m_path, {}, standard);
    } else {
        addLayers(m_path, {}, standard);
    }
    if (m_layers.empty() && isZip)
        throw FileError(FileText::tr("%1 has no map layer in it that Roadmend reads from an archive. Unpack it, and "
                                     "open the file inside.")
                            .arg(shownPath(m_path)));
    if (m_layers.empty())
        throw FileError(FileText::tr("%1 has no map layer in it. Choose a shapefile, GeoPackage, GeoJSON, FileGDB, "
                                     "FlatGeobuf or OpenStreetMap file.")
                            .arg(shownPath(m_path)));
}

VectorFile::~VectorFile() = default;

GDALDataset* VectorFile::open(const QString& source, const QByteArrayList& options)
{
    const std::array<const char*, 12> drivers{"ESRI Shapefile", "GPKG",     "GeoJSON",     "GeoJSONSeq",
                                              "ESRIJSON",       "TopoJSON", "OpenFileGDB", "FlatGeobuf",
                                              "LIBKML",         "KML",      "GPX",         nullptr};
    CPLStringList optionList;
    // The @ keeps the other drivers from complaining of an option that is not theirs.
    for (const QByteArray& option : options)
        optionList.AddString('@' + option);
    const GdalErrors errors;
    GDALDataset* dataset =
        GDALDataset::Open(qUtf8Printable(source), GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data(), optionList);
    if (!dataset) {
        refuseOtherFormats(m_path);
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
        layer.encoding = found.guessed ? settleEncoding(found.likeliest, source, layer.warnings) : found.likeliest.name;
    }
    if (sidecarOf(source, "dbf").isEmpty())
        layer.warnings.append(
            FileText::tr("%1 has no .dbf beside it, so it has no attributes.").arg(QFileInfo(source).fileName()));
    // GDAL loses the last letter of each text in the code pages that have combining accents.
    layer.isUndecoded = layer.encoding == "CP1258" || layer.encoding == "CP1255";
    layer.dataset = open(readable, {"ENCODING=" + (layer.isUndecoded ? QByteArray() : layer.encoding.toUtf8())});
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
    if (isOsmFile(source)) {
        addOsmLayers(source, prefix);
        return;
    }
    VectorLayer layer{.path = m_path, .encoding = encoding};
    const QString readable = readableCopy(source, layer);
    // Otherwise SQLite may put its journal beside the file. One that is there already holds edits, and must be read.
    layer.dataset =
        open(readable, virtualFileSize(readable + "-wal") < 0 ? QByteArrayList{"IMMUTABLE=YES"} : QByteArrayList());
    const bool isGpx = EQUAL(layer.dataset->GetDriverName(), "GPX");
    const bool isKml = QByteArray(layer.dataset->GetDriverName()).endsWith("KML");
    for (OGRLayer* ogr : layer.dataset->GetLayers()) {
        const QString name = QString::fromUtf8(ogr->GetName());
        // A GPX file always has five layers, two of which repeat the vertices of its lines. KML has one for each
        // folder.
        if ((isGpx && name.endsWith("_points")) || ((isGpx || isKml) && ogr->GetFeatureCount() == 0))
            continue;
        layer.name = prefix.isEmpty() || hasEnding(m_path, {".kmz"}) ? name : prefix + ':' + name;
        layer.kind = kindOf(ogr->GetGeomType());
        layer.ogr = ogr;
        m_layers.push_back(layer);
    }
}

void VectorFile::addOsmLayers(const QString& source, const QString& prefix)
{
    QStringList warnings;
    GDALDataset* dataset =
        m_datasets.emplace_back(makeOsmLayers(readOsmObjects(source, m_path, m_task), warnings)).get();
    for (OGRLayer* ogr : dataset->GetLayers()) {
        const QString name = QString::fromUtf8(ogr->GetName());
        m_layers.push_back({prefix.isEmpty() ? name : prefix + ':' + name,
                            kindOf(ogr->GetGeomType()),
                            m_path,
                            ogr,
                            dataset,
                            {},
                            name == "lines" ? warnings : QStringList(),
                            true});
    }
}

/// The file itself, or a copy in memory where GDAL would misread it. Notes in `pattern` what holds for all its layers.
QString VectorFile::readableCopy(const QString& source, VectorLayer& pattern)
{
    const auto copy = [&](const QByteArray& content) {
        return m_scratch.emplace_back(std::make_unique<MemoryFolder>())
            ->write(QFileInfo(source).fileName().remove('%'), content);
    };
    const QByteArray head = readVirtualFile(source, 64);
    // SQLite takes the path for an address, and so decodes "%20".
    if (head.startsWith("SQLite") && source.contains('%') && virtualFileSize(source + "-wal") < 0)
        return copy(readVirtualFile(source, limits::unzippedBytes));
    const QString given = std::exchange(pattern.encoding, {});
    if (!head.left(8).contains('{'))
        return source;
    QByteArray json = readVirtualFile(source, limits::tableBytes);
    static const QRegularExpression cutShort(R"("exceededTransferLimit"\s*:\s*true)");
    if (QString::fromLatin1(json.left(10'000) + json.right(1000)).contains(cutShort))
        pattern.warnings.append(
            FileText::tr("The service that made %1 gave only part of its features. Download the rest too.")
                .arg(QFileInfo(m_path).fileName()));
    // The limit may have cut a letter in half.
    const bool isUtf8 =
        json.isValidUtf8() || (json.size() == limits::tableBytes && guessEncoding(json).name == "UTF-8");
    if (isUtf8 && !json.contains('\0'))
        return source;
    json = readVirtualFile(source, limits::unzippedBytes);
    if (const std::optional<QString> unicode = decodeUnicode(json))
        return copy(unicode->toUtf8());
    pattern.encoding = given.isEmpty() ? settleEncoding(guessEncoding(json), m_path, pattern.warnings) : given;
    return copy(decodeText(json, pattern.encoding).toUtf8());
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

const VectorLayer& VectorFile::layer(const QString& name, std::initializer_list<GeometryKind> kinds) const
{
    const QStringList names = layerNames(kinds);
    // A file of one layer names it after itself, so the name changes with the file's.
    if (m_layers.size() == 1 && names.size() == 1)
        return m_layers.front();
    for (const bool mustBeExact : {true, false})
        for (const VectorLayer& layer : m_layers)
            if (names.contains(layer.name) &&
                (mustBeExact ? layer.name == name : layer.shortName().compare(name, Qt::CaseInsensitive) == 0))
                return layer;
    throw FileError(FileText::tr("%1 has no suitable layer “%2”. Choose one of: %3.")
                        .arg(shownPath(m_path), name, firstFew(names, 30)));
}

} // namespace roadmend
