#pragma once

#include "core/planning/run/Random.h"
#include "core/planning/search/SoftLongest.h"
#include "core/planning/search/repairs/Schedule.h"

namespace roadmend {

/// A surrogate for the schedule. It times only the lists that a move has changed, and takes all other crews' repairs to
/// stay where they are, as time windows. That costs a small part of a schedule, and rules out most moves of a large
/// event.
class Forecast {
public:
    /// What one crew's list adds to the search's energy, and how many people it reconnects.
    struct Outlook {
        double cost = 0;
        double people = 0;
    };

    /// It judges by people's waiting where `peoplePerCrew` is positive, and otherwise by the crews' times.
    Forecast(const Problem& problem, double peoplePerCrew, double totalTimeWeight)
        : m_problem(problem),
          m_peoplePerCrew(peoplePerCrew),
          m_totalTimeWeight(totalTimeWeight),
          m_windows(problem.crossings.size())
    {
    }

    bool judgesByPeople() const { return m_peoplePerCrew > 0; }

    /// `schedule` must stay as it is until the next call.
    void observe(const Schedule& schedule);

    /// It includes the delay that the list would cause to other crews.
    Outlook outlook(int crew, const std::vector<ArcId>& list, const SoftLongest& cost) const;

    /// Whether new repairs between the two are more likely made from `first` on.
    bool likelyLeads(Terminal first, Terminal second, Random& random) const;
    /// The direction in which the crossing is most likely repaired.
    ArcId likelyArc(int crossing, Random& random) const;
    /// Puts the repairs, in a row, into the list and place where they look cheapest, give or take `noise`. The
    /// `crews` must be allowed to make them all.
    void insert(std::span<const ArcId> chain, std::span<const int> crews, Stops& lists, const SoftLongest& cost,
                double noise, Random& random) const;

private:
    /// As the other crews' times stand.
    struct Window {
        /// The repair cannot begin before this, because of the one that leads to it.
        Millis release = 0;
        /// Opening it after this holds up a repair behind it.
        Millis due = never;
    };

    void countPeopleBehind();
    /// The part that the repair reconnects as things stand, or would if it is new; `none` for help and short cuts.
    PartId partOpenedBy(ArcId arc) const;
    double peopleOpenedBy(std::span<const ArcId> arcs) const;
    Millis driving(Terminal from, ArcId to) const;
    Millis ticksOf(int crew, ArcId arc) const;
    Millis openingOf(ArcId entry) const;
    Window windowOfNew(ArcId arc) const;

    const Problem& m_problem;
    double m_peoplePerCrew;
    /// What the crews' own time costs beside people's waiting.
    double m_totalTimeWeight;
    const Schedule* m_schedule = nullptr;
    std::vector<Window> m_windows;
    /// For each part, those in the parts that are first reached through it.
    std::vector<double> m_peopleBehind;
    /// The driving before each present repair, worked out when first needed.
    mutable std::vector<Millis> m_legs;
};

} // namespace roadmend
