#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {
namespace {

/// Drops a repair or a few, or the reliance on some water; adds a short cut at random; or both. Returns what it
/// dropped.
std::vector<int> disturb(MoveContext& context, const LinkChoice::Weight& weight, Millis tooLate)
{
    Random& random = context.random;
    LinkChoice& choice = context.choice;
    const std::size_t anyOf = context.space.problem().crossings.size();
    if (choice.crossings().empty()) {
        choice.addShortCut(random.below(anyOf), weight);
        return {};
    }
    const int costly = context.costlyCrossing();
    std::vector<int> dropped{costly != none ? costly : random.pick(choice.crossings())};
    const std::vector<int>& near = context.space.neighbours(dropped.front());
    const bool addsAny = !random.chance(RepairTuning::likely);
    for (bool adds = addsAny; adds; adds = !random.chance(RepairTuning::likely)) {
        const std::size_t among = 1 + random.below(near.size() + 1);
        choice.addShortCut(among > near.size() ? random.below(anyOf) : near[random.below(among)], weight);
    }
    if (addsAny && random.chance(0.5))
        return {};
    while (!random.chance(RepairTuning::likely))
        if (const Schedule::Job* job = context.jobNear(dropped.front()))
            dropped.push_back(crossingOf(job->arc));
    // The finish gains only when all water that falls so late is avoided.
    if (tooLate < never && !random.chance(RepairTuning::likely))
        std::ranges::copy_if(choice.crossings(), std::back_inserter(dropped), [&](int crossing) {
            return context.space.problem().crossings[crossing].ready >= tooLate;
        });
    for (const int crossing : dropped)
        choice.remove(crossing);
    return dropped;
}

bool rechoose(MoveContext& context)
{
    const Problem& problem = context.space.problem();
    LinkChoice& choice = context.choice;
    Random& random = context.random;
    const double noise = RepairTuning::relinkNoise * random.unit() * random.unit();
    const RepairSpace::WaitingPenalty penalty = context.space.drawWaitingPenalty(random);
    const bool byCost = problem.goal.budget && random.chance(0.5);
    int avoided = none;
    const LinkChoice::Weight weight = [&](int crossing) {
        const double factor = 1 + noise * random.exponential();
        const double usual =
            byCost ? problem.crossings[crossing].cost * factor : context.space.weightOf(crossing, factor, penalty);
        return crossing == avoided ? (usual + 1) * RepairTuning::tabuPenalty : usual;
    };
    const std::vector<int> dropped = disturb(context, weight, penalty.limit);
    avoided = dropped.empty() ? none : dropped.front();
    const auto dropDeadEnds = [&] {
        for (const int crossing : dropped)
            choice.dropDeadEndsAt(crossing);
    };

    const std::vector<int> before = problem.goal.budget ? choice.crossings() : std::vector<int>();
    choice.joinRequired(weight);
    dropDeadEnds();
    choice.letCrewsThrough(weight);
    if (choice.fitsBudget())
        return true;
    choice.assign(before);
    choice.dropUnreachable();
    dropDeadEnds();
    choice.letCrewsThrough(weight);
    if (!choice.fitsBudget())
        return false;
    choice.joinWhatBudgetAllows(random, noise);
    return true;
}

} // namespace

bool relink(MoveContext& context)
{
    LinkChoice& choice = context.choice;
    context.choosePresent();
    if (!rechoose(context))
        return false;

    std::vector<ArcId> added = context.newRepairs();
    context.relinked = !added.empty();
    for (const Schedule::Job& job : context.schedule.jobs()) {
        if (choice.has(crossingOf(job.arc)))
            continue;
        context.relinked = true;
        std::vector<ArcId>& list = context.lists[job.crew];
        const auto turn = list.erase(list.begin() + context.turnOf(job).index);
        if (added.empty() || context.random.chance(0.5))
            continue;
        // Taking the old repair's turn keeps the crews in balance.
        auto row = added.end() - 1;
        while (row != added.begin() && context.isChain(row[-1], *row))
            --row;
        if (context.space.problem().mayRepairAll(job.crew, {row, added.end()})) {
            list.insert(turn, row, added.end());
            added.erase(row, added.end());
        }
    }
    context.insertAll(added);
    return context.relinked;
}

} // namespace roadmend
