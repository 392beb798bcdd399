#include "core/importing/TablePositions.h"

#include "core/formats/FileText.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"
#include "core/importing/Columns.h"
#include "core/importing/Placement.h"
#include "core/network/SpatialIndex.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

struct CellPairs {
    QStringList xs;
    QStringList ys;
    /// Compass letters told which is which.
    bool isOrdered = false;
};

/// Splits "49.22N, 17.66E", "49,22 17,66", "(17.66, 49.22)" and "49° 13′ N 17° 40′ E".
CellPairs splitPairs(const QStringList& cells)
{
    static const QRegularExpression wrapping(R"(^[(\[]\s*|\s*[)\]]$|^geo:)");
    static const std::array separators{QRegularExpression(R"((?<=[NSEW])[\s,;/]*(?=\d.*[NSEW]$))"),
                                       QRegularExpression(R"((?<=[\d'"′″°])[\s,;/]+(?=[NSEW]\s*\d))"),
                                       QRegularExpression(R"(\s*[;/]\s*)"),
                                       QRegularExpression(R"(,\s+)"),
                                       QRegularExpression(R"(\s+)"),
                                       QRegularExpression(",")};
    CellPairs pairs{QStringList(cells.size()), QStringList(cells.size())};
    for (qsizetype row = 0; row < cells.size(); ++row) {
        const QString both = cells[row].left(80).remove(wrapping);
        if (parseNumber(both))
            continue;
        for (const QRegularExpression& separator : separators) {
            // A survey form adds the height and the accuracy.
            const QStringList parts = both.split(separator);
            if (parts.size() < 2 || parts.size() > 4 || !parseCoordinate(parts[0]) || !parseCoordinate(parts[1]) ||
                (parts.size() > 2 && !(parts[0].contains('.') && parts[1].contains('.'))))
                continue;
            const bool latitudeFirst = parts[0].contains('N') || parts[0].contains('S');
            pairs.isOrdered = pairs.isOrdered || latitudeFirst || parts[1].contains('N') || parts[1].contains('S');
            pairs.xs[row] = parts[latitudeFirst ? 1 : 0];
            pairs.ys[row] = parts[latitudeFirst ? 0 : 1];
            break;
        }
    }
    return pairs;
}

struct Located {
    std::vector<Shapes> shapes;
    QStringList warnings;
    QString description;
    /// The median distance to a road.
    double metres = std::numeric_limits<double>::infinity();

    bool isNearRoads() const { return metres < 10'000; }
};

class RowLocator {
public:
    RowLocator(const Table& table, const ImportFile& file, const Roads& roads)
        : m_table(table), m_file(file), m_roads(roads)
    {
    }

    Located place(std::vector<Shapes> shapes) const
    {
        std::vector<Point> sample;
        for (Shapes& shape : shapes)
            shape.forEachRun([&](std::span<Point> run) {
                sample.insert(sample.end(), run.begin(), run.begin() + (run.empty() ? 0 : 1));
            });
        if (sample.empty())
            return {std::move(shapes)};
        const Placement placement(m_file.path, {}, m_file.crs, sample, m_roads);
        for (Shapes& shape : shapes)
            placement.toMap(shape);
        // A national table has most rows far away, so those near the roads speak for it.
        std::vector<double> metres;
        for (std::size_t at = 0; at < sample.size(); at += 1 + sample.size() / 2000)
            if (const Point point = placement.toMap(sample[at]);
                m_roads.network->bounds().grown(10'000).contains(point))
                metres.push_back(m_roads.network->index().nearestLink(point).position.distance);
        std::ranges::sort(metres);
        return {std::move(shapes), placement.warnings(), placement.description(),
                metres.empty() ? std::numeric_limits<double>::infinity() : metres[metres.size() / 2]};
    }

    /// "-521,300" is 521 km in a grid, while "49,225" is degrees. Only one of the two lands near the roads.
    Located place(const QStringList& xs, const QStringList& ys) const
    {
        const auto read = [&](LoneMark mark) {
            std::vector<Shapes> shapes(xs.size());
            for (qsizetype row = 0; row < xs.size(); ++row)
                if (const auto x = parseCoordinate(xs[row], mark), y = parseCoordinate(ys[row], mark); x && y)
                    shapes[row].points = {{*x, *y}};
            return place(std::move(shapes));
        };
        Located located = read(LoneMark::Decimal);
        if (!located.isNearRoads() &&
            std::ranges::any_of(xs + ys, [](const QString& cell) { return isAmbiguousNumber(cell); }))
            if (Located other = read(LoneMark::Thousands); other.isNearRoads())
                return other;
        return located;
    }

    /// Where nothing says which number is which, the order that puts the rows on the roads is taken.
    Located placeEitherWay(const CellPairs& pairs, const QString& setting, const QStringList& answers,
                           bool& isSwapped) const
    {
        Located stored = place(pairs.xs, pairs.ys);
        Located swapped = place(pairs.ys, pairs.xs);
        const bool bothFit = stored.isNearRoads() && swapped.isNearRoads() && stored.description == swapped.description;
        if (bothFit && std::max(stored.metres, swapped.metres) < 3 * std::min(stored.metres, swapped.metres) + 20 &&
            pairs.xs != pairs.ys)
            throw OpenQuestion(
                FileText::tr(
                    "In %1 either order of latitude and longitude puts the rows near the roads. Choose their order.")
                    .arg(shownPath(m_file.path)),
                setting, answers);
        isSwapped = bothFit ? swapped.metres < stored.metres
                            : swapped.isNearRoads() && swapped.warnings.size() < stored.warnings.size();
        return isSwapped ? std::move(swapped) : std::move(stored);
    }

    Located placeOneColumn(const QString& column) const
    {
        const QStringList cells = m_table.column(column);
        if (holdsGeometries(column)) {
            std::vector<Shapes> shapes;
            for (const QString& cell : cells)
                shapes.push_back(shapesIn(cell));
            return place(std::move(shapes));
        }
        const CellPairs pairs = splitPairs(cells);
        bool isSwapped = !pairs.isOrdered && m_file.latitudeFirst == true;
        if (pairs.isOrdered || m_file.latitudeFirst)
            return isSwapped ? place(pairs.ys, pairs.xs) : place(pairs.xs, pairs.ys);
        return placeEitherWay(pairs, "order", {"lat-lon", "lon-lat"}, isSwapped);
    }

    bool holdsGeometries(const QString& column) const
    {
        return shareOf(m_table.sample(column, 20), [](const QString& cell) { return !shapesIn(cell).isEmpty(); }) >=
               0.5;
    }

    /// The columns whose numbers could be coordinates near the roads.
    QStringList columnsOfLikelyNumbers() const
    {
        std::array<Box, 2> frames;
        const Box around = m_roads.network->bounds().grown(10'000);
        for (const Point corner : {Point{around.minX, around.minY},
                                   {around.maxX, around.minY},
                                   {around.minX, around.maxY},
                                   {around.maxX, around.maxY}}) {
            frames[0].include(m_roads.projection->toLayer(corner));
            if (const std::optional<LonLat> position = m_roads.projection->toLonLat(corner))
                frames[1].include(Point{position->longitude, position->latitude});
        }
        const auto isLikely = [&](const QString& cell) {
            const std::optional<double> value = parseCoordinate(cell);
            // Whole degrees are ids and counts.
            if (!value || (std::abs(*value) <= 360 && *value == std::round(*value) && cell.size() < 4))
                return false;
            return (!m_file.crs.isEmpty() && std::abs(*value) > 50'000) ||
                   std::ranges::any_of(frames, [&](const Box& frame) {
                       const auto fits = [&](double v) {
                           return (v >= frame.minX && v <= frame.maxX) || (v >= frame.minY && v <= frame.maxY);
                       };
                       return fits(*value) || fits(-*value);
                   });
        };
        QStringList columns;
        for (const QString& name : m_table.header)
            if (const Phrase heading(name); shareOf(m_table.sample(name), isLikely) >= 0.25 &&
                                            !heading.has("column.people") && !heading.has("column.kilometre"))
                columns.append(name);
        return columns;
    }

private:
    const Table& m_table;
    const ImportFile& m_file;
    const Roads& m_roads;
};

bool isFarEnd(const QString& name)
{
    const Phrase heading(name);
    return heading.has("to") || heading.words().endsWith("2");
}

QStringList namedCoordinates(const Table& table, const char* meaning, bool farEnds)
{
    QStringList names = namesMeaning(table.header, meaning);
    names.removeIf([&](const QString& name) {
        return isFarEnd(name) != farEnds ||
               shareOf(table.sample(name), [](const QString& cell) { return parseCoordinate(cell).has_value(); }) < 0.3;
    });
    return names.mid(0, 3);
}

std::pair<QString, QString> guessCoordinates(const Table& table, const RowLocator& locator, const QString& path)
{
    for (const QString& name : table.header)
        if (locator.holdsGeometries(name))
            return {name, {}};
    const QStringList xs = namedCoordinates(table, "column.x", false);
    const QStringList ys = namedCoordinates(table, "column.y", false);
    for (qsizetype index = 0; index < std::min(xs.size(), ys.size()); ++index)
        if (xs[index] != ys[index] &&
            (xs.size() == 1 || locator.place(table.column(xs[index]), table.column(ys[index])).isNearRoads()))
            return {xs[index], ys[index]};
    for (const QString& name : table.header) {
        const CellPairs pairs = splitPairs(table.sample(name, 50));
        if (shareOf(pairs.xs, [](const QString& cell) { return cell.size() > 1; }) >= 0.5 && !isFarEnd(name) &&
            locator.place(pairs.xs, pairs.ys).isNearRoads())
            return {name, {}};
    }
    const QStringList likely = locator.columnsOfLikelyNumbers();
    if (likely.size() > 2)
        throw OpenQuestion(FileText::tr("It is not clear which columns of %1 have the coordinates. Choose among: %2.")
                               .arg(shownPath(path), firstFew(likely)),
                           "x-field", {});
    bool isSwapped = false;
    if (likely.size() == 2 &&
        locator.placeEitherWay({table.column(likely[0]), table.column(likely[1])}, "x-field", likely, isSwapped)
            .isNearRoads())
        return {likely[isSwapped ? 1 : 0], likely[isSwapped ? 0 : 1]};
    return {xs.value(0), xs.isEmpty() ? QString() : ys.value(0)};
}

} // namespace

void locateRows(Records& records, ImportFile& file, const Roads& roads, Reading& reading, QStringList& warnings)
{
    if (records.isLayer)
        return;
    const Table& table = records.table;
    const RowLocator locator(table, file, roads);
    if (!file.xField) {
        auto [x, y] = guessCoordinates(table, locator, file.path);
        if (file.yField == x)
            std::swap(x, y);
        if (y.isEmpty() && namedCoordinates(table, "column.x", false).contains(x) &&
            file.yField.value_or(QString()).isEmpty())
            x.clear();
        file.xField = x;
        file.yField = file.yField.value_or(y);
    }
    const QString x = settleColumn(file.xField, table, file.path, {});
    const QString y = settleColumn(file.yField, table, file.path, [&] {
        QStringList others = namedCoordinates(table, "column.y", false) + locator.columnsOfLikelyNumbers();
        others.removeAll(x);
        return parseCoordinate(table.sample(x).value(0)) ? others.value(0) : QString();
    });
    if (x.isEmpty())
        return;
    Located located = y.isEmpty() ? locator.placeOneColumn(x) : locator.place(table.column(x), table.column(y));
    records.shapes = std::move(located.shapes);
    records.positionFields = {x, y};
    warnings += located.warnings;
    reading.addColumn("x-field", y.isEmpty() ? FileText::tr("Position") : FileText::tr("X or longitude"), table, x);
    reading.addColumn("y-field", FileText::tr("Y or latitude"), table, y);
    reading.add("crs", FileText::tr("Coordinate system"), located.description);

    const QString endX = namedCoordinates(table, "column.x", true).value(0);
    const QString endY = namedCoordinates(table, "column.y", true).value(0);
    if (!endX.isEmpty() && !endY.isEmpty() && endX != x && endX != endY) {
        records.ends = locator.place(table.column(endX), table.column(endY)).shapes;
        records.positionFields += {endX, endY};
        reading.add({}, FileText::tr("End of the stretch"), endX + ", " + endY);
    }
}

} // namespace roadmend
