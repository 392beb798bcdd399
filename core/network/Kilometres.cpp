#include "core/network/Kilometres.h"

#include "core/network/RoadNumbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <regex>

namespace roadmend {
namespace {

/// Reports round to 10 m or more, so one may lie that far beyond the last measure.
constexpr double roundingKm = 0.05;

double shareAt(const KilometreRun& run, double km)
{
    return std::lerp(run.from, run.to, std::clamp((km - run.fromKm) / (run.toKm - run.fromKm), 0.0, 1.0));
}

double kmOutside(const KilometreRun& run, double km)
{
    return std::max({0.0, std::min(run.fromKm, run.toKm) - km, km - std::max(run.fromKm, run.toKm)});
}

/// "15.2", "15,2" or "15+200".
double measureIn(std::string text)
{
    const std::size_t plus = text.find('+');
    if (plus != std::string::npos)
        return measureIn(text.substr(0, plus)) + measureIn(text.substr(plus + 1)) / 1000;
    std::ranges::replace(text, ',', '.');
    double value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

/// A position at a junction is on both links. Only the one that goes on from there is kept.
std::vector<MeasuredStretch> positionsOn(std::vector<const KilometreRun*> runs, double km)
{
    double nearest = roundingKm;
    for (const KilometreRun* run : runs)
        nearest = std::min(nearest, kmOutside(*run, km));
    std::erase_if(runs, [&](const KilometreRun* run) { return kmOutside(*run, km) > nearest + 1e-9; });
    const auto endsHere = [&](const KilometreRun* run) { return std::max(run->fromKm, run->toKm) <= km + 1e-9; };
    if (!std::ranges::all_of(runs, endsHere))
        std::erase_if(runs, endsHere);
    std::vector<MeasuredStretch> found;
    found.reserve(runs.size());
    for (const KilometreRun* run : runs)
        found.push_back({run->link, shareAt(*run, km), shareAt(*run, km)});
    return found;
}

std::vector<MeasuredStretch> stretchesOn(std::span<const KilometreRun* const> runs, double km, double toKm)
{
    std::vector<MeasuredStretch> found;
    for (const KilometreRun* run : runs) {
        const auto [from, to] = std::minmax({shareAt(*run, km), shareAt(*run, toKm)});
        if (to - from < 1e-9)
            continue;
        if (!found.empty() && found.back().link == run->link && from <= found.back().to + 1e-9 &&
            to >= found.back().from - 1e-9)
            found.back() = {run->link, std::min(from, found.back().from), std::max(to, found.back().to)};
        else
            found.push_back({run->link, from, to});
    }
    return found;
}

} // namespace

Kilometres::Kilometres(std::vector<KilometreRun> runs, bool inMiles) : m_runs(std::move(runs)), m_inMiles(inMiles)
{
    std::erase_if(m_runs, [](const KilometreRun& run) { return run.from >= run.to || run.fromKm == run.toKm; });
    std::ranges::stable_sort(m_runs, {}, &KilometreRun::link);
    m_byRoad.resize(m_runs.size());
    std::iota(m_byRoad.begin(), m_byRoad.end(), 0);
    std::ranges::stable_sort(m_byRoad, {}, [this](int run) { return std::string_view(m_runs[run].road); });
    for (const int run : m_byRoad)
        if (m_roads.empty() || m_roads.back() != m_runs[run].road)
            m_roads.push_back(m_runs[run].road);
}

std::span<const int> Kilometres::runsOf(const std::string& road) const
{
    const auto found = std::ranges::equal_range(m_byRoad, std::string_view(road), {},
                                                [this](int run) { return std::string_view(m_runs[run].road); });
    return {found.begin(), found.end()};
}

std::optional<RoadKilometre> Kilometres::at(LinkId link, double share) const
{
    for (const KilometreRun& run : std::ranges::equal_range(m_runs, link, {}, &KilometreRun::link))
        if (share >= run.from - 1e-9 && share <= run.to + 1e-9)
            return RoadKilometre{run.road, std::lerp(run.fromKm, run.toKm, (share - run.from) / (run.to - run.from))};
    return {};
}

std::vector<std::string> Kilometres::roadsCalled(std::string_view number) const
{
    return matchRoadNumber(number, m_roads);
}

std::vector<MeasuredStretch> Kilometres::find(const RoadKilometre& place) const
{
    const std::vector<std::string> roads = roadsCalled(place.road);
    if (roads.size() != 1 && !areOneRoad(roads))
        return {};
    std::vector<const KilometreRun*> runs;
    for (const std::string& road : roads)
        for (const int run : runsOf(road))
            runs.push_back(&m_runs[run]);
    std::ranges::stable_sort(runs, {}, [](const KilometreRun* run) { return std::min(run->fromKm, run->toKm); });
    return place.toKm.value_or(place.km) == place.km ? positionsOn(runs, place.km)
                                                     : stretchesOn(runs, place.km, *place.toKm);
}

RoadKilometre Kilometres::extentOf(const std::string& road) const
{
    std::vector<double> ends;
    for (const int run : runsOf(road))
        ends.insert(ends.end(), {m_runs[run].fromKm, m_runs[run].toKm});
    return ends.empty() ? RoadKilometre{road} : RoadKilometre{road, std::ranges::min(ends), std::ranges::max(ends)};
}

std::optional<RoadKilometre> Kilometres::parse(std::string_view text) const
{
    static const std::string unit = R"((km|pk|pr|k|mp|mi|miles?|milepost|milepoint))";
    static const std::string measure = R"((\d+(?:\+\d+)?(?:[.,]\d+)?))";
    static const std::regex form(R"(\s*(\S.*?)[\s,;:@]+(?:)" + unit + R"(\.?\s*)?)" + measure +
                                     R"((?:\s*(?:-|–|to)\s*(?:km\s*)?)" + measure + R"()?\s*)" + unit + R"(?\s*)",
                                 std::regex::icase);
    constexpr std::size_t longest = 80;
    std::match_results<std::string_view::const_iterator> match;
    if (text.size() > longest || !std::regex_match(text.begin(), text.end(), match, form))
        return {};
    const std::string named = match.str(2) + match.str(5);
    // "Route 66" is a road with no kilometre.
    if (named.empty() && match.str(1).find_first_of("0123456789") == std::string::npos)
        return {};
    const bool miles = named.empty() ? m_inMiles : named.front() == 'm' || named.front() == 'M';
    const double kmPerUnit = miles ? kmPerMile : 1;
    RoadKilometre place{match.str(1), kmPerUnit * measureIn(match.str(3))};
    if (match[4].matched)
        place.toKm = kmPerUnit * measureIn(match.str(4));
    return place;
}

} // namespace roadmend
