#pragma once

#include "core/planning/rules/JoinedParts.h"

namespace roadmend {

struct Opening {
    Millis time;
    int crossing;
};

/// Who waits how long, when repairs end at given times and water falls at its own. Crossings are opened in the order of
/// their times, as in Kruskal's algorithm, and a set of parts stops waiting when it meets a home part.
class Waiting {
public:
    explicit Waiting(const Problem& problem) : m_problem(problem), m_joined(problem) {}

    /// Sorts `repairs`, which is quick when they are nearly in order.
    void measure(std::vector<Opening>& repairs);

    /// People times milliseconds.
    double delay = 0;
    Millis late = 0;
    /// When the last required parts are joined.
    Millis complete = 0;
    /// The water that joins parts before any repair does, and when that falls which required parts wait for.
    std::vector<int> usedWaters;
    std::vector<Millis> awaitedWaters;
    /// The crossings whose opening reconnects people, each with the delay of those and all before them.
    std::vector<std::pair<double, int>> delaysUpTo;

private:
    struct Set {
        double people = 0;
        bool holdsRequired = false;
        bool holdsDeadline = false;
    };

    void open(int crossing, Millis time);

    const Problem& m_problem;
    JoinedParts m_joined;
    std::vector<Set> m_sets;
};

} // namespace roadmend
