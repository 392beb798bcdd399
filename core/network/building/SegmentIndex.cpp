#include "core/network/building/SegmentIndex.h"

#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace roadmend {
namespace {

constexpr int segmentsPerRun = 12;
using RunBox = boost::geometry::model::box<boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>>;
using Run = std::pair<RunBox, LineSegment>;

std::span<const Point> verticesOfRun(const RoadLines& lines, LineSegment first)
{
    const std::span<const Point> rest = lines.line(first.line).subspan(first.vertex);
    return rest.first(std::min<std::size_t>(rest.size(), segmentsPerRun + 1));
}

} // namespace

struct SegmentIndex::Tree {
    boost::geometry::index::rtree<Run, boost::geometry::index::linear<16>> runs;
};

SegmentIndex::SegmentIndex(const RoadLines& lines) : m_lines(lines)
{
    std::vector<Run> runs;
    runs.reserve(lines.count());
    for (int line = 0; line < lines.count(); ++line) {
        for (int vertex = 0; vertex + 1 < std::ssize(lines.line(line)); vertex += segmentsPerRun) {
            const Box box = boundsOf(verticesOfRun(lines, {line, vertex}));
            runs.emplace_back(RunBox({box.minX, box.minY}, {box.maxX, box.maxY}), LineSegment{line, vertex});
        }
    }
    m_tree = std::make_unique<const Tree>(Tree{{runs.begin(), runs.end()}});
}

SegmentIndex::~SegmentIndex() = default;

void SegmentIndex::find(const Box& area, std::vector<LineSegment>& found) const
{
    found.clear();
    const auto collect = [&](const Run& run) {
        const std::span<const Point> vertices = verticesOfRun(m_lines, run.second);
        for (int at = 0; at + 1 < std::ssize(vertices); ++at)
            if (boundsOf(vertices.subspan(at, 2)).intersects(area))
                found.push_back({run.second.line, run.second.vertex + at});
    };
    m_tree->runs.query(boost::geometry::index::intersects(RunBox({area.minX, area.minY}, {area.maxX, area.maxY})),
                       boost::make_function_output_iterator(collect));
    std::ranges::sort(found);
}

} // namespace roadmend
