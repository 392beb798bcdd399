#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// What a repair leads to: the people of the parts at and behind it that are most worth their work, and that work.
struct Gain {
    double people = 0;
    double work = 0;
};

/// For each arc, when these crossings are repaired. Nothing for an arc that does not lead away from home.
std::vector<Gain> gainsOf(const Problem& problem, const std::vector<int>& crossings);

} // namespace roadmend
