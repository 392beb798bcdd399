#pragma once

#include "core/planning/rules/Score.h"

namespace roadmend {

/// Each crew's stops in order. A stop is a terminal in a tour search, and an arc in a repair search.
using Stops = std::vector<std::vector<int>>;

/// A plan as the search holds it, before the roads between its stops are filled in.
struct Candidate {
    Stops stops;
    Score score;

    bool isEmpty() const { return stops.empty(); }
    bool beats(const Candidate& other) const { return !isEmpty() && (other.isEmpty() || score < other.score); }
    Millis longest() const { return score.finish(); }
};

} // namespace roadmend
