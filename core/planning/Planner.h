#pragma once

#include "core/network/Task.h"
#include "core/planning/Outcome.h"

namespace roadmend {

/// The scenario cannot be planned as it stands. The front ends put the reason into words.
struct Unplannable : std::runtime_error {
    enum class Reason {
        NoCrew,
        TooLarge,       ///< The damage has more than `maxTerminals` road ends.
        CrewStranded,   ///< Destroyed links separate `crew` from its base.
        PinOutOfReach,  ///< `crew` cannot get to the `link` that is pinned to it.
        PinsOverBudget, ///< Pinned repairs and the crews' ways home cost more than the budget.
        PaperNeedsOneBase,
        PaperLacksFeature, ///< The paper's method knows no pins, late crews or crews away from base.
    };

    explicit Unplannable(Reason why, int whichCrew = none, LinkId whichLink = none)
        : std::runtime_error("the scenario cannot be planned"), reason(why), crew(whichCrew), link(whichLink)
    {
    }

    Reason reason;
    int crew;
    LinkId link;
};

/// Bounds the table of travel times between the ends of blocked links, which grows with the square.
constexpr int maxTerminals = 16000;
constexpr int maxCrews = 1024;

struct Progress {
    std::int64_t iteration = 0;
    double elapsedSeconds = 0;
    /// Towards the limit of time or iterations; empty when the search decides for itself.
    std::optional<double> share;
    /// The longest time in this iteration's best plan, which may be worse than `best`.
    Millis iterationLongest = 0;
    Millis bestLongest = 0;
    Millis lowerBound = 0;
    /// The same object until a better plan is replayed, which may be some reports after `bestLongest` shows it.
    std::shared_ptr<const Result> best;
};

/// Called on the thread that runs solve(): for the first plan, then at most about 30 times a second.
using ProgressFn = std::function<void(const Progress&)>;

/// Plans the repairs. A stop returns the best plan so far, or throws Cancelled when there is none yet.
/// `warmStart` is a plan for an earlier state of the scenario on the same network. Throws Unplannable.
Result solve(const std::shared_ptr<const Situation>& situation, const Parameters& parameters,
             const std::stop_token& stop = {}, const ProgressFn& onProgress = {}, const Plan* warmStart = nullptr);

} // namespace roadmend
