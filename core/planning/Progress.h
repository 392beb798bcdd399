#pragma once

#include "core/planning/CheckedPlan.h"

#include <functional>

namespace roadmend {

struct Progress {
    std::int64_t iteration = 0;
    double elapsedSeconds = 0;
    /// Towards the limit of time or iterations; empty when the search decides for itself.
    std::optional<double> share;
    /// The finish of this iteration's best plan, which may be worse than `best`.
    Millis iterationLongest = 0;
    Millis bestLongest = 0;
    Millis lowerBound = 0;
    /// The same object until a better plan is replayed, which may be some reports after `bestLongest` shows it.
    std::shared_ptr<const CheckedPlan> best;
};

/// Called on the thread that runs solve(): for the first plan, then at most about 30 times a second.
using ProgressFn = std::function<void(const Progress&)>;

} // namespace roadmend
