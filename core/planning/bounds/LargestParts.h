#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// How soon each set of the most populous parts can be reconnected. Each needs a repair of its own on its boundary,
/// and the crews have to drive to these and make them one after another.
class LargestParts {
public:
    /// `joins` has each part's earliest time. It takes no part where crews rest, help or have a pace of their own.
    LargestParts(const Problem& problem, const std::vector<Millis>& joins);

    /// How many of these parts' people are still cut off at `time`, beyond those whose own earliest time is later.
    double furtherWaitingAt(Millis time) const;
    /// From when on that is none.
    Millis end() const { return m_reached.empty() ? 0 : m_reached.back().first; }

private:
    /// Each part's earliest time and people.
    std::vector<std::pair<Millis, double>> m_parts;
    /// The most people by each time, in ascending order.
    std::vector<std::pair<Millis, double>> m_reached;
};

} // namespace roadmend
