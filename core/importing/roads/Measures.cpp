#include "core/importing/roads/Measures.h"

#include "core/formats/FileText.h"

#include <algorithm>
#include <cmath>

namespace roadmend {
namespace {

/// One end of a measured line.
struct MeasuredEnd {
    std::size_t road;
    double value;
    int line;
    bool isStart;
};

std::span<double> measuresOn(RoadLines& lines, int line)
{
    return std::span(lines.kilometres).subspan(lines.data.firstVertex[line], lines.line(line).size());
}

/// By road and then by value.
std::vector<MeasuredEnd> measuredEnds(RoadLines& lines)
{
    std::vector<MeasuredEnd> ends;
    for (int line = 0; line < lines.count(); ++line) {
        const std::span<double> values = measuresOn(lines, line);
        if (!(std::abs(values.back() - values.front()) > 0))
            continue;
        const std::size_t road = std::hash<std::string>{}(lines.data.links[line].number);
        ends.push_back({road, values.front(), line, true});
        ends.push_back({road, values.back(), line, false});
    }
    std::ranges::sort(ends, {}, [](const MeasuredEnd& end) { return std::pair(end.road, end.value); });
    return ends;
}

/// Many files have measures that begin at 0 on every line. Those are distances along the line, not along the road.
bool restartOnEachLine(const std::vector<MeasuredEnd>& ends)
{
    int restarts = 0;
    int continuations = 0;
    for (std::size_t at = 1; at < ends.size(); ++at)
        if (ends[at].road == ends[at - 1].road && ends[at].value == ends[at - 1].value)
            ++(ends[at].value == 0 ? restarts : continuations);
    return restarts > 2 * continuations && 8 * restarts > std::ssize(ends);
}

/// Some files always put the lower kilometre first, whichever way the line is drawn. Its neighbours show it: they
/// have its first kilometre at its last vertex.
int turnReversedLines(RoadLines& lines, const std::vector<MeasuredEnd>& ends)
{
    constexpr double meetingMetres = 30;
    std::vector<int> votes(lines.count());
    const auto vertexOf = [&](const MeasuredEnd& end, bool asStated) {
        return end.isStart == asStated ? lines.line(end.line).front() : lines.line(end.line).back();
    };
    for (std::size_t at = 1; at < ends.size(); ++at) {
        const MeasuredEnd& a = ends[at - 1];
        const MeasuredEnd& b = ends[at];
        // Two lines over the same kilometres, such as two carriageways, meet at both ends and show nothing.
        if (a.road != b.road || a.value != b.value || a.line == b.line)
            continue;
        std::vector<std::pair<bool, bool>> meetings;
        for (const bool aAsStated : {true, false})
            for (const bool bAsStated : {true, false})
                if (distance(vertexOf(a, aAsStated), vertexOf(b, bAsStated)) < meetingMetres)
                    meetings.emplace_back(aAsStated, bAsStated);
        if (meetings.size() == 1 && a.isStart != b.isStart) {
            votes[a.line] += meetings.front().first ? 1 : -1;
            votes[b.line] += meetings.front().second ? 1 : -1;
        }
    }
    int turned = 0;
    for (int line = 0; line < lines.count(); ++line) {
        if (votes[line] >= 0)
            continue;
        const std::span<double> values = measuresOn(lines, line);
        const double sum = values.front() + values.back();
        for (double& value : values)
            value = sum - value;
        ++turned;
    }
    return turned;
}

} // namespace

double kmPer(MeasureUnit unit)
{
    constexpr std::array kilometres{1.0, 0.001, kmPerMile, 0.0003048, 0.1};
    return kilometres[static_cast<int>(unit)];
}

std::optional<MeasureUnit> judgeMeasureUnit(std::vector<double> unitsPerKm)
{
    if (unitsPerKm.empty())
        return {};
    const auto median = unitsPerKm.begin() + std::ssize(unitsPerKm) / 2;
    std::ranges::nth_element(unitsPerKm, median);
    for (int unit = 0; unit < std::ssize(measureUnitWords); ++unit)
        if (std::abs(std::log(*median * kmPer(static_cast<MeasureUnit>(unit)))) < 0.2)
            return static_cast<MeasureUnit>(unit);
    return {};
}

void settleMeasures(RoadLines& lines, bool fromFields, bool wereGuessed, RoadSource& source, QStringList& warnings)
{
    if (lines.kilometres.empty())
        return;
    lines.kilometres.resize(lines.data.vertices.size(), std::nan(""));
    const std::vector<MeasuredEnd> ends = measuredEnds(lines);
    std::vector<double> unitsPerKm;
    for (const MeasuredEnd& end : ends)
        if (const double metres = lines.data.links[end.line].lengthMetres; end.isStart && metres > 0)
            unitsPerKm.push_back(1000 * std::abs(measuresOn(lines, end.line).back() - end.value) / metres);
    const std::optional<MeasureUnit> unit =
        source.measureUnit ? source.measureUnit : judgeMeasureUnit(std::move(unitsPerKm));
    if (ends.empty() || !unit || (wereGuessed && restartOnEachLine(ends))) {
        if (!ends.empty() && (fromFields || !wereGuessed))
            warnings.append(
                unit ? FileText::tr("The roads' measures begin at 0 on each line, so they are not taken as kilometres.")
                     : FileText::tr("The roads' measures fit the lines' lengths in no unit, so they are not taken "
                                    "as kilometres. To use them anyway, choose their unit."));
        lines.kilometres = {};
        return;
    }
    source.measureUnit = unit;
    if (const int turned = fromFields ? turnReversedLines(lines, ends) : 0; turned > 0)
        warnings.append(
            FileText::tr("%n line(s) are drawn against their kilometres, as their neighbours show, and are read so.",
                         nullptr, turned));
    for (double& value : lines.kilometres)
        value *= kmPer(*unit);
}

} // namespace roadmend
