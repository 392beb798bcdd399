#include "ui/printing/Position.h"

namespace roadmend {
namespace {

/// With a point in every language, since navigators accept nothing else.
QString degreesText(double degrees)
{
    return QString::number(degrees, 'f', 5);
}

} // namespace

QString positionText(const Projection& projection, Point at)
{
    const std::optional<LonLat> place = projection.toLonLat(at);
    if (!place)
        return QStringLiteral("x %1, y %2").arg(QString::number(at.x, 'f', 0), QString::number(at.y, 'f', 0));
    return QStringLiteral("%1%2, %3%4")
        .arg(degreesText(std::abs(place->latitude)), place->latitude < 0 ? "S" : "N",
             degreesText(std::abs(place->longitude)), place->longitude < 0 ? "W" : "E");
}

QString geoLink(const Projection& projection, Point at)
{
    const std::optional<LonLat> place = projection.toLonLat(at);
    return place ? QStringLiteral("geo:%1,%2").arg(degreesText(place->latitude), degreesText(place->longitude))
                 : QString();
}

} // namespace roadmend
