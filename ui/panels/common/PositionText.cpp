#include "ui/panels/common/PositionText.h"

#include "core/formats/text/Numbers.h"

#include <QRegularExpression>

#include <cmath>

namespace roadmend {
namespace {

std::optional<Point> onMap(const Projection& projection, const QString& latitude, const QString& longitude)
{
    const std::optional<double> north = parseCoordinate(latitude);
    const std::optional<double> east = parseCoordinate(longitude);
    if (!north || !east || std::abs(*north) > 90 || std::abs(*east) > 180)
        return std::nullopt;
    return projection.fromLonLat({*east, *north});
}

} // namespace

std::vector<Point> positionsIn(const QString& text, const Projection& projection)
{
    static const QRegularExpression grid(R"(^X ?(-?\d+(?:\.\d+)?)[,; ]+Y ?(-?\d+(?:\.\d+)?)$)");
    static const QRegularExpression lettersAfter(R"(^(\d[^A-Z]*[NSEW])[,; ]*(\d[^A-Z]*[NSEW])$)");
    static const QRegularExpression lettersBefore(R"(^([NSEW] ?\d[^A-Z]*?)[,; ]*([NSEW] ?\d[^A-Z]*)$)");
    // Both need a fraction, so that "490 15.2" stays a road and its kilometre.
    static const QRegularExpression bare(R"(^(GEO:)?(-?\d+[.,]\d+)[,; ]+(-?\d+[.,]\d+)(?:[;?].*)?$)");
    const QString plain = text.left(120).simplified().toUpper();
    std::vector<Point> points;
    const auto add = [&points](const std::optional<Point>& point) {
        if (point && std::isfinite(point->x) && std::isfinite(point->y))
            points.push_back(*point);
    };
    if (const QRegularExpressionMatch match = grid.match(plain); match.hasMatch())
        add(projection.toMap({match.captured(1).toDouble(), match.captured(2).toDouble()}));
    for (const QRegularExpressionMatch& match : {lettersAfter.match(plain), lettersBefore.match(plain)}) {
        const auto isLatitude = [&match](int part) {
            return match.captured(part).contains(u'N') || match.captured(part).contains(u'S');
        };
        if (isLatitude(1) != isLatitude(2))
            add(onMap(projection, match.captured(isLatitude(1) ? 1 : 2), match.captured(isLatitude(1) ? 2 : 1)));
    }
    if (const QRegularExpressionMatch match = bare.match(plain); match.hasMatch()) {
        add(onMap(projection, match.captured(2), match.captured(3)));
        if (match.capturedLength(1) == 0)
            add(onMap(projection, match.captured(3), match.captured(2)));
    }
    return points;
}

} // namespace roadmend
