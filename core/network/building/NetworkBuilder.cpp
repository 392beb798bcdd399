#include "core/network/building/NetworkBuilder.h"

#include "core/network/building/Junctions.h"
#include "core/network/building/LineKilometres.h"

#include <array>
#include <utility>

namespace roadmend {
namespace {

/// The stretch of one line between two successive cuts.
struct Fragment {
    Cut start;
    Cut end;
    /// For a duplicate, the fragment that stands for it.
    int twin = none;
    LinkId link = none;
    /// Where its start and its end lie on that link, in metres on the map plane.
    float startMetres = 0;
    float endMetres = 0;
};

bool keyIsLower(const std::string& a, const std::string& b)
{
    return a.size() != b.size() ? a.size() < b.size() : a < b;
}

bool staysNear(std::span<const Point> line, std::span<const Point> other, double metres)
{
    constexpr std::size_t samples = 32;
    for (std::size_t at = 0; at < line.size(); at += 1 + line.size() / samples)
        if (nearestOnLine(other, line[at]).distance > metres)
            return false;
    return true;
}

class LinkMaker {
public:
    LinkMaker(RoadLines lines, const BuildingRules& rules, const Task& task)
        : m_lines(std::move(lines)), m_rules(rules), m_junctions(findJunctions(m_lines, rules, task))
    {
    }

    NetworkData run(BuiltNetwork& built, const Task& task)
    {
        NetworkCheck& check = built.check;
        cutLines();
        task.report(0.2);
        if (!m_rules.takesLinesAsTheyAre())
            mergeDuplicates(check.duplicates);
        task.report(0.4);
        findArms();
        m_nodeOf.assign(m_junctions.nodes.size(), none);
        m_data.links.reserve(m_fragments.size());
        m_data.vertices.reserve(m_lines.data.vertices.size());
        // What is left after the first round is rings with no junction on them.
        for (const bool ringsToo : {false, true}) {
            for (int index = 0; index < std::ssize(m_fragments); ++index) {
                const Fragment& fragment = m_fragments[index];
                if (fragment.twin != none || fragment.link != none)
                    continue;
                if (ringsToo || !chainsAt(fragment.start.node))
                    addLink(index, fragment.start.node);
                else if (!chainsAt(fragment.end.node))
                    addLink(index, fragment.end.node);
            }
        }
        if (m_rules.keepLineKeys)
            listLineKeys(check.linksOfLineKeys);
        if (!m_lines.kilometres.empty())
            listKilometres(built.kilometres);
        check.joins = std::move(m_junctions.joins);
        return std::move(m_data);
    }

private:
    struct Arms {
        int count = 0;
        std::array<int, 2> fragments{};
    };

    const Link& lineOf(const Fragment& fragment) const { return m_lines.data.links[fragment.start.line]; }

    void trace(const Fragment& fragment, std::vector<Point>& shape) const
    {
        shape = {m_junctions.nodes[fragment.start.node]};
        for (auto vertex = static_cast<int>(fragment.start.along) + 1; vertex < fragment.end.along; ++vertex)
            shape.push_back(m_lines.line(fragment.start.line)[vertex]);
        shape.push_back(m_junctions.nodes[fragment.end.node]);
    }

    void cutLines()
    {
        const std::vector<Cut> cuts = std::move(m_junctions.cuts);
        m_fragments.reserve(cuts.size() - m_lines.traits.size());
        for (std::size_t at = 1; at < cuts.size(); ++at) {
            const Fragment fragment{cuts[at - 1], cuts[at]};
            if (fragment.start.line != fragment.end.line)
                continue;
            if (fragment.start.node == fragment.end.node && !m_rules.takesLinesAsTheyAre()) {
                // What lay inside the tolerance of a junction is part of it, not a loop.
                trace(fragment, m_shape);
                if (polylineLength(m_shape) <= 3 * m_rules.snapMetres + 0.01)
                    continue;
            }
            m_fragments.push_back(fragment);
        }
        m_planeLengths.reserve(m_lines.count());
        for (int line = 0; line < m_lines.count(); ++line)
            m_planeLengths.push_back(polylineLength(m_lines.line(line)));
    }

    bool areTwins(const Fragment& a, const Fragment& b)
    {
        if (m_lines.traits[a.start.line].middleLevel() != m_lines.traits[b.start.line].middleLevel())
            return false;
        trace(a, m_shape);
        trace(b, m_otherShape);
        const double metres = std::max(m_rules.snapMetres, 0.01);
        return staysNear(m_shape, m_otherShape, metres) && staysNear(m_otherShape, m_shape, metres);
    }

    void mergeDuplicates(std::vector<Point>& places)
    {
        std::vector<std::pair<std::pair<NodeId, NodeId>, int>> byEnds;
        byEnds.reserve(m_fragments.size());
        for (int index = 0; index < std::ssize(m_fragments); ++index)
            byEnds.emplace_back(std::minmax(m_fragments[index].start.node, m_fragments[index].end.node), index);
        // Of twins, the one that comes first here is kept: the higher class, then the lower key.
        std::ranges::sort(byEnds, [&](const auto& a, const auto& b) {
            if (a.first != b.first)
                return a.first < b.first;
            const Link& first = lineOf(m_fragments[a.second]);
            const Link& second = lineOf(m_fragments[b.second]);
            return first.roadClass != second.roadClass ? first.roadClass < second.roadClass
                                                       : keyIsLower(first.key, second.key);
        });
        constexpr std::size_t mostParallelRoads = 50;
        std::vector<int> distinct;
        for (std::size_t at = 0; at < byEnds.size(); ++at) {
            if (at > 0 && byEnds[at].first != byEnds[at - 1].first)
                distinct.clear();
            Fragment& fragment = m_fragments[byEnds[at].second];
            const auto twin =
                std::ranges::find_if(distinct, [&](int other) { return areTwins(fragment, m_fragments[other]); });
            if (twin != distinct.end())
                fragment.twin = *twin;
            else if (distinct.size() < mostParallelRoads)
                distinct.push_back(byEnds[at].second);
        }
        int previousLine = none;
        for (const Fragment& fragment : m_fragments) {
            if (fragment.twin != none && std::exchange(previousLine, fragment.start.line) != fragment.start.line) {
                trace(fragment, m_shape);
                places.push_back(pointAlong(m_shape, 0.5));
            }
        }
    }

    void findArms()
    {
        m_arms.resize(m_junctions.nodes.size());
        for (int index = 0; index < std::ssize(m_fragments); ++index)
            if (m_fragments[index].twin == none)
                for (const NodeId node : {m_fragments[index].start.node, m_fragments[index].end.node})
                    m_arms[node].fragments[m_arms[node].count++ % 2] = index;
    }

    bool chainsAt(NodeId node) const
    {
        const Arms& arms = m_arms[node];
        if (arms.count != 2 || m_rules.takesLinesAsTheyAre())
            return false;
        const int first = m_fragments[arms.fragments[0]].start.line;
        const int second = m_fragments[arms.fragments[1]].start.line;
        const Link& a = m_lines.data.links[first];
        const Link& b = m_lines.data.links[second];
        const bool sameRoad =
            a.roadClass == b.roadClass && (a.number == b.number || a.number.empty() || b.number.empty());
        return first == second ||
               (m_rules.chain && sameRoad && !m_lines.traits[first].byHand && !m_lines.traits[second].byHand);
    }

    NodeId keepNode(NodeId junction)
    {
        if (m_nodeOf[junction] == none) {
            m_nodeOf[junction] = static_cast<NodeId>(m_data.nodes.size());
            m_data.nodes.push_back(m_junctions.nodes[junction]);
        }
        return m_nodeOf[junction];
    }

    /// Follows the fragments from `node` until the next junction.
    void addLink(int index, NodeId node)
    {
        Link link{keepNode(node)};
        m_otherShape = {m_junctions.nodes[node]};
        double millis = 0;
        double longest = -1;
        double passed = 0;
        do {
            Fragment& fragment = m_fragments[index];
            fragment.link = static_cast<LinkId>(m_data.links.size());
            trace(fragment, m_shape);
            const double planeLength = m_planeLengths[fragment.start.line];
            const double metres = polylineLength(m_shape);
            const double share = planeLength > 0 ? metres / planeLength : 1;
            const Link& line = lineOf(fragment);
            millis += share * static_cast<double>(line.travelTime);
            link.lengthMetres += share * line.lengthMetres;
            link.roadClass = line.roadClass;
            link.importance = std::max(link.importance, line.importance);
            if (link.key.empty() || keyIsLower(line.key, link.key))
                link.key = line.key;
            if (link.number.empty())
                link.number = line.number;
            if (!line.name.empty() && share * line.lengthMetres > longest) {
                longest = share * line.lengthMetres;
                link.name = line.name;
            }

            const bool forwards = fragment.start.node == node;
            fragment.startMetres = static_cast<float>(forwards ? passed : passed + metres);
            fragment.endMetres = static_cast<float>(forwards ? passed + metres : passed);
            passed += metres;
            if (!forwards)
                std::ranges::reverse(m_shape);
            m_otherShape.insert(m_otherShape.end(), m_shape.begin() + 1, m_shape.end());
            node = forwards ? fragment.end.node : fragment.start.node;
            index = m_arms[node].fragments[m_arms[node].fragments[0] == index ? 1 : 0];
        } while (chainsAt(node) && m_fragments[index].link == none);
        link.to = keepNode(node);
        link.travelTime = std::llround(millis);
        m_data.addLink(std::move(link), m_otherShape);
    }

    /// A duplicate keeps its own kilometres, as where two numbered roads share a stretch. They come second.
    void listKilometres(std::vector<KilometreRun>& runs)
    {
        std::vector<float> linkMetres(m_data.links.size());
        for (const Fragment& fragment : m_fragments)
            if (fragment.link != none)
                linkMetres[fragment.link] =
                    std::max({linkMetres[fragment.link], fragment.startMetres, fragment.endMetres});
        for (const bool duplicates : {false, true}) {
            for (const Fragment& fragment : m_fragments) {
                if ((fragment.twin != none) != duplicates)
                    continue;
                const Fragment& kept = duplicates ? m_fragments[fragment.twin] : fragment;
                const double whole = linkMetres[kept.link];
                if (whole == 0)
                    continue;
                const Link& line = lineOf(fragment);
                KilometreRun stretch{kept.link,
                                     kept.startMetres / whole,
                                     kept.endMetres / whole,
                                     0,
                                     0,
                                     line.number.empty() ? line.name : line.number};
                if (kept.start.node != fragment.start.node)
                    std::swap(stretch.from, stretch.to);
                appendRuns(runs, stretch, m_lines, fragment.start.line, fragment.start.along, fragment.end.along);
            }
        }
    }

    void listLineKeys(std::vector<std::pair<std::string, LinkId>>& list) const
    {
        list.reserve(m_fragments.size());
        for (const Fragment& fragment : m_fragments)
            list.emplace_back(lineOf(fragment).key,
                              fragment.twin == none ? fragment.link : m_fragments[fragment.twin].link);
        std::ranges::sort(list);
        list.erase(std::ranges::unique(list).begin(), list.end());
    }

    RoadLines m_lines;
    const BuildingRules& m_rules;
    Junctions m_junctions;
    std::vector<Fragment> m_fragments;
    std::vector<double> m_planeLengths;
    std::vector<Arms> m_arms;
    std::vector<NodeId> m_nodeOf;
    NetworkData m_data;
    // Scratch space, kept to save a million allocations.
    std::vector<Point> m_shape;
    std::vector<Point> m_otherShape;
};

/// False when all keys were unique already.
bool numberSharedKeys(NetworkData& data)
{
    std::vector<std::pair<std::size_t, LinkId>> byKey;
    byKey.reserve(data.links.size());
    for (LinkId link = 0; link < std::ssize(data.links); ++link)
        byKey.emplace_back(std::hash<std::string>{}(data.links[link].key), link);
    const auto order = [&](LinkId link) {
        const Point centre =
            boundsOf(std::span(data.vertices)
                         .subspan(data.firstVertex[link], data.firstVertex[link + 1] - data.firstVertex[link]))
                .centre();
        return std::tuple(std::string_view(data.links[link].key), centre.x, centre.y, link);
    };
    std::ranges::sort(byKey, [&](const auto& a, const auto& b) {
        return a.first != b.first ? a.first < b.first : order(a.second) < order(b.second);
    });
    bool anyShared = false;
    for (std::size_t first = 0, last = 0; first < byKey.size(); first = last) {
        for (last = first + 1; last < byKey.size() && byKey[last].first == byKey[first].first &&
                               data.links[byKey[last].second].key == data.links[byKey[first].second].key;)
            ++last;
        if (last - first == 1)
            continue;
        anyShared = true;
        for (std::size_t at = first; at < last; ++at)
            data.links[byKey[at].second].key += '/' + std::to_string(at - first + 1);
    }
    return anyShared;
}

} // namespace

BuiltNetwork buildNetwork(RoadLines lines, const BuildingRules& rules, const Task& task)
{
    BuiltNetwork built;
    NetworkData data = LinkMaker(std::move(lines), rules, task.stage(0, 0.5)).run(built, task.stage(0.5, 0.7));
    task.report(0.7);
    // A numbered key may itself be one that the file has.
    while (numberSharedKeys(data))
        task.report(0.75);
    built.network = std::make_shared<RoadNetwork>(std::move(data));
    task.report(0.8);
    built.network->index();
    task.report(0.95);
    findNearMisses(*built.network, rules.snapMetres, built.check);
    task.report(1);
    return built;
}

} // namespace roadmend
