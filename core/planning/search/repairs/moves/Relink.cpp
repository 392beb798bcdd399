#include "core/planning/search/repairs/RepairAnts.h"
#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {
namespace {

/// Drops a repair or a few, adds a link at random, or both. Returns the crossing that must not come straight back.
int disturb(MoveContext& context)
{
    Random& random = context.random;
    if (context.schedule.jobs().empty()) {
        context.choice.add(random.below(context.space.problem().crossings.size()));
        return none;
    }
    const int seed = crossingOf(context.anyJob().arc);
    const std::vector<int>& near = context.space.neighbours(seed);
    const double kind = random.unit();
    if (kind < RepairTuning::addingShare && !near.empty())
        context.choice.add(near[random.below(1 + random.below(near.size()))]);
    if (kind < RepairTuning::onlyAddingShare)
        return none;
    context.choice.remove(seed);
    while (random.chance(RepairTuning::furtherDropShare))
        if (const Schedule::Job* job = context.jobNear(seed))
            context.choice.remove(crossingOf(job->arc));
    return seed;
}

bool rejoin(MoveContext& context, int dropped)
{
    const LinkRules& rules = context.space.rules();
    LinkChoice& choice = context.choice;
    Random& random = context.random;
    if (!rules.withinBudget(choice.cost()))
        return false;
    const std::vector<int> before = rules.problem.goal.budget ? choice.crossings() : std::vector<int>();
    const double noise = RepairTuning::relinkNoise * random.unit() * random.unit();
    const bool byCost = rules.problem.goal.budget && random.chance(0.5);
    choice.joinAll([&](int crossing) {
        const double factor =
            (1 + noise * random.exponential()) * (crossing == dropped ? RepairTuning::droppedWeight : 1);
        return byCost ? rules.problem.crossings[crossing].cost * factor : repairWeight(rules, crossing, factor);
    });
    if (!rules.withinBudget(choice.cost())) {
        choice.assign(before);
        choice.joinWhatBudgetAllows(random, noise);
    }
    return true;
}

} // namespace

bool relink(MoveContext& context)
{
    std::vector<int> crossings;
    crossings.reserve(context.schedule.jobs().size());
    for (const Schedule::Job& job : context.schedule.jobs())
        crossings.push_back(crossingOf(job.arc));
    LinkChoice& choice = context.choice;
    choice.assign(crossings);
    if (!rejoin(context, disturb(context)))
        return false;

    std::vector<int> added;
    std::ranges::copy_if(choice.crossings(), std::back_inserter(added),
                         [&](int crossing) { return !context.schedule.jobOn(crossing); });
    for (const int crossing : crossings) {
        if (choice.has(crossing))
            continue;
        context.relinked = true;
        const Turn turn = context.turnOf(*context.schedule.jobOn(crossing));
        std::vector<ArcId>& list = context.lists[turn.crew];
        if (added.empty() || context.random.chance(0.5)) {
            list.erase(list.begin() + turn.index);
            continue;
        }
        // Taking the old repair's turn keeps the crews in balance.
        const Problem& problem = context.space.problem();
        const ArcId arc = 2 * added.back();
        const PartId entered = problem.partOf[problem.head(list[turn.index])];
        list[turn.index] = problem.partOf[problem.tail(arc)] == entered ? reversed(arc) : arc;
        added.pop_back();
    }
    for (const int crossing : added)
        context.forecast.insert(crossing, context.lists, context.cost, context.temperature, context.random);
    context.relinked = context.relinked || !added.empty();
    return context.relinked;
}

} // namespace roadmend
