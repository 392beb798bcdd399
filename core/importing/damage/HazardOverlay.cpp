#include "core/importing/damage/HazardOverlay.h"

#include "core/formats/Limits.h"
#include "core/formats/raster/RasterFile.h"
#include "core/importing/PreparedPolygon.h"
#include "core/network/SpatialIndex.h"
#include "core/network/building/Crossing.h"

#include <QCache>

namespace roadmend {
namespace {

/// Less than this is a hazard that only touches a road, as one drawn up to a junction does.
constexpr double touchMetres = 0.1;
/// A line this close to a road, and parallel to it, is a drawing of that road.
constexpr double alongsideMetres = 10;

double lengthOf(const std::vector<Stretch>& stretches)
{
    double metres = 0;
    for (const Stretch stretch : stretches)
        metres += stretch.to - stretch.from;
    return metres;
}

std::vector<Stretch> stretchesAlongside(std::span<const Point> road, std::span<const Point> hazard)
{
    const Box reach = boundsOf(hazard).grown(alongsideMetres);
    std::vector<Stretch> stretches;
    double start = 0;
    for (std::size_t at = 1; at < road.size(); ++at) {
        const double metres = distance(road[at - 1], road[at]);
        const int steps = boundsOf(road.subspan(at - 1, 2)).intersects(reach)
                              ? static_cast<int>(std::ceil(metres / alongsideMetres))
                              : 0;
        LinePosition before = steps > 0 ? nearestOnLine(hazard, road[at - 1]) : LinePosition();
        for (int step = 1; step <= steps; ++step) {
            const LinePosition after = nearestOnLine(hazard, interpolate(road[at - 1], road[at], 1.0 * step / steps));
            // Along a side road, or beyond the hazard's end, the nearest point of the hazard hardly moves.
            if (std::max(before.distance, after.distance) <= alongsideMetres &&
                distance(before.at, after.at) >= 0.9 * metres / steps)
                stretches.push_back({start + metres * (step - 1) / steps, start + metres * step / steps});
            before = after;
        }
        start += metres;
    }
    return stretches;
}

std::vector<Stretch> crossingsBetweenEnds(std::span<const Point> road, std::span<const Point> hazard, double clearance)
{
    const Box bounds = boundsOf(road);
    std::vector<Stretch> spots;
    for (std::size_t edge = 1; edge < hazard.size(); ++edge) {
        for (std::size_t at = 1; at < road.size() && boundsOf(hazard.subspan(edge - 1, 2)).intersects(bounds); ++at) {
            if (const auto crossing = crossingOf(road[at - 1], road[at], hazard[edge - 1], hazard[edge])) {
                const Point point = interpolate(road[at - 1], road[at], crossing->first);
                const double along = polylineLength(road.first(at)) + distance(road[at - 1], point);
                if (std::min(distance(point, road.front()), distance(point, road.back())) > clearance)
                    spots.push_back({along, along});
            }
        }
    }
    return spots;
}

/// Reads a raster in square tiles, only where it is asked.
class TileReader {
public:
    explicit TileReader(const RasterFile& raster) : m_raster(raster), m_cells(raster.cells()) {}

    double valueAt(Point cell)
    {
        if (cell.x < 0 || cell.y < 0 || cell.x >= m_cells.width() || cell.y >= m_cells.height())
            return std::numeric_limits<double>::quiet_NaN();
        const int column = static_cast<int>(cell.x);
        const int row = static_cast<int>(cell.y);
        const QRect tile = QRect(column - column % side, row - row % side, side, side) & m_cells;
        const std::pair key(tile.x(), tile.y());
        if (!m_tiles.contains(key))
            m_tiles.insert(key, new std::vector<double>(m_raster.values(tile, tile.size())));
        return (*m_tiles[key])[(row % side) * tile.width() + column % side];
    }

private:
    static constexpr int side = 64;
    const RasterFile& m_raster;
    QRect m_cells;
    QCache<std::pair<int, int>, std::vector<double>> m_tiles{4096};
};

/// Collects stretches, and joins those that follow each other.
class Overlay {
public:
    Overlay(const RoadNetwork& network, double reachMetres) : m_network(network), m_reachMetres(reachMetres) {}

    void add(LinkId link, const std::vector<Stretch>& stretches)
    {
        const double metres = stretches.empty() ? 0 : std::max(polylineLength(m_network.line(link)), touchMetres);
        for (const Stretch stretch : stretches) {
            if (!found.empty() && found.back().link == link && std::abs(found.back().to * metres - stretch.from) < 1e-6)
                found.back().to = stretch.to / metres;
            else
                found.push_back({link, stretch.from / metres, stretch.to / metres});
        }
    }

    void addPoint(Point point)
    {
        if (const NearestLink nearest = m_network.index().nearestLink(point, m_reachMetres); nearest.link != none)
            add(nearest.link, {{nearest.position.metresAlong, nearest.position.metresAlong}});
    }

    /// A line is a drawing of the closed road, or a barrier across roads. Neither closes the other roads at a junction.
    void addLine(std::span<const Point> hazard)
    {
        const std::vector<LinkId> nearby = m_network.index().linksIn(boundsOf(hazard).grown(alongsideMetres));
        std::vector<LinkId> followed;
        for (const LinkId link : nearby) {
            const std::vector<Stretch> alongside = stretchesAlongside(m_network.line(link), hazard);
            if (lengthOf(alongside) > std::min(2 * alongsideMetres, 0.8 * m_network.link(link).lengthMetres)) {
                add(link, alongside);
                followed.push_back(link);
            }
        }
        bool crossesRoad = false;
        for (const LinkId link : nearby) {
            if (std::ranges::find(followed, link) != followed.end())
                continue;
            const std::vector<Stretch> spots =
                crossingsBetweenEnds(m_network.line(link), hazard, followed.empty() ? touchMetres : alongsideMetres);
            add(link, spots);
            crossesRoad = crossesRoad || !spots.empty();
        }
        if (followed.empty() && !crossesRoad)
            addPoint(std::ranges::min(hazard, {}, [&](Point point) {
                return m_network.index().nearestLink(point, m_reachMetres).position.distance;
            }));
    }

    void addPolygon(const PreparedPolygon& polygon)
    {
        for (const LinkId link : m_network.index().linksIn(polygon.bounds()))
            if (const std::vector<Stretch> inside = polygon.stretchesInside(m_network.line(link));
                lengthOf(inside) > touchMetres && m_network.link(link).roadClass != RoadClass::Ferry)
                add(link, inside);
    }

    std::vector<LinkStretch> found;

private:
    const RoadNetwork& m_network;
    double m_reachMetres;
};

/// The shares of the way from one grid position to another at which it enters a new cell, with 0 and 1.
void listCellEdges(Point from, Point to, std::vector<double>& shares)
{
    constexpr double mostCells = 5000;
    shares = {0, 1};
    for (const auto& [start, end] : {std::pair(from.x, to.x), std::pair(from.y, to.y)}) {
        const double step = std::ceil(std::abs(end - start) / mostCells);
        const double first = std::floor(std::min(start, end)) + 1;
        for (int count = 0; count < mostCells && first + count * step < std::max(start, end); ++count)
            shares.push_back((first + count * step - start) / (end - start));
    }
    std::ranges::sort(shares);
}

std::vector<Stretch> stretchesOverCells(std::span<const Point> line, const RasterFile& raster, TileReader& reader,
                                        double above)
{
    // Over this length a straight road is straight in the grid too.
    constexpr double straightMetres = 500;
    std::vector<Stretch> wet;
    std::vector<double> shares;
    double start = 0;
    Point to = raster.toGrid(line.front());
    for (std::size_t at = 1; at < line.size(); ++at) {
        const int pieces = static_cast<int>(std::ceil(distance(line[at - 1], line[at]) / straightMetres));
        for (int piece = 1; piece <= pieces; ++piece) {
            const double metres = distance(line[at - 1], line[at]) / pieces;
            const Point from =
                std::exchange(to, raster.toGrid(interpolate(line[at - 1], line[at], 1.0 * piece / pieces)));
            shares.clear();
            if (isFinite(from) && isFinite(to))
                listCellEdges(from, to, shares);
            for (std::size_t next = 1; next < shares.size(); ++next) {
                // In single precision, as most rasters are, so that a depth of 0.3 is not above a threshold of 0.3.
                const double value = reader.valueAt(interpolate(from, to, (shares[next - 1] + shares[next]) / 2));
                if (!(static_cast<float>(value) > static_cast<float>(above)))
                    continue;
                if (const double begins = start + metres * shares[next - 1];
                    wet.empty() || wet.back().to < begins - 1e-6)
                    wet.push_back({begins, begins});
                wet.back().to = start + metres * shares[next];
            }
            start += metres;
        }
    }
    std::erase_if(wet, [](Stretch stretch) { return stretch.to - stretch.from <= touchMetres; });
    return wet;
}

} // namespace

std::vector<LinkStretch> stretchesUnder(const Shapes& shapes, const RoadNetwork& network, double reachMetres)
{
    Overlay overlay(network, reachMetres);
    for (const Point point : shapes.points)
        overlay.addPoint(point);
    for (const Shapes::Line& line : shapes.lines)
        overlay.addLine(line);
    for (const Shapes::Polygon& rings : shapes.polygons)
        overlay.addPolygon(PreparedPolygon(rings));
    return std::move(overlay.found);
}

std::vector<LinkStretch> stretchesUnder(const RasterFile& raster, double above, const RoadNetwork& network,
                                        const Task& task)
{
    Overlay overlay(network, 0);
    TileReader reader(raster);
    for (LinkId link = 0; link < network.linkCount(); ++link) {
        if (link % 64 == 0)
            task.report(1.0 * link / network.linkCount());
        if (network.link(link).roadClass != RoadClass::Ferry)
            overlay.add(link, stretchesOverCells(network.line(link), raster, reader, above));
    }
    return std::move(overlay.found);
}

} // namespace roadmend
