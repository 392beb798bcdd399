#include "core/importing/PreparedPolygon.h"

#include "core/network/building/Crossing.h"

namespace roadmend {

PreparedPolygon::PreparedPolygon(const Shapes::Polygon& rings)
{
    double edgeCount = 0;
    double climb = 0;
    for (const Shapes::Line& ring : rings) {
        m_bounds.include(boundsOf(ring));
        for (std::size_t at = 1; at < ring.size(); ++at, ++edgeCount)
            climb += std::abs(ring[at].y - ring[at - 1].y);
    }
    // So many strips that an edge is in about three of them.
    m_strips.resize(
        1 + static_cast<std::size_t>(climb > 0 ? std::min(edgeCount, 2 * edgeCount * m_bounds.height() / climb) : 0));
    for (const Shapes::Line& ring : rings) {
        for (std::size_t at = 1; at < ring.size(); ++at) {
            const auto [low, high] = std::minmax(ring[at - 1].y, ring[at].y);
            for (std::size_t strip = stripAt(low); strip <= stripAt(high); ++strip)
                m_strips[strip].emplace_back(ring[at - 1], ring[at]);
        }
    }
}

std::size_t PreparedPolygon::stripAt(double y) const
{
    const auto count = static_cast<double>(m_strips.size());
    return count == 1
               ? 0
               : static_cast<std::size_t>(std::clamp((y - m_bounds.minY) / m_bounds.height() * count, 0.0, count - 1));
}

bool PreparedPolygon::contains(Point point) const
{
    if (!m_bounds.contains(point))
        return false;
    bool inside = false;
    for (const auto& [a, b] : m_strips[stripAt(point.y)])
        if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
    return inside;
}

std::vector<Stretch> PreparedPolygon::stretchesInside(std::span<const Point> line) const
{
    std::vector<Stretch> stretches;
    std::vector<double> shares;
    double start = 0;
    for (std::size_t at = 1; at < line.size(); ++at) {
        const Point a = line[at - 1];
        const Point b = line[at];
        const double metres = distance(a, b);
        if (const Box box = boundsOf(line.subspan(at - 1, 2)); box.intersects(m_bounds)) {
            shares = {0, 1};
            for (std::size_t strip = stripAt(box.minY); strip <= stripAt(box.maxY); ++strip)
                for (const auto& [c, d] : m_strips[strip])
                    if (std::max(c.x, d.x) >= box.minX && std::min(c.x, d.x) <= box.maxX)
                        if (const auto crossing = crossingOf(a, b, c, d))
                            shares.push_back(crossing->first);
            std::ranges::sort(shares);
            for (std::size_t next = 1; next < shares.size(); ++next)
                if (shares[next] > shares[next - 1] &&
                    contains(interpolate(a, b, (shares[next - 1] + shares[next]) / 2)))
                    stretches.push_back({start + shares[next - 1] * metres, start + shares[next] * metres});
        }
        start += metres;
    }
    return stretches;
}

} // namespace roadmend
