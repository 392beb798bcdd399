#include "core/formats/vector/LayerWriters.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/geo/GdalSupport.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

#include <ogrsf_frmts.h>

namespace roadmend {
namespace {

/// Null for a row with no shape.
OGRGeometryUniquePtr geometryOf(const OutputLayer& layer, const Shapes& shapes, const Projection& projection,
                                bool inWgs84)
{
    const auto convert = [&](Point onMap) {
        if (inWgs84) {
            const LonLat position = projection.toLonLat(onMap).value_or(LonLat());
            return OGRPoint(std::round(position.longitude * 1e7) / 1e7, std::round(position.latitude * 1e7) / 1e7);
        }
        const Point inLayer = projection.toLayerRounded(onMap);
        return OGRPoint(inLayer.x, inLayer.y);
    };
    if (shapes.isEmpty())
        return nullptr;
    if (layer.geometry == OutputLayer::Geometry::Point)
        return OGRGeometryUniquePtr(convert(shapes.points.front()).clone());
    OGRMultiLineString lines;
    for (const Shapes::Line& line : shapes.lines) {
        OGRLineString converted;
        for (const Point onMap : line) {
            const OGRPoint point = convert(onMap);
            converted.addPoint(&point);
        }
        lines.addGeometry(&converted);
    }
    return OGRGeometryUniquePtr(layer.geometry == OutputLayer::Geometry::Line
                                    ? static_cast<OGRGeometry*>(lines.getGeometryRef(0)->clone())
                                    : lines.clone());
}

/// XML cannot hold control characters at all.
QByteArray printable(const QVariant& value)
{
    return value.toString().removeIf([](QChar letter) { return letter.unicode() < ' '; }).toUtf8();
}

void writeOgrLayer(GDALDataset& file, const OgrFormat& format, const OutputLayer& layer, const Projection& projection)
{
    constexpr std::array types{wkbNone, wkbPoint, wkbLineString, wkbMultiLineString};
    OGRSpatialReference crs = crsFromWkt(format.inWgs84 ? wgs84Wkt() : projection.layerWkt());
    const bool isGpx = EQUAL(format.driver, "GPX");
    CPLStringList options;
    if (EQUAL(format.ending, "shp"))
        options.SetNameValue("ENCODING", "UTF-8").SetNameValue("RESIZE", "YES");
    if (isGpx)
        options.SetNameValue("FORCE_GPX_TRACK", "YES");
    OGRLayer* out =
        file.CreateLayer(layer.name, crs.IsEmpty() ? nullptr : &crs, types[static_cast<int>(layer.geometry)], options);
    if (!out)
        return;
    // GPX and KML bring a name field of their own, and GPX allows no others.
    const int label = out->GetLayerDefn()->GetFieldIndex("name");
    std::vector<int> columns;
    for (const OutputLayer::Field& field : layer.fields) {
        OGRFieldDefn definition(field.name, field.type == QMetaType::QString ? OFTString
                                            : field.type == QMetaType::Int   ? OFTInteger
                                                                             : OFTReal);
        if (!isGpx && out->GetLayerDefn()->GetFieldIndex(field.name) < 0)
            out->CreateField(&definition);
        columns.push_back(out->GetLayerDefn()->GetFieldIndex(field.name));
    }
    for (const OutputLayer::Row& row : layer.rows) {
        OGRFeature feature(out->GetLayerDefn());
        if (label >= 0)
            feature.SetField(label, printable(row.values.front()).constData());
        for (std::size_t field = 0; field < columns.size(); ++field)
            if (const QVariant& value = row.values[static_cast<qsizetype>(field)];
                columns[field] >= 0 && value.isValid())
                feature.SetField(columns[field], printable(value).constData());
        feature.SetGeometryDirectly(geometryOf(layer, row.shapes, projection, format.inWgs84).release());
        if (out->CreateFeature(&feature) != OGRERR_NONE)
            CPLError(CE_Failure, CPLE_AppDefined, "a row of %s was refused", layer.name);
    }
}

} // namespace

QMap<QString, QByteArray> writeWithOgr(const OgrFormat& format, const std::vector<OutputLayer>& layers,
                                       const Projection& projection)
{
    const GdalErrors errors;
    const MemoryFolder folder;
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(format.driver);
    GDALDatasetUniquePtr file(
        driver ? driver->Create(qUtf8Printable(folder.filePath("plan.") + format.ending), 0, 0, 0, GDT_Unknown, nullptr)
               : nullptr);
    const bool created = file != nullptr;
    if (created) {
        // One transaction makes a GeoPackage many times faster; the other formats have none.
        const bool inTransaction = file->TestCapability(ODsCTransactions) && file->StartTransaction() == OGRERR_NONE;
        for (const OutputLayer& layer : layers)
            writeOgrLayer(*file, format, layer, projection);
        if (inTransaction)
            file->CommitTransaction();
        file.reset();
    }
    if (!created || !errors.first().isEmpty())
        throw FileError(FileText::tr("The plan could not be put into the format %1 (%2). Choose another format.")
                            .arg(format.driver, errors.first()));
    QMap<QString, QByteArray> contents;
    for (const QString ending : {format.ending, "shx", "dbf", "prj", "cpg"})
        if (const QString part = folder.filePath("plan." + ending); virtualFileSize(part) >= 0)
            contents[ending] = readVirtualFile(part, limits::unzippedBytes);
    return contents;
}

QByteArray writeGeoJson(const std::vector<OutputLayer>& layers, const Projection& projection)
{
    QByteArrayList features;
    for (const OutputLayer& layer : layers) {
        for (const OutputLayer::Row& row : layer.rows) {
            QJsonObject properties{{"layer", layer.name}};
            for (qsizetype field = 0; field < row.values.size(); ++field)
                properties[layer.fields[field].name] = QJsonValue::fromVariant(row.values[field]);
            const OGRGeometryUniquePtr geometry = geometryOf(layer, row.shapes, projection, true);
            const std::unique_ptr<char, void (*)(void*)> shape(geometry ? geometry->exportToJson() : CPLStrdup("null"),
                                                               VSIFree);
            features.append(R"({"type":"Feature","properties":)" +
                            QJsonDocument(properties).toJson(QJsonDocument::Compact) + R"(,"geometry":)" + shape.get() +
                            '}');
        }
    }
    return R"({"type":"FeatureCollection","features":[)" + ('\n' + features.join(",\n")) + "\n]}\n";
}

QByteArray writeCsv(const OutputLayer& layer, const QLocale& locale)
{
    const bool decimalComma = locale.decimalPoint() == ",";
    const QChar separator = decimalComma ? ';' : ',';
    QStringList cells;
    for (const OutputLayer::Field& field : layer.fields)
        cells.append(field.name);
    // Without the byte-order mark, Excel takes the text for the local code page.
    QString csv = QChar(QChar::ByteOrderMark) + cells.join(separator) + "\r\n";
    for (const OutputLayer::Row& row : layer.rows) {
        cells.clear();
        for (const QVariant& value : row.values) {
            QString text = QString::fromUtf8(printable(value)).trimmed();
            if (text.isEmpty())
                cells.append(text);
            else if (value.typeId() != QMetaType::QString)
                cells.append(QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                                 .replace('.', decimalComma ? ',' : '.'));
            else
                cells.append((QStringView(u"=+-@").contains(text.front()) ? "\"'" : "\"") + text.replace('"', "\"\"") +
                             '"');
        }
        csv += cells.join(separator) + "\r\n";
    }
    return csv.toUtf8();
}

} // namespace roadmend
