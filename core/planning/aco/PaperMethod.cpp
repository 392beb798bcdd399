#include "core/planning/aco/PaperMethod.h"

#include "core/planning/aco/Ants.h"
#include "core/planning/aco/FirstRoutes.h"
#include "core/planning/aco/ThreeOpt.h"
#include "core/planning/proof/LowerBound.h"

#include <numeric>

namespace roadmend {
namespace {

void checkPaperCanPlan(const Problem& problem)
{
    if (std::ranges::any_of(problem.crews, [&](const CrewStart& crew) { return crew.base != problem.crews[0].base; }))
        throw Unplannable(Unplannable::Reason::PaperNeedsOneBase);
    const auto anyCrossing = [&](auto holds) { return std::ranges::any_of(problem.crossings, holds); };
    const auto anyCrew = [&](auto holds) { return std::ranges::any_of(problem.partition.scenario().crews, holds); };
    using enum Unplannable::Feature;
    const std::pair<Unplannable::Feature, bool> uses[] = {
        {Budget, problem.goal.budget.has_value()},
        {Pins, problem.hasPins() || !problem.orders.empty()},
        {LateCrews, !problem.crewsStartAtBase()},
        {Importance, problem.goal.objective == Objective::Importance},
        {Shifts, anyCrew([](const Crew& crew) { return crew.shift && crew.shift->work < oneDay; })},
        {CrewKinds, anyCrossing([](const Crossing& site) { return site.restricted && site.pinnedCrew == none; })},
        {Rates, anyCrew([](const Crew& crew) { return crew.workRate != 1 || crew.driveRate != 1; })},
        {Help, problem.allowsHelp()},
        {Gateways, problem.hasGateways},
        {Deadlines, !problem.deadlines.empty()},
        {Water, !problem.waters.empty()},
        {ReadyTimes, anyCrossing([](const Crossing& site) { return site.ready > 0 && !site.clears; })}};
    Unplannable refusal(Unplannable::Reason::PaperLacksFeature);
    for (const auto& [feature, isUsed] : uses)
        if (isUsed)
            refusal.features.push_back(feature);
    if (!refusal.features.empty())
        throw Unplannable(refusal);
}

/// Equation 11.
double summedSeconds(const Candidate& candidate)
{
    return toSeconds(std::reduce(candidate.score.times.begin(), candidate.score.times.end()));
}

void markRoutes(Trails& trails, const Problem& problem, const Candidate& candidate)
{
    const Terminal base = problem.crews.front().base;
    const double seconds = summedSeconds(candidate);
    for (const std::vector<Terminal>& route : candidate.stops) {
        Terminal at = base;
        for (const Terminal stop : route)
            trails.mark(std::exchange(at, stop), stop, seconds);
        if (problem.goal.returnToBase && !route.empty())
            trails.mark(at, base, seconds);
    }
}

} // namespace

CheckedPlan runPaperMethod(const Problem& problem, Run& run, const PaperObserver& observe)
{
    checkPaperCanPlan(problem);
    const Parameters& parameters = run.parameters();
    if (!parameters.iterations && !parameters.seconds)
        run.setIterationLimit(Parameters::paperIterations);
    const CompleteGraph graph(problem, run.pool(), {run.stopToken()});
    LegFinder legs(problem.partition);
    const Run::PlanMaker makePlan = [&](const Stops& tours) { return graph.plan(tours, legs); };
    run.setPlanMaker(makePlan);

    const bool preferPopulous = parameters.preferPopulous || problem.goal.objective == Objective::People;
    Candidate first{preferPopulous ? routesByPopulation(problem) : routesBySavings(problem)};
    first.score = graph.score(first.stops);
    run.offer(first);
    if (observe)
        observe(first, makePlan);
    run.raiseBound(lowerBound(problem, first.longest(), [&run] { return run.mustStop(); }));
    run.raisePersonHoursBound(personHoursBound(problem));
    if (problem.targets.empty())
        run.markOptimal();

    // With this floor, an ant's marked way on weighs about as much as all the unmarked parts together.
    Trails trails(parameters, summedSeconds(first), 1.0 / std::max<double>(2, problem.targets.size()));
    markRoutes(trails, problem, first);
    Ants ants(graph, parameters.beta, preferPopulous);
    std::vector<ThreeOpt> improvers(run.pool().size(), ThreeOpt(graph));
    std::vector<Candidate> colonies(parameters.colonies);
    const std::function<bool()> mustStop = [&run] { return run.mustStop(); };

    while (!run.isOver()) {
        ants.smell(trails);
        run.pool().forEach(parameters.colonies, [&](int colony, int worker) {
            Random random(parameters.seed, colony + 1, run.iterations());
            colonies[colony] =
                colony > 0 && mustStop() ? Candidate() : improvers[worker].improve(ants.buildRoutes(random), mustStop);
        });
        const Candidate& iterationBest = *std::ranges::min_element(colonies, &Candidate::beats);
        run.offer(iterationBest);
        if (observe)
            observe(iterationBest, makePlan);
        trails.evaporate();
        markRoutes(trails, problem,
                   Random(parameters.seed, 0, run.iterations()).chance(0.5) ? run.best() : iterationBest);
        run.endIteration(iterationBest.longest());
    }
    return run.finish();
}

} // namespace roadmend
