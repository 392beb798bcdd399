#include "ui/cartography/Territory.h"

#include "core/network/SpatialIndex.h"

#include <array>
#include <utility>

namespace roadmend {
namespace {

/// Values at the corners of square cells.
struct Field {
    Point origin;
    double cell;
    int columns;
    int rows;
    std::vector<float> values = std::vector<float>(static_cast<std::size_t>(columns) * rows, 1e6F);

    float& at(int column, int row) { return values[row * columns + column]; }

    /// Gives the corners round `point` their distance to it, in cells.
    void seed(Point point)
    {
        const double x = (point.x - origin.x) / cell;
        const double y = (point.y - origin.y) / cell;
        if (x < 0 || y < 0 || x >= columns - 1 || y >= rows - 1)
            return;
        for (const int row : {static_cast<int>(y), static_cast<int>(y) + 1})
            for (const int column : {static_cast<int>(x), static_cast<int>(x) + 1})
                at(column, row) = std::min<float>(at(column, row), distance({x, y}, {1.0 * column, 1.0 * row}));
    }

    /// Spreads the seeded distances by a chamfer sweep in each direction.
    void spread()
    {
        for (int sweep = 0; sweep < 2; ++sweep) {
            for (int row = 1; row < rows; ++row)
                for (int column = 1; column < columns - 1; ++column)
                    at(column, row) =
                        std::min({at(column, row), at(column - 1, row) + 0.96F, at(column, row - 1) + 0.96F,
                                  std::min(at(column - 1, row - 1), at(column + 1, row - 1)) + 1.37F});
            std::ranges::reverse(values);
        }
    }
};

/// The outlines where the field turns positive, by marching squares. Its border must not be positive.
std::vector<std::vector<Point>> contours(Field& field)
{
    // Edge 2i leads from corner i to the east, and edge 2i + 1 to the north.
    const int columns = field.columns;
    std::vector<int> next(2 * field.values.size(), none);
    for (int corner = 0; corner < columns * (field.rows - 1) - 1; ++corner) {
        const std::array corners{corner, corner + 1, corner + columns + 1, corner + columns};
        const std::array edges{2 * corner, 2 * corner + 3, 2 * (corner + columns), 2 * corner + 1};
        const auto inside = [&](int side) { return field.values[corners[side % 4]] > 0; };
        for (int side = 0; side < 4; ++side) {
            if (!inside(side) || inside(side + 1))
                continue;
            int exit = side + 1;
            while (!inside(exit + 1))
                ++exit;
            next[edges[side]] = edges[exit % 4];
        }
    }
    std::vector<std::vector<Point>> rings;
    for (int start = 0; start < std::ssize(next); ++start) {
        std::vector<Point> ring;
        for (int edge = start; next[edge] != none; edge = std::exchange(next[edge], none)) {
            const int corner = edge / 2;
            const bool north = edge % 2 == 1;
            const double here = field.values[corner];
            const double share = here / (here - field.values[corner + (north ? columns : 1)]);
            const int row = corner / columns;
            ring.push_back({field.origin.x + field.cell * (corner % columns + (north ? 0 : share)),
                            field.origin.y + field.cell * (row + (north ? share : 0))});
        }
        if (!ring.empty())
            rings.push_back(std::move(ring));
    }
    return rings;
}

std::vector<Point> smoothed(const std::vector<Point>& ring)
{
    std::vector<Point> result;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point between = interpolate(ring[(i + ring.size() - 1) % ring.size()], ring[(i + 1) % ring.size()], 0.5);
        result.push_back(interpolate(ring[i], between, 0.5));
    }
    return result;
}

/// Calls `visit` with points at most about `step` apart, and whether each is in the line's first half.
template <typename Visit>
void walkLine(std::span<const Point> line, double step, Visit visit)
{
    const double length = polylineLength(line);
    double walked = 0;
    double due = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double segment = distance(line[i - 1], line[i]);
        while (due < walked + segment) {
            visit(interpolate(line[i - 1], line[i], (due - walked) / segment), 2 * due < length);
            due += step;
        }
        walked += segment;
    }
    visit(line.back(), false);
}

} // namespace

double territoryReach(const RoadNetwork& network)
{
    const Box& mainPiece = network.pieces().front().bounds;
    const double roadSpacing = std::pow(std::max(mainPiece.width(), mainPiece.height()), 2) /
                               std::max(1.0, network.pieces().front().lengthMetres);
    return std::clamp(0.5 * roadSpacing, 40.0, 2000.0);
}

Territory findTerritory(const Partition& partition, std::span<const NodeId> nodes)
{
    const RoadNetwork& network = partition.network();
    const PartId part = partition.partOf(nodes.front());
    const double reach = territoryReach(network);

    Box area;
    const CutNetwork& cut = partition.cut();
    const auto forEachPiece = [&](LinkId link, const auto& visit) {
        for (double share = 0; share < 1;) {
            const CutNetwork::Edge edge = cut.edge(cut.edgeAt(link, share));
            if (edge.stretch.isWholeLink())
                visit(edge, network.line(link));
            else
                visit(edge, lineOf(network, edge.stretch));
            share = edge.stretch.to > share ? edge.stretch.to : 1;
        }
    };
    const auto includeOwn = [&](const CutNetwork::Edge& edge, std::span<const Point> line) {
        if (partition.partOf(edge.from) == part || partition.partOf(edge.to) == part)
            area.include(boundsOf(line));
    };
    for (const NodeId node : nodes) {
        if (node >= network.nodeCount())
            forEachPiece(cut.spotOf(node).link, includeOwn);
        else
            for (const Arc& arc : network.arcs(node))
                forEachPiece(arc.link, includeOwn);
    }
    Territory territory;
    territory.anchor = cut.node(
        *std::ranges::min_element(nodes, {}, [&](NodeId node) { return distance(cut.node(node), area.centre()); }));
    if (area.isEmpty())
        return territory;
    constexpr double mostCells = 320;
    const double cell = std::max(reach / 7, std::max(area.width(), area.height()) / mostCells);
    const double reachCells = std::max(reach / cell, 1.5);
    area = area.grown((reachCells + 3) * cell);

    Field own{{area.minX, area.minY},
              cell,
              static_cast<int>(area.width() / cell) + 2,
              static_cast<int>(area.height() / cell) + 2};
    Field other = own;
    for (const LinkId link : network.index().linksIn(area)) {
        forEachPiece(link, [&](const CutNetwork::Edge& edge, std::span<const Point> line) {
            const bool ownsFrom = partition.partOf(edge.from) == part;
            const bool ownsTo = partition.partOf(edge.to) == part;
            walkLine(line, cell / 2,
                     [&](Point point, bool firstHalf) { ((firstHalf ? ownsFrom : ownsTo) ? own : other).seed(point); });
        });
    }
    own.spread();
    other.spread();
    for (std::size_t i = 0; i < own.values.size(); ++i)
        own.values[i] = std::min<float>(reachCells - own.values[i], (other.values[i] - own.values[i]) / 2);

    for (const std::vector<Point>& ring : contours(own)) {
        territory.rings.push_back(smoothed(smoothed(ring)));
        territory.rings.back().push_back(territory.rings.back().front());
        territory.bounds.include(boundsOf(ring));
    }
    return territory;
}

} // namespace roadmend
