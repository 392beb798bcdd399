#include "core/network/building/Junctions.h"

#include "core/network/DisjointSets.h"
#include "core/network/building/Crossing.h"
#include "core/network/building/SegmentIndex.h"

#include <map>

namespace roadmend {
namespace {

/// Less than this is rounding, not a gap.
constexpr double roundingMetres = 0.001;
constexpr double handJoinMetres = 0.05;
constexpr int reportEvery = 1 << 14;

/// Works on spots: exact positions where lines end or meet. Spots that are joined form one node, or one for each
/// level. Until the last step, Cut::node is a spot.
class JunctionFinder {
public:
    JunctionFinder(const RoadLines& lines, const BuildingRules& rules)
        : m_lines(lines),
          m_rules(rules),
          m_tolerance(std::max(rules.snapMetres, roundingMetres)),
          m_hasNodeIds(
              std::ranges::any_of(lines.traits, [](const LineTraits& traits) { return traits.startNode != 0; }))
    {
    }

    Junctions run(const Task& task)
    {
        findSharedVertices();
        task.report(0.2);
        const bool anyByHand = std::ranges::any_of(m_lines.traits, &LineTraits::byHand);
        if (m_rules.takesLinesAsTheyAre() && !anyByHand) {
            prepareSpots();
        } else {
            const SegmentIndex index(m_lines);
            if (m_rules.junctions == JunctionRule::Crossings)
                findCrossings(index, task.stage(0.4, 0.5));
            prepareSpots();
            joinEqualNodeIds();
            joinEnds(index, task.stage(0.5, 0.9));
        }
        std::ranges::sort(m_cuts, {}, [](const Cut& cut) { return std::tuple(cut.line, cut.along, cut.node); });
        joinCloseCuts();
        return makeNodes();
    }

private:
    struct Spot {
        Point at;
        int arms = 0;
        int firstCut = 0;
        int cutCount = 0;
    };

    int lastVertex(int line) const { return static_cast<int>(m_lines.line(line).size()) - 1; }
    bool isEnd(const Cut& cut) const { return cut.along == 0 || cut.along == lastVertex(cut.line); }

    int levelOf(const Cut& cut) const
    {
        const LineTraits& traits = m_lines.traits[cut.line];
        return cut.along == 0 ? traits.startLevel : isEnd(cut) ? traits.endLevel : traits.middleLevel();
    }

    std::uint64_t nodeIdOf(const Cut& cut) const
    {
        const LineTraits& traits = m_lines.traits[cut.line];
        return cut.along == 0 ? traits.startNode : isEnd(cut) ? traits.endNode : 0;
    }

    void addSpot(Point at) { m_spots.push_back({at, 0, static_cast<int>(m_cuts.size())}); }

    void addCutAtLastSpot(int line, double along)
    {
        m_cuts.push_back({line, static_cast<NodeId>(m_spots.size()) - 1, along});
        m_spots.back().arms += isEnd(m_cuts.back()) ? 1 : 2;
        ++m_spots.back().cutCount;
    }

    void findSharedVertices()
    {
        struct Vertex {
            Point at;
            LineSegment place;
        };
        std::vector<Vertex> vertices;
        const bool endsOnly = m_rules.junctions == JunctionRule::Ends;
        vertices.reserve(endsOnly ? 2 * m_lines.traits.size() : m_lines.data.vertices.size());
        for (int line = 0; line < m_lines.count(); ++line)
            for (int vertex = 0; vertex <= lastVertex(line); vertex += endsOnly ? lastVertex(line) : 1)
                vertices.push_back({m_lines.line(line)[vertex], {line, vertex}});
        std::ranges::sort(vertices, [](const Vertex& a, const Vertex& b) {
            return a.at.x < b.at.x || (a.at.x == b.at.x && a.at.y < b.at.y);
        });
        for (std::size_t first = 0, last = 0; first < vertices.size(); first = last) {
            while (last < vertices.size() && vertices[last].at == vertices[first].at)
                ++last;
            const std::span<const Vertex> here = std::span(vertices).subspan(first, last - first);
            const auto isLineEnd = [&](const Vertex& vertex) {
                return vertex.place.vertex == 0 || vertex.place.vertex == lastVertex(vertex.place.line);
            };
            // Lines with node ids meet each other at their ends only.
            const bool joinsEndsOnly = here.size() == 1 || std::ranges::all_of(here, [&](const Vertex& vertex) {
                                           return m_lines.traits[vertex.place.line].startNode != 0;
                                       });
            if (joinsEndsOnly && std::ranges::none_of(here, isLineEnd))
                continue;
            addSpot(here.front().at);
            for (const Vertex& vertex : here)
                if (!joinsEndsOnly || isLineEnd(vertex))
                    addCutAtLastSpot(vertex.place.line, vertex.place.vertex);
        }
    }

    void findCrossings(const SegmentIndex& index, const Task& task)
    {
        std::vector<LineSegment> nearby;
        for (int line = 0; line < m_lines.count(); ++line) {
            if (line % reportEvery == 0)
                task.report(static_cast<double>(line) / m_lines.count());
            for (int vertex = 0; vertex < lastVertex(line); ++vertex) {
                const std::span<const Point> own = m_lines.line(line).subspan(vertex, 2);
                index.find(boundsOf(own), nearby);
                for (const LineSegment other : nearby) {
                    if (other.line <= line ||
                        m_lines.traits[line].middleLevel() != m_lines.traits[other.line].middleLevel())
                        continue;
                    const std::span<const Point> theirs = m_lines.line(other.line).subspan(other.vertex, 2);
                    if (const auto shares = crossingOf(own[0], own[1], theirs[0], theirs[1])) {
                        addSpot(interpolate(own[0], own[1], shares->first));
                        addCutAtLastSpot(line, vertex + shares->first);
                        addCutAtLastSpot(other.line, other.vertex + shares->second);
                    }
                }
            }
        }
    }

    void prepareSpots()
    {
        m_joined.reset(static_cast<int>(m_spots.size()));
        m_extents.reserve(m_spots.size());
        for (const Spot& spot : m_spots)
            m_extents.push_back({spot.at.x, spot.at.y, spot.at.x, spot.at.y});
        m_spotsOfEnds.resize(m_lines.count());
        for (const Cut& cut : m_cuts)
            if (isEnd(cut))
                (cut.along == 0 ? m_spotsOfEnds[cut.line].first : m_spotsOfEnds[cut.line].second) = cut.node;
    }

    /// Unless `always`, it refuses to let a node grow, so that a road made of tiny lines does not shrink to a point.
    bool joinSpots(int a, int b, bool always)
    {
        Box extent = m_extents[m_joined.find(a)];
        extent.include(m_extents[m_joined.find(b)]);
        if ((!always && std::hypot(extent.width(), extent.height()) > 2 * m_tolerance) || !m_joined.join(a, b))
            return false;
        m_extents[m_joined.find(a)] = extent;
        return true;
    }

    void joinEqualNodeIds()
    {
        constexpr double widestMetres = 25;
        std::vector<std::pair<std::uint64_t, int>> spots;
        for (const Cut& cut : m_cuts)
            if (m_hasNodeIds && nodeIdOf(cut) != 0)
                spots.emplace_back(nodeIdOf(cut), cut.node);
        std::ranges::sort(spots);
        for (std::size_t at = 1; at < spots.size(); ++at) {
            const Gap gap{m_spots[spots[at - 1].second].at, m_spots[spots[at].second].at};
            if (spots[at - 1].first == spots[at].first && gap.metres() <= widestMetres &&
                joinSpots(spots[at - 1].second, spots[at].second, true) && gap.metres() > roundingMetres)
                m_joins.push_back(gap);
        }
    }

    bool isShortWay(int line, double from, double to, double limit) const
    {
        const auto [low, high] = std::minmax(from, to);
        double metres = 0;
        for (double along = low; along < high && metres <= limit;) {
            const double next = std::min(high, std::floor(along) + 1);
            metres += distance(m_lines.pointAt(line, along), m_lines.pointAt(line, next));
            along = next;
        }
        return metres <= limit;
    }

    void joinEnds(const SegmentIndex& index, const Task& task)
    {
        std::vector<LineSegment> nearby;
        std::vector<Cut> own;
        for (int spot = 0; spot < std::ssize(m_spots); ++spot) {
            if (spot % reportEvery == 0)
                task.report(static_cast<double>(spot) / static_cast<double>(m_spots.size()));
            own.assign(m_cuts.begin() + m_spots[spot].firstCut,
                       m_cuts.begin() + m_spots[spot].firstCut + m_spots[spot].cutCount);
            const bool byHand =
                std::ranges::any_of(own, [&](const Cut& cut) { return m_lines.traits[cut.line].byHand; });
            if (std::ranges::none_of(own, [&](const Cut& cut) { return isEnd(cut); }) ||
                (m_rules.takesLinesAsTheyAre() && !byHand))
                continue;
            const double reach = byHand ? std::max(m_tolerance, handJoinMetres) : m_tolerance;
            const Point at = m_lines.pointAt(own.front().line, own.front().along);
            index.find(Box{at.x, at.y, at.x, at.y}.grown(reach), nearby);
            for (auto first = nearby.begin(), last = first; first != nearby.end(); first = last) {
                last = std::find_if(first, nearby.end(), [&](LineSegment other) { return other.line != first->line; });
                touch({spot, at, own, reach, byHand}, {first, last});
            }
        }
    }

    struct Probe {
        int spot;
        Point at;
        std::span<const Cut> own;
        double reach;
        bool byHand;
    };

    /// Joins the probe to the line of `segments`: to its end if that is within reach, or else to its side.
    void touch(const Probe& probe, std::span<const LineSegment> segments)
    {
        const int line = segments.front().line;
        // A line that passes through the spot is near it anyway; it counts only where it comes back.
        const auto isElsewhere = [&](double along) {
            return std::ranges::none_of(probe.own, [&](const Cut& cut) {
                return cut.line == line && isShortWay(line, cut.along, along, 3 * probe.reach);
            });
        };
        const bool isLoose = m_spots[probe.spot].arms == 1;
        bool foundEnd = false;
        for (const auto& [spot, vertex] :
             {std::pair(m_spotsOfEnds[line].first, 0), std::pair(m_spotsOfEnds[line].second, lastVertex(line))}) {
            const Point end = m_lines.line(line)[vertex];
            if (distance(probe.at, end) <= probe.reach && isElsewhere(vertex)) {
                foundEnd = true;
                if (joinSpots(probe.spot, spot, isLoose || probe.byHand))
                    noteJoin(probe, end);
            }
        }
        if (foundEnd || (m_rules.junctions == JunctionRule::Ends && !probe.byHand))
            return;

        Cut best;
        double bestMetres = probe.reach;
        for (const LineSegment segment : segments) {
            const Point a = m_lines.line(line)[segment.vertex];
            const Point b = m_lines.line(line)[segment.vertex + 1];
            const Point foot = nearestOnSegment(a, b, probe.at);
            const double along = segment.vertex + (a == b ? 0 : std::min(1.0, distance(a, foot) / distance(a, b)));
            if (distance(foot, probe.at) <= bestMetres && isElsewhere(along)) {
                best = {line, probe.spot, along};
                bestMetres = distance(foot, probe.at);
            }
        }
        // The loose end of a bridge has to land. An end with an id is a junction only with lines that end there too,
        // unless the user has asked for wider gaps to be closed.
        const auto isOnItsLevel = [&](const Cut& cut) {
            if (nodeIdOf(cut) != 0 && m_lines.traits[line].startNode != 0 && bestMetres <= 1)
                return false;
            return isEnd(cut) && (levelOf(cut) == levelOf(best) || (isLoose && levelOf(best) == 0));
        };
        if (best.line == none || !(probe.byHand || std::ranges::any_of(probe.own, isOnItsLevel)))
            return;
        m_cuts.push_back(best);
        // The node goes on the through road, so that this one stays straight.
        m_spots[probe.spot].at = m_lines.pointAt(line, best.along);
        m_spots[probe.spot].arms += 2;
        noteJoin(probe, m_spots[probe.spot].at);
    }

    void noteJoin(const Probe& probe, Point to)
    {
        if (distance(probe.at, to) > roundingMetres && !probe.byHand)
            m_joins.push_back({probe.at, to});
    }

    void joinCloseCuts()
    {
        if (m_rules.junctions == JunctionRule::Ends)
            return;
        for (std::size_t at = 1; at < m_cuts.size(); ++at) {
            const Cut& a = m_cuts[at - 1];
            const Cut& b = m_cuts[at];
            if (a.line == b.line && !(isEnd(a) && isEnd(b)) && isShortWay(a.line, a.along, b.along, m_tolerance))
                joinSpots(a.node, b.node, isShortWay(a.line, a.along, b.along, roundingMetres));
        }
    }

    /// For each group of spots with several levels in it, the number of arms on each.
    std::map<int, std::map<int, int>> armsByLevel()
    {
        std::map<int, std::map<int, int>> arms;
        for (const Cut& cut : m_cuts)
            if (levelOf(cut) != 0)
                arms.try_emplace(m_joined.find(cut.node));
        if (arms.empty())
            return arms;
        for (const Cut& cut : m_cuts)
            if (m_lines.traits[cut.line].byHand || m_lines.traits[cut.line].joinsOnAnyLevel || nodeIdOf(cut) != 0)
                arms.erase(m_joined.find(cut.node));
        for (const Cut& cut : m_cuts)
            if (const auto found = arms.find(m_joined.find(cut.node)); found != arms.end())
                found->second[levelOf(cut)] += isEnd(cut) ? 1 : 2;
        return arms;
    }

    /// A road that goes on at its own level passes over or under the others. One that ends here has landed on the
    /// nearest level that goes on. Where each end has its own level, a dead end on the ground stays below a bridge.
    int levelToJoin(int level, const std::map<int, int>& arms) const
    {
        const auto goesOn = [](const auto& other) { return other.second > 1; };
        if (m_rules.levelsAreExact && (level == 0 || arms.at(level) > 1))
            return level;
        if (std::ranges::none_of(arms, goesOn))
            return 0;
        return std::ranges::min_element(arms, {},
                                        [&](const auto& other) {
                                            return goesOn(other) ? std::abs(other.first - level)
                                                                 : std::numeric_limits<int>::max();
                                        })
            ->first;
    }

    /// The groups of spots where ends with different ids meet, and where those ids are all that there is to go by.
    /// Two lone ends are the exception: that is the seam between two files or map sheets.
    std::vector<bool> groupsToSplitByIds()
    {
        if (!m_hasNodeIds)
            return std::vector<bool>(m_spots.size());
        std::vector<int> ends(m_spots.size());
        for (const Cut& cut : m_cuts) {
            int& count = ends[m_joined.find(cut.node)];
            count = nodeIdOf(cut) == 0 || count < 0 ? -1 : count + 1;
        }
        std::vector<bool> splits(m_spots.size());
        for (std::size_t group = 0; group < ends.size(); ++group)
            splits[group] = ends[group] > 2 && m_rules.snapMetres <= 1;
        return splits;
    }

    Junctions makeNodes()
    {
        // A group lies where its spot with the most arms does, and is named by its lowest spot.
        for (int spot = 0; spot < std::ssize(m_spots); ++spot)
            if (Spot& group = m_spots[m_joined.find(spot)]; m_spots[spot].arms > group.arms)
                group = m_spots[spot];
        Junctions junctions;
        const std::map<int, std::map<int, int>> arms = armsByLevel();
        std::vector<NodeId> nodeOfGroup(m_spots.size(), none);
        const std::vector<bool> splitsByIds = groupsToSplitByIds();
        std::vector<std::uint64_t> firstIdOfGroup(m_hasNodeIds ? m_spots.size() : 0);
        std::map<std::pair<int, std::uint64_t>, NodeId> furtherNodes;
        const auto nodeFor = [&](const Cut& cut, int group) -> NodeId& {
            if (splitsByIds[group]) {
                std::uint64_t& first = firstIdOfGroup[group];
                first = first == 0 ? nodeIdOf(cut) : first;
                return first == nodeIdOf(cut) ? nodeOfGroup[group]
                                              : furtherNodes.try_emplace({group, nodeIdOf(cut)}, none).first->second;
            }
            const auto levels = arms.find(group);
            if (levels == arms.end())
                return nodeOfGroup[group];
            const auto level = static_cast<std::uint64_t>(levelToJoin(levelOf(cut), levels->second));
            return furtherNodes.try_emplace({group, level}, none).first->second;
        };
        for (Cut& cut : m_cuts) {
            const int group = m_joined.find(cut.node);
            NodeId& node = nodeFor(cut, group);
            if (node == none) {
                node = static_cast<NodeId>(junctions.nodes.size());
                junctions.nodes.push_back(m_spots[group].at);
            }
            cut.node = node;
        }
        std::ranges::stable_sort(m_joins, std::greater{}, &Gap::metres);
        junctions.cuts = std::move(m_cuts);
        junctions.joins = std::move(m_joins);
        return junctions;
    }

    const RoadLines& m_lines;
    const BuildingRules& m_rules;
    double m_tolerance;
    bool m_hasNodeIds;
    std::vector<Spot> m_spots;
    std::vector<Cut> m_cuts;
    std::vector<std::pair<int, int>> m_spotsOfEnds;
    DisjointSets m_joined;
    std::vector<Box> m_extents;
    std::vector<Gap> m_joins;
};

} // namespace

Junctions findJunctions(const RoadLines& lines, const BuildingRules& rules, const Task& task)
{
    return JunctionFinder(lines, rules).run(task);
}

} // namespace roadmend
