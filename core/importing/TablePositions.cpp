#include "core/importing/TablePositions.h"

#include "core/formats/text/Numbers.h"
#include "core/importing/Placement.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

/// Splits "49.22N, 17.66E", "49,22 17,66" and "POINT (17.66 49.22)".
void splitPairs(QStringList& first, QStringList& second)
{
    static const QRegularExpression wrapping("^[A-Za-z ]*[(\\[]\\s*|\\s*[)\\]]$");
    static const std::array separators{QRegularExpression("\\s*;\\s*|,?\\s+"), QRegularExpression(",\\s+"),
                                       QRegularExpression(",")};
    for (qsizetype row = 0; row < first.size(); ++row) {
        const QString both = first[row].remove(wrapping);
        for (const QRegularExpression& separator : separators) {
            if (const QStringList parts = both.split(separator); parts.size() == 2) {
                const bool latitudeFirst = parts[0].contains('N') || parts[0].contains('S');
                first[row] = parts[latitudeFirst ? 1 : 0];
                second[row] = parts[latitudeFirst ? 0 : 1];
                break;
            }
        }
    }
}

} // namespace

std::vector<std::optional<Point>> positionsOf(const Table& table, const QString& xField, const QString& yField,
                                              const QString& givenCrs, const Roads& roads, const QString& path,
                                              QStringList& warnings)
{
    QStringList xs = table.column(xField);
    QStringList ys = table.column(yField);
    if (yField.isEmpty())
        splitPairs(xs, ys);
    std::vector<std::optional<Point>> best;
    QStringList bestWarnings;
    int bestHits = -1;
    // "-521,300" is 521 km in a grid, while "49,225" is degrees. Only one of the two lands near the roads.
    for (const LoneMark mark : {LoneMark::Decimal, LoneMark::Thousands}) {
        std::vector<std::optional<Point>> positions(table.rows.size());
        std::vector<Point> sample;
        for (qsizetype row = 0; row < xs.size(); ++row) {
            const std::optional<double> x = parseCoordinate(xs[row], mark);
            const std::optional<double> y = parseCoordinate(ys[row], mark);
            if (x && y)
                positions[row] = sample.emplace_back(Point{*x, *y});
        }
        const Placement placement(path, {}, givenCrs, sample, roads);
        if (placement.hits() > bestHits) {
            for (std::optional<Point>& position : positions) {
                if (position)
                    position = placement.toMap(*position);
                if (position && !isFinite(*position))
                    position.reset();
            }
            best = std::move(positions);
            bestWarnings = placement.warnings();
            bestHits = placement.hits();
        }
        if (std::ranges::none_of(xs + ys, [](const QString& cell) { return isAmbiguousNumber(cell); }))
            break;
    }
    warnings += bestWarnings;
    return best;
}

} // namespace roadmend
