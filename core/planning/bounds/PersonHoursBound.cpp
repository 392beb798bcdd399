#include "core/planning/bounds/EarliestOpenings.h"
#include "core/planning/bounds/LargestParts.h"
#include "core/planning/bounds/LowerBound.h"
#include "core/planning/bounds/RepairWork.h"

namespace roadmend {
namespace {

/// The people who are still cut off, times `price`, plus the work done, come to at least `least`.
struct Tangent {
    double price;
    double least;
};

class WaitingCurve {
public:
    explicit WaitingCurve(const Problem& problem) : m_problem(problem), m_isHome(problem.partCount)
    {
        const EarliestOpenings earliest(problem);
        Millis complete = 0;
        m_openings = earliest.within(never);
        m_joins = earliest.joinTimes(m_openings, complete);
        std::fill_n(m_isHome.begin(), problem.homeCount, true);
        for (const PartId part : problem.targets)
            if (problem.part(part).people > 0)
                m_peopled.push_back(part);
        for (const CrewStart& crew : problem.crews) {
            Millis nearest = noWay;
            for (const Crossing& crossing : problem.crossings)
                if (!crossing.clears)
                    nearest = std::min({nearest, problem.travel(crew.start, crossing.ends[0]),
                                        problem.travel(crew.start, crossing.ends[1])});
            m_firstWork.push_back(crew.pace.clock().workedBy(crew.available) +
                                  static_cast<Millis>(static_cast<double>(nearest) / crew.pace.driveRate()));
        }
    }

    double personHours(const std::function<bool()>& mustStop) const
    {
        double hours = 0;
        Millis end = 0;
        for (const PartId part : m_peopled) {
            hours += m_problem.part(part).people * toHours(m_joins[part]);
            end = std::max(end, m_joins[part]);
        }
        const Millis work = leastRepairWork(m_problem, costsBy(never - 1), m_isHome, m_peopled).work;
        const LargestParts largest(m_problem, m_joins);
        end = std::max(end, largest.end());
        while (capacityBy(end) < static_cast<double>(work) && end < never / 2)
            end += end / 8 + oneMinute;
        // Most people are reconnected early, so the periods grow. Large events get fewer, as each costs more.
        const int periods = std::clamp(6000 / m_problem.partCount, 8, 60);
        Millis from = 0;
        for (int period = 1; period <= periods && work > 0 && !mustStop(); ++period) {
            const auto to = static_cast<Millis>(static_cast<double>(end) * std::pow(1.0 * period / periods, 1.5));
            hours += furtherHours(std::exchange(from, to), to, work, largest);
        }
        return hours;
    }

private:
    double capacityBy(Millis time) const
    {
        double work = 0;
        for (std::size_t crew = 0; crew < m_firstWork.size(); ++crew) {
            const Pace& pace = m_problem.crews[crew].pace;
            work += std::max(pace.driveRate(), pace.workRate()) *
                    static_cast<double>(std::max<Millis>(0, pace.clock().workedBy(time) - m_firstWork[crew]));
        }
        return work;
    }

    double beyondReachBy(Millis time) const
    {
        double people = 0;
        for (const PartId part : m_peopled)
            people += m_joins[part] > time ? m_problem.part(part).people : 0;
        return people;
    }

    std::vector<Millis> costsBy(Millis time) const
    {
        std::vector<Millis> costs(2 * m_openings.size());
        for (ArcId arc = 0; arc < std::ssize(costs); ++arc) {
            const Crossing& crossing = m_problem.crossing(arc);
            costs[arc] = m_openings[crossingOf(arc)] > time ? never
                         : crossing.clears                  ? 0
                                                            : crossing.repair + crossing.travel;
        }
        return costs;
    }

    /// Beyond those of the people whom no chain of repairs can have reached.
    double furtherHours(Millis from, Millis to, Millis work, const LargestParts& largest) const
    {
        const std::vector<Millis> costs = costsBy(to);
        std::vector<Tangent> tangents;
        const auto waitingAt = [&](double logPrice) {
            const double price = std::exp(logPrice);
            std::vector<Millis> penalties(m_problem.partCount);
            for (const PartId part : m_peopled)
                penalties[part] = static_cast<Millis>(std::min(1e13, price * m_problem.part(part).people));
            tangents.push_back(
                {price, static_cast<double>(leastRepairWork(m_problem, costs, m_isHome, m_peopled, penalties).work)});
            return (tangents.back().least - capacityBy(to)) / price;
        };
        // The best price is found by steps that halve, from that of the mean person.
        double logPrice = std::log(static_cast<double>(work) / beyondReachBy(-1));
        double best = waitingAt(logPrice);
        for (const double step : {2.0, 2.0, 1.0, 0.5, 0.25}) {
            for (const double tried : {logPrice + step, logPrice - step}) {
                if (const double waiting = waitingAt(tried); waiting > best) {
                    best = waiting;
                    logPrice = tried;
                    break;
                }
            }
        }
        constexpr int slices = 32;
        double hours = 0;
        for (int slice = 0; slice < slices; ++slice) {
            const Millis begin = from + (to - from) * slice / slices;
            const Millis end = from + (to - from) * (slice + 1) / slices;
            double waiting = beyondReachBy(end) + largest.furtherWaitingAt(end);
            for (const Tangent& tangent : tangents)
                waiting = std::max(waiting, (tangent.least - capacityBy(end)) / tangent.price);
            hours += std::max(0.0, waiting - beyondReachBy(begin)) * toHours(end - begin);
        }
        return hours;
    }

    const Problem& m_problem;
    std::vector<bool> m_isHome;
    std::vector<PartId> m_peopled;
    std::vector<Millis> m_openings;
    std::vector<Millis> m_joins;
    /// For each crew, the working time that it needs to get to any repair.
    std::vector<Millis> m_firstWork;
};

} // namespace

double personHoursBound(const Problem& problem, const std::function<bool()>& mustStop)
{
    return WaitingCurve(problem).personHours(mustStop);
}

} // namespace roadmend
