#include "core/planning/search/BestMethod.h"

#include "core/planning/bounds/LowerBound.h"
#include "core/planning/exact/ExactTours.h"
#include "core/planning/graph/FirstCome.h"
#include "core/planning/proof/Refutation.h"
#include "core/planning/proof/Tightening.h"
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
        score.coverage == Coverage() && score.late == 0 && score.unimportance.empty() && score.delay == 0;
    if (timeDecides && othersRest && crewDecides && score.finish() <= run.bound())
        run.markOptimal();
}

bool isClearlyBetter(const Score& now, const Score& before)
{
    const auto isLess = [](auto value, auto earlier) {
        return static_cast<double>(value) < RoundTuning::noticeable * static_cast<double>(earlier);
    };
    return now.coverage < before.coverage || isLess(now.late, before.late) || now.unimportance < before.unimportance ||
           isLess(now.delay, before.delay) || isLess(now.finish(), before.finish());
}

void tighten(const Problem& problem, Run& run, Colonies& colonies, std::int64_t size)
{
    if (problem.goal.objective != Objective::Time || TourSpace::suits(problem) || run.parameters().isOneOfMany ||
        run.best().score.coverage != Coverage() || !canRefute(problem, run.best().longest()))
        return;
    run.showBest();
    const double usual =
        size <= RoundTuning::provableSize ? RoundTuning::provingSeconds : RoundTuning::tighteningSeconds;
    tightenBound(problem, run, std::min(usual, RoundTuning::boundShare * run.secondsLeft()),
                 [&colonies](const Stops& lists) { colonies.adopt(lists); });
    checkAgainstBound(problem, run);
}

void runRound(Colonies& colonies, int round, std::int64_t steps, double effort)
{
    round % 2 == 0 ? colonies.rebuild() : colonies.gather();
    colonies.anneal(steps, round % 2 == 0 ? 1 : RoundTuning::reheating, effort);
}

/// A limit of time or iterations takes its place.
double effortAllowed(const Parameters& parameters)
{
    if (parameters.seconds || parameters.iterations)
        return std::numeric_limits<double>::infinity();
    return parameters.isOneOfMany ? RoundTuning::oneOfManyEffort : RoundTuning::unlimitedEffort;
}

std::int64_t thoroughSteps(std::int64_t size)
{
    return RoundTuning::thoroughSteps * size * size + RoundTuning::firstSteps;
}

void improveToTheLimit(const Problem& problem, Run& run, Colonies& colonies, std::int64_t size)
{
    const std::int64_t steps = TourSpace::suits(problem)
                                   ? size * size * size / RoundTuning::tourStepsDivisor + RoundTuning::firstSteps
                                   : thoroughSteps(size);
    // The rounds do not depend on a limit of iterations, so that a longer run passes through every shorter one.
    std::int64_t length = run.parameters().seconds ? steps : RoundTuning::stepsPerIteration;
    for (int round = 0; !run.isOver(); ++round, length = std::min(2 * length, steps)) {
        runRound(colonies, round, length, effortAllowed(run.parameters()));
        checkAgainstBound(problem, run);
        if (round == 1 && !run.isOver())
            tighten(problem, run, colonies, size);
    }
}

void improveWhileItPays(const Problem& problem, Run& run, Colonies& colonies, std::int64_t size)
{
    const double allowed = effortAllowed(run.parameters());
    const double least = RoundTuning::firstEffortShare * allowed;
    if (static_cast<double>(thoroughSteps(size)) * colonies.effortPerStep() >= allowed / 2) {
        colonies.anneal(RoundTuning::growth * RoundTuning::firstSteps, RoundTuning::reheating, least);
        colonies.gather();
        colonies.anneal(thoroughSteps(size), 1, std::max(least, allowed - colonies.effort()));
        return;
    }
    // Where the crews' own times decide, the forecast makes steps cheap, and the plans have more local optima.
    const bool persists = problem.goal.objective == Objective::Time && problem.pacesArePlain() &&
                          !problem.allowsHelp() && !TourSpace::suits(problem) && !run.parameters().isOneOfMany;
    const std::int64_t leastFruitlessSteps =
        std::min(RoundTuning::fruitlessSteps * size * size,
                 RoundTuning::mostFruitlessSteps *
                     (persists ? std::clamp<std::int64_t>(size * size / RoundTuning::persistentSizeSquared, 1,
                                                          RoundTuning::mostPersistence)
                               : 1));
    std::int64_t steps = RoundTuning::firstSteps;
    int fruitless = 0;
    const auto pays = [&] {
        return fruitless < RoundTuning::mostFruitlessRounds || fruitless * steps < leastFruitlessSteps;
    };
    for (int round = 0; !run.isOver() && pays() && colonies.effort() < allowed - least; ++round) {
        steps = std::min(RoundTuning::growth * steps, thoroughSteps(size));
        const Score before = run.best().score;
        runRound(colonies, round, steps, allowed - colonies.effort());
        fruitless = isClearlyBetter(run.best().score, before) ? 0 : fruitless + 1;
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

    colonies.anneal(run.parameters().iterations ? RoundTuning::stepsPerIteration : RoundTuning::firstSteps,
                    warmStart ? RoundTuning::warmStartHeat : 1,
                    RoundTuning::firstEffortShare * effortAllowed(run.parameters()));
    if (ExactTours::canProve(problem))
        tryToProve(problem, run);
    run.raisePersonHoursBound(personHoursBound(problem, stopAfter(run, RoundTuning::boundShare)));
    if (run.bound() == 0 && run.best().score.coverage.partsLeft == 0)
        run.raiseBound(lowerBound(problem, run.best().longest(), stopAfter(run, RoundTuning::boundShare)));
    checkAgainstBound(problem, run);
    if (run.parameters().seconds || run.parameters().iterations) {
        improveToTheLimit(problem, run, colonies, space->size());
    } else {
        improveWhileItPays(problem, run, colonies, space->size());
        tighten(problem, run, colonies, space->size());
    }
    return run.finish();
}

} // namespace roadmend
