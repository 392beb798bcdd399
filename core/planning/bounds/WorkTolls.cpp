#include "core/planning/bounds/WorkTolls.h"

#include "core/planning/bounds/RepairWork.h"

#include <numeric>

namespace roadmend {
namespace {

/// A part's waiting is rounded down to the moment before, so moments are close. Those of a period share one toll.
constexpr int momentsPerPeriod = 32;

std::vector<bool> homesOf(const Problem& problem)
{
    std::vector<bool> isHome(problem.partCount);
    std::fill_n(isHome.begin(), problem.homeCount, true);
    return isHome;
}

Millis workOn(const Crossing& crossing)
{
    return crossing.clears ? 0 : crossing.repair + crossing.travel;
}

} // namespace

WorkTolls::WorkTolls(const Problem& problem, const EarliestJoins& joins, Millis end,
                     const std::function<bool()>& mustStop)
    : m_problem(problem), m_joins(joins)
{
    double people = 0;
    for (const PartId part : problem.targets) {
        if (problem.part(part).people > 0) {
            m_peopled.push_back(part);
            people += problem.part(part).people;
            end = std::max(end, joins.of(part));
        }
    }
    for (const CrewStart& crew : problem.crews) {
        Millis nearest = noWay;
        for (const Crossing& crossing : problem.crossings)
            if (!crossing.clears)
                nearest = std::min({nearest, problem.travel(crew.start, crossing.ends[0]),
                                    problem.travel(crew.start, crossing.ends[1])});
        m_firstWork.push_back(crew.pace.clock().workedBy(crew.available) +
                              static_cast<Millis>(static_cast<double>(nearest) / crew.pace.driveRate()));
        m_fastest = std::max({m_fastest, crew.pace.driveRate(), crew.pace.workRate()});
    }
    const auto work =
        static_cast<double>(leastRepairWork(problem, workOfArcs(never - 1), homesOf(problem), m_peopled).work);
    while (capacityBy(end) < work && end < never / 2)
        end += end / 8 + oneMinute;

    // Most people are reconnected early, so the periods grow. Large events get fewer, as each costs more.
    const int periods = std::clamp(6000 / problem.partCount, 8, 40);
    for (int period = 0; period < periods && work > 0 && !mustStop(); ++period) {
        for (int moment = 1; moment <= momentsPerPeriod; ++moment) {
            const double share = (period + 1.0 * moment / momentsPerPeriod) / periods;
            m_times.push_back(static_cast<Millis>(static_cast<double>(end) * std::pow(share, 1.5)));
            m_capacities.push_back(capacityBy(m_times.back()));
        }
        m_periods.push_back(firstPeriod(m_times[lastMoment() - momentsPerPeriod / 2], m_times.back(), people / work));
    }
    weighMoments();
}

const WorkTolls::Period& WorkTolls::periodOf(int moment) const
{
    return m_periods[(moment - 1) / momentsPerPeriod];
}

double WorkTolls::capacityBy(Millis time) const
{
    double work = 0;
    for (std::size_t crew = 0; crew < m_firstWork.size(); ++crew) {
        const Pace& pace = m_problem.crews[crew].pace;
        work += std::max(pace.driveRate(), pace.workRate()) *
                static_cast<double>(std::max<Millis>(0, pace.clock().workedBy(time) - m_firstWork[crew]));
    }
    return work;
}

std::vector<Millis> WorkTolls::workOfArcs(Millis usableBy) const
{
    std::vector<Millis> work(2 * m_problem.crossings.size());
    for (ArcId arc = 0; arc < std::ssize(work); ++arc)
        work[arc] = m_joins.byArc(arc) > usableBy ? never : workOn(m_problem.crossing(arc));
    return work;
}

/// With the toll that would be best for this period alone, found by steps that halve.
WorkTolls::Period WorkTolls::firstPeriod(Millis middle, Millis end, double usualToll) const
{
    const std::vector<Millis> work = workOfArcs(end);
    Period best{usualToll, {}};
    double mostWaiting = -std::numeric_limits<double>::infinity();
    const auto improves = [&](double toll) {
        std::vector<Millis> penalties(m_problem.partCount);
        for (const PartId part : m_peopled)
            penalties[part] = static_cast<Millis>(std::min(1e13, m_problem.part(part).people / toll));
        RepairWork least = leastRepairWork(m_problem, work, homesOf(m_problem), m_peopled, penalties);
        const double waiting = toll * (static_cast<double>(least.work) - capacityBy(middle));
        if (waiting <= mostWaiting)
            return false;
        mostWaiting = waiting;
        best = {toll, std::move(least.shares)};
        return true;
    };
    improves(usualToll);
    for (const double step : {2.0, 2.0, 1.0, 0.5, 0.25})
        if (!improves(best.toll * std::exp(-step)))
            improves(best.toll * std::exp(step));
    return best;
}

/// The least work on the arc that reconnects the part by then.
double WorkTolls::lastRepair(PartId part, int moment) const
{
    Millis least = never;
    for (const ArcId exit : m_problem.exits[part])
        if (m_joins.byArc(reversed(exit)) <= m_times[moment])
            least = std::min(least, workOn(m_problem.crossing(exit)));
    return least == never ? 0 : static_cast<double>(least);
}

/// No work on the part's boundary gets on faster.
double WorkTolls::paceAt(PartId part) const
{
    int crews = 1;
    for (const ArcId exit : m_problem.exits[part])
        crews = std::max(crews, m_problem.crossing(exit).crewsMax);
    return crews * m_fastest;
}

void WorkTolls::weighMoments()
{
    for (std::vector<double>* values : {&m_weights, &m_weightSums, &m_timeSums, &m_booked})
        values->assign(m_times.size(), 0);
    for (int moment = 1; moment <= lastMoment(); ++moment) {
        m_weights[moment] = periodOf(moment).toll * static_cast<double>(m_times[moment] - m_times[moment - 1]);
        m_weightSums[moment] = m_weightSums[moment - 1] + m_weights[moment];
        m_timeSums[moment] = m_timeSums[moment - 1] + m_weights[moment] * static_cast<double>(m_times[moment]);
    }
}

WorkTolls::Release WorkTolls::releaseAt(Millis time) const
{
    return {time, static_cast<int>(std::ranges::lower_bound(m_times, time) - m_times.begin())};
}

WorkTolls::Costs WorkTolls::costsOf(PartId part) const
{
    Costs costs;
    costs.m_tolls.resize(m_times.size() + 1);
    costs.m_later.resize(m_times.size() + 1, std::numeric_limits<double>::infinity());
    costs.m_laterMoment.resize(m_times.size() + 1);
    costs.m_people = m_problem.peopleWaitingIn(part);
    const double pace = paceAt(part);
    const int earliest = releaseAt(m_joins.of(part)).moment;
    double onceJoined = 0;
    for (int moment = lastMoment(), idle = moment; moment >= earliest; --moment) {
        if (moment > 0)
            onceJoined += m_weights[moment] * static_cast<double>(periodOf(moment).shares[part]);
        // The last repair is under way at the moments after `idle`.
        const double begun = static_cast<double>(m_times[moment]) - lastRepair(part, moment) / pace;
        while (idle > 0 && static_cast<double>(m_times[idle]) > begun)
            --idle;
        const int before = std::max(moment - 1, idle);
        const double underWay =
            m_timeSums[before] - m_timeSums[idle] - begun * (m_weightSums[before] - m_weightSums[idle]);
        costs.m_tolls[moment] = onceJoined + pace * underWay;
        const Release next{m_times[moment], moment + 1};
        costs.m_later[moment] = costs.leastFrom(next);
        costs.m_laterMoment[moment] = costs.momentFrom(next);
    }
    return costs;
}

double WorkTolls::earnings() const
{
    return std::inner_product(m_weights.begin(), m_weights.end(), m_capacities.begin(), 0.0);
}

void WorkTolls::book(PartId part, int moment)
{
    if (moment > lastMoment())
        return;
    const double work = lastRepair(part, moment);
    const double pace = paceAt(part);
    for (int each = 1; each <= lastMoment(); ++each)
        m_booked[each] += each >= moment
                              ? static_cast<double>(periodOf(each).shares[part])
                              : std::max(0.0, work - pace * static_cast<double>(m_times[moment] - m_times[each]));
}

void WorkTolls::adjust(double step)
{
    // A period that is overbooked by a third takes the whole step.
    constexpr double gain = 3;
    for (int moment = 1; Period & period : m_periods) {
        double overbooked = 0;
        for (const int end = moment + momentsPerPeriod; moment < end; ++moment)
            overbooked +=
                (m_booked[moment] - m_capacities[moment]) / (1 + std::max(m_booked[moment], m_capacities[moment]));
        period.toll *= std::exp(step * std::clamp(gain * overbooked / momentsPerPeriod, -1.0, 1.0));
    }
    weighMoments();
}

} // namespace roadmend
