#pragma once

#include "core/network/DisjointSets.h"
#include "core/planning/search/repairs/Schedule.h"

namespace roadmend {

/// Who waits how long under a schedule.
class Waiting {
public:
    explicit Waiting(const Problem& problem) : m_problem(problem) {}

    void measure(const Schedule& schedule);

    /// As in Score.
    double delay = 0;
    Millis late = 0;
    /// The water that joins parts before any repair does, and when that falls which required parts wait for.
    std::vector<int> usedWaters;
    std::vector<Millis> awaitedWaters;

private:
    struct Set {
        double people = 0;
        bool holdsRequired = false;
        bool holdsDeadline = false;
    };

    void open(int crossing, Millis time);

    const Problem& m_problem;
    DisjointSets m_joined;
    std::vector<Set> m_sets;
    std::vector<std::pair<Millis, int>> m_byEnd;
};

} // namespace roadmend
