#pragma once

#include "core/planning/run/Random.h"
#include "core/planning/search/SoftLongest.h"
#include "core/planning/search/repairs/Schedule.h"

namespace roadmend {

/// Guesses what changed lists would take from the present schedule, for a small part of the price of scheduling them.
class Forecast {
public:
    explicit Forecast(const Problem& problem) : m_problem(problem), m_windows(problem.crossings.size()) {}

    /// `schedule` must stay as it is until the next call.
    void observe(const Schedule& schedule);

    /// When the crew would finish, plus the delay that it would cause to others.
    Millis finish(int crew, const std::vector<ArcId>& list) const;

    /// Whether new repairs between the two are more likely made from `first` on.
    bool likelyLeads(Terminal first, Terminal second, Random& random) const;
    /// The direction in which the crossing is most likely repaired.
    ArcId likelyArc(int crossing, Random& random) const;
    /// Puts the repairs, in a row, into the list and place where they look cheapest, give or take `noise`. One of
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

    Millis driving(Terminal from, ArcId to) const;
    Millis ticksOf(int crew, ArcId arc) const;
    Millis gateOf(ArcId entry) const;
    Window windowOfNew(ArcId arc) const;

    const Problem& m_problem;
    const Schedule* m_schedule = nullptr;
    std::vector<Window> m_windows;
    /// The driving before each present repair, worked out when first needed.
    mutable std::vector<Millis> m_legs;
};

} // namespace roadmend
