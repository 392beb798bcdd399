#include "core/planning/search/BestMethod.h"

#include "core/planning/bounds/LowerBound.h"
#include "core/planning/exact/ExactTours.h"
#include "core/planning/graph/FirstCome.h"
#include "core/planning/search/Colonies.h"
#include "core/planning/search/RoundTuning.h"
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
    const auto outOfTime = stopAfter(run, RoundTuning::proofShare);
    ExactTours exact(problem, [&] {
        return outOfTime() || (!run.parameters().seconds && run.elapsed() > RoundTuning::proofSeconds);
    });
    Score optimum = run.best().score;
    if (!exact.optimise(optimum.times, problem.crewCount()))
        return;
    if (const std::optional<Stops> tours = exact.betterTours()) {
        LegFinder legs(problem.partition);
        run.offer(optimum, planThroughTerminals(problem, legs, *tours));
    }
    run.raiseBound(optimum.times.front());
    run.markOptimal();
}

/// The bound covers the finish only, which is the whole objective when one crew decides it and no other moves.
void checkAgainstBound(const Problem& problem, Run& run)
{
    const Score& score = run.best().score;
    const bool othersRest = score.times.size() == 1 || score.times[1] == 0;
    const bool crewDecides = problem.waters.empty() || score.times.front() == 0;
    const bool timeDecides =
        score.coverage == Coverage() && score.late == 0 && score.importanceRanks.empty() && score.delay == 0;
    if (timeDecides && othersRest && crewDecides && score.finish() <= run.bound())
        run.markOptimal();
}

bool isClearlyBetter(const Score& now, const Score& before)
{
    const auto isLess = [](auto value, auto earlier) {
        return static_cast<double>(value) < RoundTuning::noticeable * static_cast<double>(earlier);
    };
    return now.coverage < before.coverage || isLess(now.late, before.late) ||
           now.importanceRanks < before.importanceRanks || isLess(now.delay, before.delay) ||
           isLess(now.finish(), before.finish());
}

void improve(const Problem& problem, Run& run, Colonies& colonies, std::int64_t size)
{
    const std::int64_t thorough = RoundTuning::thoroughSteps * size * size + RoundTuning::firstSteps;
    const std::int64_t underLimit = TourSpace::suits(problem)
                                        ? size * size * size / RoundTuning::tourStepsDivisor + RoundTuning::firstSteps
                                        : thorough;
    const std::int64_t leastFruitlessSteps =
        std::min<std::int64_t>(RoundTuning::fruitlessSteps * size * size, RoundTuning::mostFruitlessSteps);
    const bool limited = run.parameters().seconds || run.parameters().iterations;
    std::int64_t steps = RoundTuning::firstSteps;
    int fruitless = 0;
    const auto isExhausted = [&] {
        return fruitless >= RoundTuning::mostFruitlessRounds && fruitless * steps >= leastFruitlessSteps;
    };
    for (int round = 0; !run.isOver() && (limited || !isExhausted()); ++round) {
        steps = limited ? underLimit : std::min({RoundTuning::growth * steps, thorough, RoundTuning::longestUnlimited});
        const Score before = run.best().score;
        if (round % 2 == 0) {
            colonies.rebuild();
            colonies.anneal(steps);
        } else {
            colonies.gather();
            colonies.anneal(steps, RoundTuning::reheating);
        }
        fruitless = isClearlyBetter(run.best().score, before)
                        ? 0
                        : fruitless + (steps == RoundTuning::longestUnlimited ? RoundTuning::mostFruitlessRounds : 1);
        checkAgainstBound(problem, run);
    }
}

} // namespace

CheckedPlan runBestMethod(const Problem& problem, Run& run, const Plan* warmStart)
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

    colonies.anneal(RoundTuning::firstSteps, warmStart ? RoundTuning::warmStartHeat : 1);
    if (ExactTours::canProve(problem))
        tryToProve(problem, run);
    run.raisePersonHoursBound(personHoursBound(problem));
    if (run.bound() == 0 && run.best().score.coverage.partsLeft == 0)
        run.raiseBound(lowerBound(problem, run.best().longest(), stopAfter(run, RoundTuning::boundShare)));
    checkAgainstBound(problem, run);
    improve(problem, run, colonies, space->size());
    return run.finish();
}

} // namespace roadmend
