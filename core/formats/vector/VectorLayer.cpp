#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/text/CodePage.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/vector/VectorFile.h"

#include <ogrsf_frmts.h>

namespace roadmend {
namespace {

Shapes::Line verticesOf(const OGRSimpleCurve& curve)
{
    Shapes::Line line(curve.getNumPoints());
    if (!line.empty())
        curve.getPoints(&line.front().x, sizeof(Point), &line.front().y, sizeof(Point));
    return line;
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
        if (const OGRGeometryUniquePtr linear(geometry.getLinearGeometry()); linear)
            takeApart(*linear, shapes);
    }
}

} // namespace

bool VectorLayer::isOpenStreetMap() const
{
    return EQUAL(dataset->GetDriverName(), "OSM");
}

QStringList VectorLayer::fieldNames() const
{
    QStringList names;
    for (int field = 0; field < ogr->GetLayerDefn()->GetFieldCount(); ++field)
        names.append(QString::fromUtf8(ogr->GetLayerDefn()->GetFieldDefn(field)->GetNameRef()));
    return names;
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
    const bool interleaved = isOpenStreetMap();
    if (interleaved)
        dataset->ExecuteSQL(QByteArray("SET interest_layers = ") + ogr->GetName(), nullptr, nullptr);
    const GIntBig expected = interleaved ? -1 : ogr->GetFeatureCount(FALSE);
    ogr->ResetReading();
    GIntBig count = 0;
    double share = 0;
    const auto next = [&] {
        OGRLayer* owner = ogr;
        OGRFeatureUniquePtr feature;
        do
            feature.reset(interleaved ? dataset->GetNextFeature(&owner, &share, nullptr, nullptr)
                                      : ogr->GetNextFeature());
        while (feature && owner != ogr);
        return feature;
    };
    while (const OGRFeatureUniquePtr feature = next()) {
        errors.throwIfDamaged(path);
        if (count++ % 4096 == 0)
            task.report(std::clamp(expected > 0 ? static_cast<double>(count) / static_cast<double>(expected) : share,
                                   0.0, 1.0));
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
        return {text.begin(), text.end()};
    // In a shapefile that is a letter cut in half; elsewhere, a file that breaks its format's rule.
    const QByteArray bytes = text.toByteArray();
    const QString asUtf8 = QString::fromUtf8(bytes);
    const bool isCut = asUtf8.indexOf(QChar::ReplacementCharacter) == asUtf8.size() - 1;
    return (isCut ? asUtf8.chopped(1) : decodeText(bytes, guessEncoding(bytes))).toStdString();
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

} // namespace roadmend
