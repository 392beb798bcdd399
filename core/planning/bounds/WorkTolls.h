#pragma once

#include "core/planning/bounds/EarliestJoins.h"

#include <functional>

namespace roadmend {

/// By every moment, the crews must have done the work that joins the parts reconnected until then, and most of each
/// repair that ends soon after. This is the Lagrangian relaxation of that rule: work is unlimited, but pays a toll at
/// each moment, and the crews' capacity earns it. Costs are in people times milliseconds.
class WorkTolls {
public:
    /// A time, and the first moment that is not before it.
    struct Release {
        Millis time;
        int moment;
    };
    /// What it costs one part, in waiting and tolls, to be reconnected.
    class Costs {
    public:
        double leastFrom(Release release) const { return std::min(at(release), m_later[release.moment]); }
        /// The moment by which it is reconnected at that cost.
        int momentFrom(Release release) const
        {
            return at(release) <= m_later[release.moment] ? release.moment : m_laterMoment[release.moment];
        }

    private:
        friend WorkTolls;
        double at(Release release) const
        {
            return m_tolls[release.moment] + m_people * static_cast<double>(release.time);
        }

        double m_people = 0;
        /// For each moment: the tolls if it is the first that finds the part reconnected, and the best later choice.
        std::vector<double> m_tolls;
        std::vector<double> m_later;
        std::vector<int> m_laterMoment;
    };

    /// The moments last until `end`, or until all work could be done.
    WorkTolls(const Problem& problem, const EarliestJoins& joins, Millis end, const std::function<bool()>& mustStop);

    /// The required parts in which people live.
    const std::vector<PartId>& peopled() const { return m_peopled; }
    Release releaseAt(Millis time) const;
    Costs costsOf(PartId part) const;
    double earnings() const;
    /// Notes the work that the part needs if it is reconnected by this moment.
    void book(PartId part, int moment);
    /// Raises the tolls where more work is booked than the crews can do, lowers the others, and clears the bookings.
    void adjust(double step);

private:
    struct Period {
        /// In people for a millisecond of work.
        double toll;
        /// As in RepairWork.
        std::vector<Millis> shares;
    };

    int lastMoment() const { return static_cast<int>(m_times.size()) - 1; }
    const Period& periodOf(int moment) const;
    double capacityBy(Millis time) const;
    std::vector<Millis> workOfArcs(Millis usableBy) const;
    Period firstPeriod(Millis middle, Millis end, double usualToll) const;
    double lastRepair(PartId part, int moment) const;
    double paceAt(PartId part) const;
    void weighMoments();

    const Problem& m_problem;
    const EarliestJoins& m_joins;
    std::vector<PartId> m_peopled;
    /// For each crew, the working time that it needs to get to any repair.
    std::vector<Millis> m_firstWork;
    double m_fastest = 0;
    std::vector<Period> m_periods;
    /// For each moment. The first is time 0, and has no toll.
    std::vector<Millis> m_times{0};
    std::vector<double> m_capacities{0};
    std::vector<double> m_weights;
    std::vector<double> m_booked;
    /// Running sums of the weights, and of the weights times the times.
    std::vector<double> m_weightSums;
    std::vector<double> m_timeSums;
};

} // namespace roadmend
