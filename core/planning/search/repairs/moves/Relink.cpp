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
    std::vector<int> dropped{random.pick(choice.crossings())};
    const std::vector<int>& near = context.space.neighbours(dropped.front());
    const double kind = random.unit();
    for (bool adds = kind < RepairTuning::addingShare; adds; adds = random.chance(RepairTuning::furtherDropShare)) {
        const std::size_t among = 1 + random.below(near.size() + 1);
        choice.addShortCut(among > near.size() ? random.below(anyOf) : near[random.below(among)], weight);
    }
    if (kind < RepairTuning::onlyAddingShare)
        return {};
    while (random.chance(RepairTuning::furtherDropShare))
        if (const Schedule::Job* job = context.jobNear(dropped.front()))
            dropped.push_back(crossingOf(job->arc));
    // The finish gains only when all water that falls so late is avoided.
    if (tooLate < never && random.chance(RepairTuning::furtherDropShare))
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
    const RepairSpace::Patience patience = context.space.drawPatience(random);
    const bool byCost = problem.goal.budget && random.chance(0.5);
    int avoided = none;
    const LinkChoice::Weight weight = [&](int crossing) {
        const double factor = 1 + noise * random.exponential();
        const double usual =
            byCost ? problem.crossings[crossing].cost * factor : context.space.weightOf(crossing, factor, patience);
        return crossing == avoided ? (usual + 1) * RepairTuning::droppedWeight : usual;
    };
    const std::vector<int> dropped = disturb(context, weight, patience.limit);
    avoided = dropped.empty() ? none : dropped.front();
    const auto tidy = [&] {
        for (const int crossing : dropped)
            choice.dropDeadEndsAt(crossing);
    };

    const std::vector<int> before = problem.goal.budget ? choice.crossings() : std::vector<int>();
    choice.joinRequired(weight);
    tidy();
    choice.letCrewsThrough(weight);
    if (choice.fitsBudget())
        return true;
    choice.assign(before);
    choice.dropUnreachable();
    tidy();
    choice.letCrewsThrough(weight);
    if (!choice.fitsBudget())
        return false;
    choice.joinWhatBudgetAllows(random, noise);
    return true;
}

/// The chosen repairs that are not in the lists yet. Sites in a row follow each other, the way a crew would meet them.
std::vector<ArcId> newRepairs(MoveContext& context)
{
    const Problem& problem = context.space.problem();
    std::vector<int> left = context.choice.crossings();
    std::erase_if(left,
                  [&](int crossing) { return problem.crossings[crossing].clears || context.schedule.jobOn(crossing); });
    std::vector<ArcId> arcs;
    while (!left.empty()) {
        std::vector<ArcId> row{2 * left.back()};
        left.pop_back();
        const auto turnRound = [&row] {
            std::ranges::reverse(row);
            std::ranges::transform(row, row.begin(), reversed);
        };
        for (int end = 0; end < 2; ++end, turnRound())
            for (bool grew = true; std::exchange(grew, false);)
                for (const ArcId next : problem.exits[problem.partOf[problem.head(row.back())]])
                    if (!grew && context.isChain(row.back(), next) && std::erase(left, crossingOf(next)) > 0) {
                        row.push_back(next);
                        grew = true;
                    }
        if (!context.forecast.likelyLeads(problem.tail(row.front()), problem.head(row.back()), context.random))
            turnRound();
        arcs.insert(arcs.end(), row.begin(), row.end());
    }
    return arcs;
}

} // namespace

bool relink(MoveContext& context)
{
    LinkChoice& choice = context.choice;
    choice.assign(context.waiting.usedWaters);
    for (const Schedule::Job& job : context.schedule.jobs())
        choice.add(crossingOf(job.arc));
    choice.dropDeadWater();
    if (!rechoose(context))
        return false;

    std::vector<ArcId> added = newRepairs(context);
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
        if (std::all_of(row, added.end(),
                        [&](ArcId arc) { return context.space.problem().mayRepair(job.crew, crossingOf(arc)); })) {
            list.insert(turn, row, added.end());
            added.erase(row, added.end());
        }
    }
    context.insertAll(added);
    return context.relinked;
}

} // namespace roadmend
