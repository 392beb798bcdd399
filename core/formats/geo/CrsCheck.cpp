#include "core/formats/geo/CrsCheck.h"

#include "core/formats/FileText.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/geo/Transformer.h"

#include <QFileInfo>
#include <QtMath>

#include <ogr_spatialref.h>

namespace roadmend {
namespace {

constexpr std::array allAxes{Axes::AsStored, Axes::Swapped, Axes::Negated, Axes::SwappedAndNegated};
constexpr Box degreesRange{-180, -90, 360, 90};
/// Czechia and Slovakia in EPSG:5514.
constexpr Box krovakRange{-950'000, -1'350'000, -150'000, -920'000};
constexpr Box utmRange{150'000, 0, 850'000, 10'000'000};

bool isInside(const Box& inner, const Box& outer)
{
    return outer.contains({inner.minX, inner.minY}) && outer.contains({inner.maxX, inner.maxY});
}

CrsReading reading(const QString& crs, const QString& wkt, Axes axes)
{
    return {crs, axes, describeReading(wkt, axes)};
}

/// The systems whose numbers give them away.
std::vector<CrsReading> readingsByRange(const Box& bounds, Point typical)
{
    if (isInside(bounds, degreesRange))
        return {reading("EPSG:4326", wgs84Wkt(), Axes::AsStored)};
    if (isInside({bounds.minY, bounds.minX, bounds.maxY, bounds.maxX}, degreesRange))
        return {reading("EPSG:4326", wgs84Wkt(), Axes::Swapped)};
    for (const Axes axes : allAxes)
        if (krovakRange.contains(turned(typical, axes)))
            return {reading("EPSG:5514", wktFromUserInput("EPSG:5514"), axes)};
    return {};
}

/// Files that are delivered together mostly share a CRS.
void addReadingOfNeighbours(const QString& path, Point typical, std::vector<CrsReading>& readings)
{
    for (const QFileInfo& prj : QFileInfo(path).dir().entryInfoList({"*.prj"}, QDir::Files).mid(0, 20)) {
        OGRSpatialReference crs;
        const GdalErrors quiet;
        crs.importFromWkt(readVirtualFile(prj.filePath(), 100'000).constData());
        if (const QString wkt = wktOf(&crs); !wkt.isEmpty() && crs.IsProjected() && fitsCrs(typical, wkt)) {
            const bool hasCode = crs.AutoIdentifyEPSG() == OGRERR_NONE && crs.GetAuthorityCode(nullptr);
            readings.push_back(
                reading(hasCode ? QStringLiteral("EPSG:") + crs.GetAuthorityCode(nullptr) : wkt, wkt, Axes::AsStored));
            return;
        }
    }
}

[[noreturn]] void throwMissingCrs(const QString& path, Point typical, std::vector<CrsReading> readings)
{
    if (readings.empty())
        addReadingOfNeighbours(path, typical, readings);
    QString hint;
    if (!readings.empty())
        hint = FileText::tr("It is probably %1.").arg(readings.front().description);
    else if (utmRange.contains(typical))
        hint = FileText::tr("The numbers look like UTM, whose zone they do not reveal.");
    throw UnclearCrs(
        FileText::tr("%1 does not say which coordinate system it uses (a shapefile needs its .prj), and "
                     "has positions such as %2, %3. %4 Give its EPSG code, or “local” for a plain grid in metres.")
            .arg(shownPath(path), QString::number(typical.x, 'g', 8), QString::number(typical.y, 'g', 8), hint)
            .simplified(),
        readings);
}

/// In degrees. A .prj names no area, so then it is the surroundings of the projection's own centre.
Box areaOfUse(const OGRSpatialReference& crs)
{
    Box area;
    if (crs.GetAreaOfUse(&area.minX, &area.minY, &area.maxX, &area.maxY, nullptr) && area.minX >= -180) {
        area.maxX += area.maxX < area.minX ? 360 : 0;
        return area;
    }
    const QByteArray method(crs.GetAttrValue("PROJECTION"));
    if (method.startsWith("Krovak"))
        return {12, 47.7, 22.6, 51.1};
    if (method == SRS_PT_TRANSVERSE_MERCATOR) {
        const double meridian = crs.GetNormProjParm(SRS_PP_CENTRAL_MERIDIAN) + crs.GetPrimeMeridian();
        return {meridian - 15, -85, meridian + 15, 85};
    }
    return {-180, -90, 180, 90};
}

} // namespace

Point turned(Point stored, Axes axes)
{
    if (axes == Axes::Swapped || axes == Axes::SwappedAndNegated)
        std::swap(stored.x, stored.y);
    return axes == Axes::Negated || axes == Axes::SwappedAndNegated ? Point{-stored.x, -stored.y} : stored;
}

QString describeReading(const QString& wkt, Axes axes)
{
    const std::array<QString, 4> forms{QStringLiteral("%1"), FileText::tr("%1, with x and y swapped"),
                                       FileText::tr("%1, with the signs changed"),
                                       FileText::tr("%1, with x and y swapped and the signs changed")};
    return forms[static_cast<int>(axes)].arg(crsName(wkt));
}

Point typicalPoint(std::span<const Point> points)
{
    const auto median = [&](double Point::* coordinate) {
        std::vector<double> values(points.size());
        std::ranges::transform(points, values.begin(), coordinate);
        std::ranges::nth_element(values, values.begin() + std::ssize(values) / 2);
        return values[values.size() / 2];
    };
    return points.empty() ? Point{} : Point{median(&Point::x), median(&Point::y)};
}

bool fitsCrs(Point point, const QString& wkt)
{
    const OGRSpatialReference crs = crsFromWkt(wkt);
    Point position = point;
    if (crs.IsProjected()) {
        OGRSpatialReference datum;
        datum.CopyGeogCSFrom(&crs);
        position = Transformer(wkt, wktOf(&datum), point).forward(point);
    }
    const double degreesPerUnit = qRadiansToDegrees(crs.GetAngularUnits());
    position = {position.x * degreesPerUnit, position.y * degreesPerUnit};
    if (!degreesRange.contains(position))
        return false;
    // Countries use one UTM zone well beyond its strip, but nobody uses a grid far to its north or south.
    const Box area = areaOfUse(crs).grown(1);
    const double eastWest = crs.GetUTMZone() != 0 ? 12 : 1;
    const double offCentre = std::remainder(position.x + crs.GetPrimeMeridian() - area.centre().x, 360);
    return std::abs(offCentre) <= area.width() / 2 + eastWest && position.y >= area.minY && position.y <= area.maxY;
}

void checkCrs(std::span<const Point> points, const QString& wkt, const QString& path)
{
    const Box bounds = boundsOf(points);
    const Point typical = typicalPoint(points);
    if (wkt.isEmpty())
        throwMissingCrs(path, typical, readingsByRange(bounds, typical));

    const OGRSpatialReference crs = crsFromWkt(wkt);
    const bool degreesAsMetres = crs.IsProjected() && isInside(bounds, degreesRange) && bounds.width() < 60;
    // In Web Mercator those numbers are in the open South Atlantic.
    const bool krovakAsMercator =
        crsName(wkt).contains("Mercator") && !crsName(wkt).contains("Transverse") && isInside(bounds, krovakRange);
    const bool isOtherSystem = degreesAsMetres || krovakAsMercator;
    if (!isOtherSystem && fitsCrs(typical, wkt))
        return;
    std::vector<CrsReading> readings;
    for (const Axes axes : allAxes)
        if (!isOtherSystem && fitsCrs(turned(typical, axes), wkt) && (crs.IsProjected() || axes == Axes::Swapped))
            readings.push_back(reading({}, wkt, axes));
    if (readings.empty())
        readings = readingsByRange(bounds, typical);
    if (!readings.empty() &&
        (crs.IsProjected() || readings.front().crs != "EPSG:4326" || readings.front().axes != Axes::AsStored))
        throw UnclearCrs(FileText::tr("%1 is said to be in %2, but positions such as %3, %4 do not fit that. It is "
                                      "probably %5. Choose the coordinate system that it really uses.")
                             .arg(shownPath(path), crsName(wkt), QString::number(typical.x, 'g', 8),
                                  QString::number(typical.y, 'g', 8), readings.front().description),
                         readings);
    if (crs.IsGeographic() && !degreesRange.contains(typical))
        throw UnclearCrs(
            FileText::tr("%1 is said to be in degrees, but has positions such as %2, %3. Choose the "
                         "coordinate system that it really uses.")
                .arg(shownPath(path), QString::number(typical.x, 'g', 8), QString::number(typical.y, 'g', 8)),
            {});
}

} // namespace roadmend
