#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/text/CodePage.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/vector/VectorFile.h"

#include <ogr_p.h>
#include <ogrsf_frmts.h>

#include <QRegularExpression>
#include <QtMath>

namespace roadmend {
namespace {

Shapes::Line verticesOf(const OGRSimpleCurve& curve)
{
    Shapes::Line line(curve.getNumPoints());
    if (!line.empty())
        curve.getPoints(&line.front().x, sizeof(Point), &line.front().y, sizeof(Point));
    return line;
}

/// With chords so short that a side road which starts on an arc still touches it.
OGRGeometryUniquePtr straightened(const OGRGeometry& curved)
{
    constexpr double farthestMetres = 0.05;
    OGREnvelope bounds;
    curved.getEnvelope(&bounds);
    const bool inDegrees = std::max({-bounds.MinX, bounds.MaxX, -bounds.MinY, bounds.MaxY}) <= 360;
    const double metres = (inDegrees ? 111e3 : 1) * std::hypot(bounds.MaxX - bounds.MinX, bounds.MaxY - bounds.MinY);
    // No chord is longer than the whole, and one over the angle a strays by an eighth of its length times a.
    const double step = std::clamp(qRadiansToDegrees(8 * farthestMetres / std::max(metres, 1.0)), 0.1, 4.0);
    return OGRGeometryUniquePtr(curved.getLinearGeometry(step));
}

void decodeFields(OGRFeature& feature, const VectorLayer& layer)
{
    for (int field = 0; layer.isUndecoded && field < feature.GetFieldCount(); ++field)
        if (hasValue(feature, field) && feature.GetFieldDefnRef(field)->GetType() == OFTString)
            feature.SetField(field, qUtf8Printable(decodeText(feature.GetFieldAsString(field), layer.encoding)
                                                       .normalized(QString::NormalizationForm_C)));
}

void takeApart(const OGRGeometry& geometry, Shapes& shapes)
{
    if (geometry.IsEmpty())
        return;
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (type == wkbPoint) {
        shapes.points.push_back({geometry.toPoint()->getX(), geometry.toPoint()->getY()});
    } else if (type == wkbLineString) {
        shapes.lines.push_back(verticesOf(*geometry.toLineString()));
    } else if (type == wkbPolygon) {
        Shapes::Polygon& polygon = shapes.polygons.emplace_back();
        for (const OGRLinearRing* ring : *geometry.toPolygon()) {
            Shapes::Line& line = polygon.emplace_back(verticesOf(*ring));
            if (!line.empty() && line.front() != line.back())
                line.push_back(line.front());
        }
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection())
            takeApart(*part, shapes);
    } else if (OGR_GT_IsNonLinear(type)) {
        if (const OGRGeometryUniquePtr linear = straightened(geometry))
            takeApart(*linear, shapes);
    }
}

} // namespace

QString VectorLayer::shortName() const
{
    const QString last = name.section(':', -1).section('/', -1);
    return last.endsWith(".shp", Qt::CaseInsensitive) ? last.chopped(4) : last;
}

qint64 VectorLayer::statedCount() const
{
    return std::max<qint64>(0, ogr->GetFeatureCount(FALSE));
}

bool VectorLayer::hasMeasures() const
{
    return OGR_GT_HasM(ogr->GetGeomType()) != 0;
}

QStringList VectorLayer::fieldNames() const
{
    QStringList names;
    for (int field = 0; field < ogr->GetLayerDefn()->GetFieldCount(); ++field)
        names.append(
            decodeText(ogr->GetLayerDefn()->GetFieldDefn(field)->GetNameRef(), isUndecoded ? encoding : "UTF-8"));
    return names;
}

Table VectorLayer::sample(int count, std::vector<double>& lengths) const
{
    const GdalErrors errors;
    Table table{fieldNames()};
    // Files are often sorted by class, so the sample is spread over those that can be read anywhere at no cost.
    const bool jumps = ogr->TestCapability(OLCFastSetNextByIndex) && ogr->TestCapability(OLCFastFeatureCount);
    const GIntBig total = jumps ? ogr->GetFeatureCount(FALSE) : 0;
    ogr->ResetReading();
    while (std::ssize(table.rows) < count) {
        if (total > count && ogr->SetNextByIndex(std::ssize(table.rows) * total / count) != OGRERR_NONE)
            break;
        const OGRFeatureUniquePtr feature(ogr->GetNextFeature());
        if (!feature)
            break;
        decodeFields(*feature, *this);
        TableRow& row = table.rows.emplace_back();
        for (int field = 0; field < table.header.size(); ++field)
            row.cells.append(QString::fromStdString(textOf(*feature, field)));
        lengths.push_back(0);
        for (const Shapes::Line& line : shapesOf(*feature).lines)
            lengths.back() += polylineLength(line);
    }
    errors.throwIfDamaged(path);
    return table;
}

QString VectorLayer::wkt() const
{
    return wktOf(ogr->GetSpatialRef());
}

void VectorLayer::forEach(const QString& where, const Task& task,
                          const std::function<void(const OGRFeature&)>& visit) const
{
    const GdalErrors errors;
    // Evaluated here and not by the driver: the dialect is then the same for all formats, and a condition from a
    // scenario file never gets to SQLite.
    OGRFeatureQuery condition;
    const bool filters = !where.trimmed().isEmpty();
    constexpr int longestCondition = 4000;
    if (filters && (where.size() > longestCondition ||
                    condition.Compile(ogr->GetLayerDefn(), qUtf8Printable(where)) != OGRERR_NONE))
        throw FileError(
            FileText::tr(
                "The filter “%1” does not work on %2: %3 Write it like CLASS <> 'path', with these fields: %4.")
                .arg(where.left(200), shownPath(path), errors.first(), firstFew(fieldNames(), 40)));
    const GIntBig expected = ogr->GetFeatureCount(FALSE);
    ogr->ResetReading();
    GIntBig count = 0;
    while (const OGRFeatureUniquePtr feature{ogr->GetNextFeature()}) {
        errors.throwIfDamaged(path);
        if (count++ % 4096 == 0)
            task.report(expected > 0 ? std::min(1.0, static_cast<double>(count) / static_cast<double>(expected)) : 0);
        decodeFields(*feature, *this);
        if (!filters || condition.Evaluate(feature.get()))
            visit(*feature);
    }
    errors.throwIfDamaged(path);
    // Other formats count deleted rows too.
    if (count < expected && EQUAL(dataset->GetDriverName(), "FlatGeobuf"))
        throwDamaged(path, FileText::tr("it has %1 of its %2 features").arg(count).arg(expected));
}

bool VectorLayer::isNumberField(const QString& field) const
{
    const int column = indexOfName(fieldNames(), field);
    return column >= 0 && ogr->GetLayerDefn()->GetFieldDefn(column)->GetType() != OFTString;
}

bool hasValue(const OGRFeature& feature, int field)
{
    return field >= 0 && feature.IsFieldSetAndNotNull(field);
}

std::string textOf(const OGRFeature& feature, int field)
{
    if (!hasValue(feature, field))
        return {};
    if (feature.GetFieldDefnRef(field)->GetType() == OFTReal)
        return QByteArray::number(feature.GetFieldAsDouble(field), 'f', QLocale::FloatingPointShortest).toStdString();
    const QByteArrayView text = QByteArrayView(feature.GetFieldAsString(field)).trimmed();
    if (text.isValidUtf8())
        return std::ranges::none_of(text, [](char byte) { return static_cast<unsigned char>(byte) < ' '; })
                   ? std::string(text.begin(), text.end())
                   : text.toByteArray().simplified().toStdString();
    // In a shapefile that is a letter cut in half; elsewhere, a file that breaks its format's rule.
    const QByteArray bytes = text.toByteArray();
    const QString asUtf8 = QString::fromUtf8(bytes);
    const bool isCut = asUtf8.indexOf(QChar::ReplacementCharacter) == asUtf8.size() - 1;
    return (isCut ? asUtf8.chopped(1) : decodeText(bytes, guessEncoding(bytes).name)).toStdString();
}

std::optional<double> numberOf(const OGRFeature& feature, int field)
{
    if (!hasValue(feature, field))
        return {};
    const OGRFieldType type = feature.GetFieldDefnRef(field)->GetType();
    if (type != OFTReal && type != OFTInteger && type != OFTInteger64)
        return parseNumber(QString::fromUtf8(feature.GetFieldAsString(field)));
    const double number = feature.GetFieldAsDouble(field);
    return std::isfinite(number) ? std::optional(number) : std::nullopt;
}

void Shapes::forEachRun(const std::function<void(std::span<Point>)>& visit)
{
    visit(points);
    for (Line& line : lines)
        visit(line);
    for (Polygon& polygon : polygons)
        for (Line& ring : polygon)
            visit(ring);
}

Shapes shapesOf(const OGRFeature& feature)
{
    Shapes shapes;
    if (const OGRGeometry* geometry = feature.GetGeometryRef())
        takeApart(*geometry, shapes);
    return shapes;
}

std::vector<std::vector<double>> measuresOf(const OGRFeature& feature)
{
    std::vector<std::vector<double>> measures;
    const auto add = [&](const OGRGeometry& part) {
        if (wkbFlatten(part.getGeometryType()) != wkbLineString || part.IsEmpty())
            return;
        const OGRLineString& line = *part.toLineString();
        std::vector<double>& values = measures.emplace_back(line.getNumPoints());
        // Shapefiles mark a missing measure with a huge negative number.
        for (int vertex = 0; vertex < line.getNumPoints(); ++vertex)
            values[vertex] = std::abs(line.getM(vertex)) < 1e12 ? line.getM(vertex) : std::nan("");
    };
    const OGRGeometry* geometry = feature.GetGeometryRef();
    if (!geometry || !geometry->IsMeasured())
        return {};
    if (wkbFlatten(geometry->getGeometryType()) == wkbMultiLineString)
        for (const OGRGeometry* part : *geometry->toMultiLineString())
            add(*part);
    else
        add(*geometry);
    return measures;
}

Shapes shapesIn(const QString& text)
{
    static const QRegularExpression wkt(R"(^(?:SRID=\d+;)?((?:MULTI|GEOMETRY|POINT|LINESTRING|POLYGON).*)$)",
                                        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression wkb("^0[01][0-9A-Fa-f]{40,}$");
    const GdalErrors quiet;
    OGRGeometry* made = nullptr;
    if (const QRegularExpressionMatch match = wkt.match(text); match.hasMatch())
        static_cast<void>(OGRGeometryFactory::createFromWkt(qUtf8Printable(match.captured(1)), nullptr, &made));
    else if (text.startsWith('{') && text.contains("coordinates") && !text.contains("crs"))
        made = OGRGeometryFactory::createFromGeoJson(qUtf8Printable(text));
    else if (text.contains(wkb))
        made = OGRGeometryFromHexEWKB(qUtf8Printable(text), nullptr, FALSE);
    Shapes shapes;
    if (const OGRGeometryUniquePtr geometry{made})
        takeApart(*geometry, shapes);
    return shapes;
}

} // namespace roadmend
