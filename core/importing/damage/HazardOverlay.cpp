#include "core/importing/damage/HazardOverlay.h"

#include "core/formats/Limits.h"
#include "core/formats/raster/RasterFile.h"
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

bool crossesBetweenEnds(std::span<const Point> road, std::span<const Point> hazard, double clearance)
{
    const Box bounds = boundsOf(road);
    for (std::size_t edge = 1; edge < hazard.size(); ++edge) {
        for (std::size_t at = 1; at < road.size() && boundsOf(hazard.subspan(edge - 1, 2)).intersects(bounds); ++at) {
            if (const auto crossing = crossingOf(road[at - 1], road[at], hazard[edge - 1], hazard[edge])) {
                const Point point = interpolate(road[at - 1], road[at], crossing->first);
                if (std::min(distance(point, road.front()), distance(point, road.back())) > clearance)
                    return true;
            }
        }
    }
    return false;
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

} // namespace

bool HazardOverlay::addPoint(Point point)
{
    const LinkId link = m_network.index().nearestLink(point, m_reachMetres).link;
    if (link != none)
        m_stretches.try_emplace(link);
    return link != none;
}

/// A line is a drawing of the closed road, or a barrier across roads. Neither closes the other roads at a junction.
bool HazardOverlay::addLine(std::span<const Point> hazard)
{
    const std::vector<LinkId> nearby = m_network.index().linksIn(boundsOf(hazard).grown(alongsideMetres));
    bool followsRoad = false;
    for (const LinkId link : nearby) {
        const std::vector<Stretch> alongside = stretchesAlongside(m_network.line(link), hazard);
        if (lengthOf(alongside) > std::min(2 * alongsideMetres, 0.8 * m_network.link(link).lengthMetres)) {
            std::ranges::copy(alongside, std::back_inserter(m_stretches[link]));
            followsRoad = true;
        }
    }
    bool crossesRoad = false;
    for (const LinkId link : nearby) {
        if (crossesBetweenEnds(m_network.line(link), hazard, followsRoad ? alongsideMetres : touchMetres)) {
            m_stretches.try_emplace(link);
            crossesRoad = true;
        }
    }
    if (followsRoad || crossesRoad)
        return true;
    return addPoint(std::ranges::min(hazard, {}, [&](Point point) {
        return m_network.index().nearestLink(point, m_reachMetres).position.distance;
    }));
}

bool HazardOverlay::addPolygon(const PreparedPolygon& polygon)
{
    bool coversRoad = false;
    for (const LinkId link : m_network.index().linksIn(polygon.bounds())) {
        const std::vector<Stretch> inside = polygon.stretchesInside(m_network.line(link));
        if (lengthOf(inside) > touchMetres && m_network.link(link).roadClass != RoadClass::Ferry) {
            std::ranges::copy(inside, std::back_inserter(m_stretches[link]));
            coversRoad = true;
        }
    }
    return coversRoad;
}

bool HazardOverlay::add(const Shapes& shapes)
{
    bool damages = false;
    for (const Point point : shapes.points)
        damages |= addPoint(point);
    for (const Shapes::Line& line : shapes.lines)
        damages |= addLine(line);
    for (const Shapes::Polygon& rings : shapes.polygons)
        damages |= addPolygon(PreparedPolygon(rings));
    return damages;
}

void HazardOverlay::add(const RasterFile& raster, double above, const Task& task)
{
    TileReader reader(raster);
    for (LinkId link = 0; link < m_network.linkCount(); ++link) {
        if (link % 64 == 0)
            task.report(1.0 * link / m_network.linkCount());
        if (m_network.link(link).roadClass == RoadClass::Ferry)
            continue;
        const std::span<const Point> line = m_network.line(link);
        double start = 0;
        Point to = raster.toGrid(line.front());
        for (std::size_t at = 1; at < line.size(); ++at) {
            const Point from = std::exchange(to, raster.toGrid(line[at]));
            const double metres = distance(line[at - 1], line[at]);
            // Four looks at each cell, but no more than two a metre.
            const int steps = isFinite(from) && isFinite(to)
                                  ? static_cast<int>(std::ceil(std::min(4 * distance(from, to), 2 * metres)))
                                  : 0;
            for (int step = 0; step < steps; ++step) {
                // In single precision, as most rasters are, so that a depth of 0.3 is not above a threshold of 0.3.
                if (!(static_cast<float>(reader.valueAt(interpolate(from, to, (step + 0.5) / steps))) >
                      static_cast<float>(above)))
                    continue;
                std::vector<Stretch>& stretches = m_stretches[link];
                const Stretch wet{start + metres * step / steps, start + metres * (step + 1) / steps};
                if (stretches.empty() || stretches.back().to < wet.from - 1e-6)
                    stretches.push_back(wet);
                stretches.back().to = wet.to;
            }
            start += metres;
        }
    }
}

void HazardOverlay::makeSites(const DamageSource& source, ImportedDamage& damage)
{
    for (auto& [link, stretches] : m_stretches) {
        std::ranges::sort(stretches, {}, &Stretch::from);
        double metres = 0;
        double reached = 0;
        for (const Stretch stretch : stretches) {
            metres += std::max(0.0, stretch.to - std::max(reached, stretch.from));
            reached = std::max(reached, stretch.to);
        }
        if (metres > 0)
            metres *= m_network.link(link).lengthMetres / polylineLength(m_network.line(link));
        damage.damagedMetres += metres;
        const double seconds = toSeconds(source.fixedRepairTime) + toSeconds(source.repairTimePerKm) * metres / 1000;
        damage.sites.push_back({link, fromSeconds(std::min(std::round(seconds), limits::seconds)), source.access});
    }
}

} // namespace roadmend
