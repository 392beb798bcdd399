#include "core/network/building/LineKilometres.h"

#include <cmath>

namespace roadmend {

void appendRuns(std::vector<KilometreRun>& runs, const KilometreRun& stretch, const RoadLines& lines, int line,
                double first, double last)
{
    struct Mark {
        double metres;
        double km;
    };
    std::vector<Mark> marks{{0, lines.kilometreAt(line, first)}};
    for (double along = first; along < last;) {
        const double next = std::min(last, std::floor(along) + 1);
        marks.push_back({marks.back().metres + distance(lines.pointAt(line, along), lines.pointAt(line, next)),
                         lines.kilometreAt(line, next)});
        along = next;
    }
    if (marks.back().metres == 0)
        return;
    const auto shareAt = [&](Mark mark) {
        return std::lerp(stretch.from, stretch.to, mark.metres / marks.back().metres);
    };
    // A run goes on while the pace of its first step foretells the next mark to within this.
    constexpr double evenKm = 0.001;
    for (std::size_t start = 0, end = 1; end < marks.size(); start = end++) {
        const double pace = (marks[end].km - marks[start].km) / (marks[end].metres - marks[start].metres);
        if (!std::isfinite(pace))
            continue;
        while (end + 1 < marks.size() &&
               std::abs(marks[start].km + pace * (marks[end + 1].metres - marks[start].metres) - marks[end + 1].km) <
                   evenKm)
            ++end;
        const bool forwards = stretch.from < stretch.to;
        const Mark low = marks[forwards ? start : end];
        const Mark high = marks[forwards ? end : start];
        runs.push_back({stretch.link, shareAt(low), shareAt(high), low.km, high.km, stretch.road});
    }
}

} // namespace roadmend
