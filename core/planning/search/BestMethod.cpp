#include "core/planning/search/BestMethod.h"

#include "core/planning/bounds/LowerBound.h"
#include "core/planning/exact/ExactTours.h"
#include "core/planning/graph/FirstCome.h"
#include "core/planning/search/Colonies.h"
#include "core/planning/search/repairs/RepairSpace.h"
#include "core/planning/search/tours/TourSpace.h"

namespace roadmend {
namespace {

/// A stop for side work that may take `share` of the time that is left.
std::function<bool()> stopAfter(const Run& run, double share)
{
    return [&run, deadline = run.elapsed() + share * run.secondsLeft()] {
        return run.mustStop() || run.elapsed() > deadline;
    };
}

void tryToProve(const Problem& problem, Run& run)
{
    // Without a limit, a proof that drags on gives way to the search.
    constexpr double patienceSeconds = 30;
    const auto outOfTime = stopAfter(run, 0.8);
    ExactTours exact(problem,
                     [&] { return outOfTime() || (!run.parameters().seconds && run.elapsed() > patienceSeconds); });
    Score optimum = run.best().score;
    if (!exact.optimise(optimum.times, problem.crewCount()))
        return;
    if (const std::optional<Stops> tours = exact.betterTours()) {
        LegFinder legs(problem.situation);
        run.offer(optimum, planThroughTerminals(problem, legs, *tours));
    }
    run.raiseBound(optimum.times.front());
    run.markOptimal();
}

/// The bound covers the longest time only, which is the whole objective when no other crew moves.
void checkAgainstBound(const Problem& problem, Run& run)
{
    const Score& score = run.best().score;
    const bool othersRest = score.times.size() == 1 || score.times[1] == 0;
    const bool timeDecides = problem.goal.objective == Objective::Time || score.times.front() == 0;
    if (timeDecides && othersRest && score.coverage == Coverage() && score.times.front() <= run.bound())
        run.markOptimal();
}

bool isClearlyBetter(const Score& now, const Score& before)
{
    constexpr double noticeable = 0.999;
    return now.coverage < before.coverage || now.delay < noticeable * before.delay ||
           static_cast<double>(now.times.front()) < noticeable * static_cast<double>(before.times.front());
}

void improve(const Problem& problem, Run& run, Colonies& colonies, std::int64_t size, std::int64_t firstSteps)
{
    // Past this length, a fresh round finds more than a slower one.
    const std::int64_t thorough = 60 * size * size + firstSteps;
    // Tours freeze early into one of a few shapes, so until they are large, many short rounds do better still.
    const std::int64_t underLimit = TourSpace::suits(problem) ? size * size * size / 64 + firstSteps : thorough;
    const std::int64_t leastFruitlessSteps = std::min<std::int64_t>(1000 * size * size, 250'000);
    const bool limited = run.parameters().seconds || run.parameters().iterations;
    constexpr std::int64_t longestUnlimited = 2'000'000;
    constexpr int mostFruitlessRounds = 3;
    std::int64_t steps = firstSteps;
    int fruitless = 0;
    const auto isExhausted = [&] {
        return fruitless >= mostFruitlessRounds && fruitless * steps >= leastFruitlessSteps;
    };
    for (int round = 0; !run.isOver() && (limited || !isExhausted()); ++round) {
        steps = limited ? underLimit : std::min({4 * steps, thorough, longestUnlimited});
        const Score before = run.best().score;
        if (round % 2 == 0) {
            colonies.rebuild();
            colonies.anneal(steps);
        } else {
            colonies.gather();
            constexpr double reheating = 0.8;
            colonies.anneal(steps, reheating);
        }
        fruitless = isClearlyBetter(run.best().score, before)
                        ? 0
                        : fruitless + (steps == longestUnlimited ? mostFruitlessRounds : 1);
        checkAgainstBound(problem, run);
    }
}

} // namespace

Result runBestMethod(const Problem& problem, Run& run, const Plan* warmStart)
{
    std::unique_ptr<SearchSpace> space;
    if (TourSpace::suits(problem))
        space = std::make_unique<TourSpace>(problem);
    else
        space = std::make_unique<RepairSpace>(problem, run.pool(), Task{run.stopToken()});
    run.setPlanMaker([&space](const Stops& stops) { return space->plan(stops); });

    Colonies colonies(*space, run, warmStart);
    checkAgainstBound(problem, run);
    if (space->size() == 0 || run.isOver())
        return run.finish();

    constexpr std::int64_t firstSteps = 8192;
    colonies.anneal(firstSteps, warmStart ? 0.5 : 1);
    if (ExactTours::canProve(problem))
        tryToProve(problem, run);
    if (run.bound() == 0 && run.best().score.coverage.partsLeft == 0)
        run.raiseBound(lowerBound(problem, run.best().longest(), stopAfter(run, 0.1)));
    checkAgainstBound(problem, run);
    improve(problem, run, colonies, space->size(), firstSteps);
    return run.finish();
}

} // namespace roadmend
