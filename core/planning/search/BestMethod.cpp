#include "core/planning/search/BestMethod.h"

#include "core/planning/graph/FirstCome.h"
#include "core/planning/proof/BoundRaising.h"
#include "core/planning/proof/ExactTours.h"
#include "core/planning/proof/LowerBound.h"
#include "core/planning/proof/Refutation.h"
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

void branchAndBound(const Problem& problem, Run& run, Colonies& colonies, int size)
{
    if (problem.goal.objective != Objective::Time || TourSpace::suits(problem) || run.parameters().isOneOfMany ||
        run.isOver() || run.best().score.coverage != Coverage() || !canRefute(problem, run.best().longest()))
        return;
    run.showBest();
    raiseBoundByRefutation(problem, run,
                           std::min(RoundTuning::branchingEffort(size), RoundTuning::boundShare * run.secondsLeft()),
                           [&colonies](const Stops& lists) { colonies.adopt(lists); });
    checkAgainstBound(problem, run);
}

bool hasLimit(const Parameters& parameters)
{
    return parameters.seconds || parameters.iterations;
}

double effortAllowed(const Parameters& parameters, double thoroughEffort)
{
    if (hasLimit(parameters))
        return std::numeric_limits<double>::infinity();
    return parameters.isOneOfMany ? RoundTuning::oneOfManyEffort : RoundTuning::unlimitedEffort(thoroughEffort);
}

/// Returns its number of steps.
std::int64_t runRound(Colonies& colonies, int round, std::int64_t length, double effort)
{
    if (round % (RoundTuning::perturbations + 1) > 0) {
        const std::int64_t steps =
            std::max<std::int64_t>(RoundTuning::stepsPerIteration, length / RoundTuning::perturbations);
        colonies.startFromElite();
        colonies.anneal(steps, round % 3 == 0 ? 1 : RoundTuning::reheating, effort);
        return steps;
    }
    round == 0 ? colonies.startFromBest() : colonies.startFromAnts();
    colonies.anneal(length, 1, effort);
    return length;
}

void improve(const Problem& problem, const SearchSpace& space, Run& run, Colonies& colonies)
{
    const Parameters& parameters = run.parameters();
    const std::int64_t thorough = space.thoroughSteps();
    const double allowed = effortAllowed(parameters, static_cast<double>(thorough) * colonies.effortPerStep());
    std::int64_t stalledSteps = 0;
    double effortAtGain = 0;
    for (int round = 0; !run.isOver() && colonies.effort() < allowed; ++round) {
        // Rounds grow in a way that no limit of iterations changes, so a longer run passes through every shorter one.
        const std::int64_t length =
            parameters.iterations && !parameters.seconds
                ? std::clamp(run.iterations() * RoundTuning::stepsPerIteration, std::int64_t{1}, thorough)
                : thorough;
        const Score before = run.best().score;
        stalledSteps += runRound(colonies, round, length, allowed - colonies.effort());
        checkAgainstBound(problem, run);
        if (isClearlyBetter(run.best().score, before))
            std::tie(stalledSteps, effortAtGain) = std::pair(0, colonies.effort());
        if (stalledSteps >= RoundTuning::stalledRounds * thorough &&
            colonies.effort() - effortAtGain >= RoundTuning::stalledShare(space.size()) * allowed)
            break;
        if (hasLimit(parameters) && round == RoundTuning::perturbations)
            branchAndBound(problem, run, colonies, space.size());
    }
    if (!hasLimit(parameters))
        branchAndBound(problem, run, colonies, space.size());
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

    colonies.anneal(RoundTuning::stepsPerIteration, warmStart ? RoundTuning::reheating : 1);

    if (ExactTours::canProve(problem))
        tryToProve(problem, run);
    run.raisePersonHoursBound(personHoursBound(problem));
    if (run.bound() == 0 && run.best().score.coverage.partsLeft == 0)
        run.raiseBound(lowerBound(problem, run.best().longest(), stopAfter(run, RoundTuning::boundShare)));
    checkAgainstBound(problem, run);
    improve(problem, *space, run, colonies);
    return run.finish();
}

} // namespace roadmend
