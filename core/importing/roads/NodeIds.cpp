#include "core/importing/roads/NodeIds.h"

#include "core/network/DisjointSets.h"

#include <algorithm>

namespace roadmend {
namespace {

struct EndWithId {
    std::uint64_t id;
    int line;
    Point at;
};

/// Visits each two ends that follow each other with one id, and says whether they lie together. Gives the number of
/// ends.
template <typename Visit>
std::ptrdiff_t forEachRepeatedId(const RoadLines& lines, Visit visit)
{
    constexpr double togetherMetres = 25;
    std::vector<EndWithId> ends;
    for (int line = 0; line < lines.count(); ++line) {
        if (lines.traits[line].startNode != 0) {
            ends.push_back({lines.traits[line].startNode, line, lines.line(line).front()});
            ends.push_back({lines.traits[line].endNode, line, lines.line(line).back()});
        }
    }
    std::ranges::stable_sort(ends, {}, &EndWithId::id);
    for (std::size_t at = 1; at < ends.size(); ++at)
        if (ends[at].id == ends[at - 1].id)
            visit(ends[at - 1].line, ends[at].line, distance(ends[at].at, ends[at - 1].at) <= togetherMetres);
    return std::ssize(ends);
}

} // namespace

bool nodeIdsFitPositions(const RoadLines& lines)
{
    int together = 0;
    int apart = 0;
    const std::ptrdiff_t ends =
        forEachRepeatedId(lines, [&](int, int, bool isTogether) { ++(isTogether ? together : apart); });
    // In a connected network about half of the ends repeat an id. Ids that each line has to itself say nothing.
    return 20 * apart <= together && 6 * together >= ends && together > 0;
}

void dropIdsOfStrays(RoadLines& lines)
{
    DisjointSets connected(lines.count());
    std::vector<bool> isContradicted(lines.count());
    forEachRepeatedId(lines, [&](int first, int second, bool isTogether) {
        if (isTogether)
            connected.join(first, second);
        else
            isContradicted[first] = isContradicted[second] = true;
    });
    std::vector<double> metres(lines.count());
    for (int line = 0; line < lines.count(); ++line)
        metres[connected.find(line)] += lines.data.links[line].lengthMetres;
    const double longest = std::ranges::max(metres);
    for (int line = 0; line < lines.count(); ++line)
        if (isContradicted[line] || metres[connected.find(line)] < longest / 5)
            lines.traits[line].startNode = lines.traits[line].endNode = 0;
}

} // namespace roadmend
