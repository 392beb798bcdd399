#include "core/importing/roads/NodeIds.h"

#include "core/network/DisjointSets.h"

#include <algorithm>

namespace roadmend {

bool nodeIdsFitPositions(const RoadLines& lines)
{
    std::vector<std::pair<std::uint64_t, Point>> ends;
    for (int line = 0; line < lines.count(); ++line) {
        if (lines.traits[line].startNode != 0) {
            ends.emplace_back(lines.traits[line].startNode, lines.line(line).front());
            ends.emplace_back(lines.traits[line].endNode, lines.line(line).back());
        }
    }
    std::ranges::sort(ends, {}, [](const auto& end) { return end.first; });
    constexpr double togetherMetres = 25;
    int together = 0;
    int apart = 0;
    for (std::size_t at = 1; at < ends.size(); ++at)
        if (ends[at].first == ends[at - 1].first)
            ++(distance(ends[at].second, ends[at - 1].second) <= togetherMetres ? together : apart);
    // In a connected network about half of the ends repeat an id. Ids that each line has to itself say nothing.
    return 20 * apart <= together && 6 * together >= std::ssize(ends) && together > 0;
}

void dropIdsOfStrays(RoadLines& lines)
{
    DisjointSets connected(lines.count());
    std::vector<std::pair<std::uint64_t, int>> ends;
    for (int line = 0; line < lines.count(); ++line)
        if (lines.traits[line].startNode != 0)
            ends.insert(ends.end(), {{lines.traits[line].startNode, line}, {lines.traits[line].endNode, line}});
    std::ranges::sort(ends);
    for (std::size_t at = 1; at < ends.size(); ++at)
        if (ends[at].first == ends[at - 1].first)
            connected.join(ends[at].second, ends[at - 1].second);
    std::vector<double> metres(lines.count());
    for (int line = 0; line < lines.count(); ++line)
        metres[connected.find(line)] += lines.data.links[line].lengthMetres;
    const double longest = std::ranges::max(metres);
    for (int line = 0; line < lines.count(); ++line)
        if (metres[connected.find(line)] < longest / 5)
            lines.traits[line].startNode = lines.traits[line].endNode = 0;
}

} // namespace roadmend
