#include "core/importing/roads/PostReader.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"
#include "core/importing/Columns.h"
#include "core/importing/Records.h"
#include "core/importing/RoadPath.h"
#include "core/importing/TablePositions.h"
#include "core/importing/roads/Measures.h"
#include "core/network/RoadNumbers.h"

#include <QFileInfo>

#include <map>

namespace roadmend {
namespace {

constexpr double postToRoadMetres = 60;

struct Post {
    double value;
    NearestLink position;
};

struct BetweenPosts {
    std::string road;
    double from;
    double to;
    RoadPath path;
};

bool mayBeRoad(const Link& link, const std::string& road)
{
    return road.empty() || link.number.empty() || !matchRoadNumber(road, {&link.number, 1}).empty();
}

/// At a junction, the nearest link may be another road.
NearestLink placePost(const RoadNetwork& network, Point at, const std::string& road)
{
    NearestLink best;
    for (const LinkId link : network.index().linksIn(Box{at.x, at.y, at.x, at.y}.grown(postToRoadMetres)))
        if (const LinePosition position = nearestOnLine(network.line(link), at);
            position.distance <= std::min(postToRoadMetres, best.position.distance) &&
            mayBeRoad(network.link(link), road))
            best = {link, position};
    return best;
}

std::vector<BetweenPosts> joinPosts(std::map<std::string, std::vector<Post>>& posts, const RoadNetwork& network,
                                    const Task& task)
{
    std::vector<BetweenPosts> pairs;
    for (auto& [number, onRoad] : posts) {
        task.report(0.9);
        const std::string& road = number;
        std::ranges::stable_sort(onRoad, {}, &Post::value);
        for (std::size_t at = 1; at < onRoad.size(); ++at) {
            const Post& a = onRoad[at - 1];
            const Post& b = onRoad[at];
            const double mostMetres = 2000 + 4 * distance(a.position.position.at, b.position.position.at);
            std::optional<RoadPath> path = pathBetween(network, a.position, b.position, mostMetres,
                                                       [&](const Link& link) { return mayBeRoad(link, road); });
            if (path && path->metres > 0 && b.value > a.value)
                pairs.push_back({road, a.value, b.value, std::move(*path)});
        }
    }
    return pairs;
}

void appendRunsBetween(std::vector<KilometreRun>& runs, const BetweenPosts& pair, double kmPerUnit,
                       const RoadNetwork& network)
{
    double passed = 0;
    const auto kmHere = [&] { return kmPerUnit * std::lerp(pair.from, pair.to, passed / pair.path.metres); };
    for (const MeasuredStretch& stretch : pair.path.stretches) {
        KilometreRun run{stretch.link, stretch.from, stretch.to, kmHere(), 0, pair.road};
        passed += std::abs(stretch.to - stretch.from) * network.link(stretch.link).lengthMetres;
        run.toKm = kmHere();
        if (run.from > run.to)
            run = {run.link, run.to, run.from, run.toKm, run.fromKm, pair.road};
        runs.push_back(std::move(run));
    }
}

} // namespace

std::vector<KilometreRun> readKilometrePosts(RoadSource& source, Roads& roads, RoadFacts& facts, const Task& task)
{
    KilometrePosts& choice = source.posts;
    const RoadNetwork& network = *roads.network;
    choice.path = QFileInfo(choice.path).absoluteFilePath();
    ImportFile file{choice.path, choice.layer};
    FileFacts found;
    Reading unshown;
    constexpr std::array meanings{"column.kilometre", "column.number", "column.x", "column.y"};
    std::vector<Records> layers = readRecords(file, {meanings, {GeometryKind::Points, GeometryKind::Mixed}}, roads,
                                              found, roads.warnings, task.stage(0, 0.8));
    const auto hasPosts = [](const Records& layer) {
        return !nameMeaning(layer.table.header, "column.kilometre").isEmpty();
    };
    Records& records = std::ranges::any_of(layers, hasPosts) ? *std::ranges::find_if(layers, hasPosts) : layers.front();
    const Table& table = records.table;
    facts.postFields = table.header;
    locateRows(records, file, roads, unshown, roads.warnings);
    const QString kmField = settleColumn(choice.kmField, table, choice.path, [&] {
        return columnMeaning(table, "column.kilometre",
                             [](const QString& cell) { return parseMeasure(cell).has_value(); });
    });
    const QString numberField = settleColumn(choice.numberField, table, choice.path,
                                             [&] { return nameMeaning(table.header, "column.number"); });
    if (kmField.isEmpty())
        throw OpenQuestion(FileText::tr("It is not clear which field of %1 has the kilometres. Choose one of: %2.")
                               .arg(shownPath(choice.path), firstFew(table.header, 40)),
                           "km-posts-field", {});
    roads.reading.addColumn("km-posts-field", FileText::tr("Kilometre of a post"), table, kmField);
    roads.reading.addColumn("km-posts-road-field", FileText::tr("Road of a post"), table, numberField);

    const QStringList values = table.column(kmField);
    const QStringList numbers = table.column(numberField);
    std::map<std::string, std::vector<Post>> posts;
    int unused = 0;
    for (qsizetype row = 0; row < values.size(); ++row) {
        const std::optional<double> value = parseMeasure(values[row]);
        const std::string road = numbers[row].toStdString();
        const bool hasPoint = row < std::ssize(records.shapes) && !records.shapes[row].points.empty();
        const NearestLink position =
            hasPoint ? placePost(network, records.shapes[row].points.front(), road) : NearestLink();
        if (value && position.link != none)
            posts[road.empty() ? network.link(position.link).number : road].push_back({*value, position});
        else
            ++unused;
    }
    const std::vector<BetweenPosts> pairs = joinPosts(posts, network, task);
    std::vector<double> unitsPerKm;
    unitsPerKm.reserve(pairs.size());
    for (const BetweenPosts& pair : pairs)
        unitsPerKm.push_back(1000 * (pair.to - pair.from) / pair.path.metres);
    const std::optional<MeasureUnit> unit = judgeMeasureUnit(unitsPerKm);
    source.measureUnit = source.measureUnit ? source.measureUnit : unit;
    const double kmPerUnit = kmPer(unit.value_or(source.measureUnit.value_or(MeasureUnit::Kilometres)));
    std::vector<KilometreRun> runs;
    for (const BetweenPosts& pair : pairs) {
        const double km = pair.path.metres / 1000;
        if (std::abs(kmPerUnit * (pair.to - pair.from) - km) <= 0.1 + 0.3 * km)
            appendRunsBetween(runs, pair, kmPerUnit, network);
        else
            ++unused;
    }
    if (runs.empty())
        roads.warnings.append(FileText::tr("No two posts of %1 follow each other on a road, so it gives no kilometres.")
                                  .arg(QFileInfo(choice.path).fileName()));
    else if (unused > 0)
        roads.warnings.append(
            FileText::tr("%n kilometre post(s) lie off their road, or do not fit their neighbours. The "
                         "road has no kilometres there.",
                         nullptr, unused));
    return runs;
}

} // namespace roadmend
