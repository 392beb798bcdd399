#include "core/planning/proof/BoundRaising.h"

#include "core/planning/proof/Refutation.h"

#include <array>

namespace roadmend {

void raiseBoundByRefutation(const Problem& problem, Run& run, double seconds,
                            const std::function<void(const Stops&)>& tryLists)
{
    // An attempt that runs out wastes its effort, so attempts start small and grow once no easier limit is left.
    constexpr double firstSeconds = 0.04;
    constexpr double growth = 3;
    constexpr double setUpSeconds = 0.002;
    double allowed = firstSeconds;
    // The lowest limits that the present effort, and that any effort, cannot refute.
    Millis tooHard = never;
    Millis hopeless = never;
    while (seconds > allowed / 4 && run.bound() < run.best().longest() && !run.mustStop()) {
        const Millis best = run.best().longest();
        const Millis gap = std::min({tooHard, hopeless, best}) - run.bound();
        const bool isWholeGap = gap == best - run.bound();
        if (!canRefute(problem, best) || (!isWholeGap && hopeless - run.bound() < best / 200))
            return;
        // Always two at once, so that the result does not depend on the threads.
        const std::array limits{run.bound() + gap / 3, isWholeGap ? best - 1 : run.bound() + 2 * gap / 3};
        const auto mustStop = [&run] { return run.mustStop(); };
        allowed = std::min(allowed, seconds);
        std::array efforts{Effort(allowed, mustStop), Effort(allowed, mustStop)};
        std::array<Refutation, 2> answers;
        run.pool().forEach(
            2, [&](int index, int /*worker*/) { answers[index] = refute(problem, limits[index], efforts[index]); });
        seconds -= setUpSeconds + allowed - std::min(efforts[0].secondsLeft(), efforts[1].secondsLeft());

        for (int index = 0; index < 2; ++index) {
            if (!answers[index].lists.empty())
                tryLists(answers[index].lists);
            Millis& failed = efforts[index].isSpent() ? tooHard : hopeless;
            if (answers[index].holds)
                run.raiseBound(limits[index] + 1);
            else
                failed = std::min(failed, limits[index]);
        }
        if (run.best().longest() < best) {
            tooHard = hopeless = never;
        } else if (tooHard - run.bound() < best / 30) {
            allowed *= growth;
            tooHard = best - run.bound() < best / 20 ? never : run.bound() + best / 16;
        }
    }
}

} // namespace roadmend
