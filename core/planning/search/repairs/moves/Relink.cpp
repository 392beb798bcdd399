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

void choosePresent(MoveContext& context)
{
    context.choice.assign(context.waiting.usedWaters);
    for (const Schedule::Job& job : context.schedule.jobs())
        context.choice.add(crossingOf(job.arc));
    context.choice.dropDeadWater();
}

/// A crew's drive to a job, or home from its last.
struct Leg {
    const Schedule::Job* job;
    Terminal goal;
    int nearCrossing;
};

/// One of the crew's legs, with a chance in proportion to the time that the damage adds to it.
Leg drawLeg(int crew, MoveContext& context)
{
    const Problem& problem = context.space.problem();
    std::vector<Leg> legs;
    for (const Schedule::Job& job : context.schedule.jobs())
        if (job.crew == crew)
            legs.push_back({&job, problem.tail(job.arc), crossingOf(job.arc)});
    if (problem.goal.returnToBase)
        legs.push_back({&context.schedule.returns()[crew], problem.finish(crew), legs.back().nearCrossing});
    std::vector<double> detours;
    detours.reserve(legs.size());
    for (const auto& [job, goal, near] : legs)
        detours.push_back(toSeconds(job->beginTicks - job->departureTicks - problem.travel(job->origin, goal)));
    return legs[context.random.roulette(detours)];
}

/// A closed site that lies on a quicker way than the leg's own, the quickest by preference; or `none`.
int shortCutFor(const Leg& drawn, MoveContext& context)
{
    const Problem& problem = context.space.problem();
    const Schedule::Job& leg = *drawn.job;
    const Terminal goal = drawn.goal;
    std::pair<double, int> best{0, none};
    for (const int index : context.space.neighbours(drawn.nearCrossing)) {
        const Crossing& site = problem.crossings[index];
        if (site.clears || context.schedule.jobOn(index))
            continue;
        const Millis through =
            site.travel + std::min(problem.travel(leg.origin, site.ends[0]) + problem.travel(goal, site.ends[1]),
                                   problem.travel(leg.origin, site.ends[1]) + problem.travel(goal, site.ends[0]));
        if (const Millis saved = leg.beginTicks - leg.departureTicks - through; saved > 0)
            best = std::max(best, {static_cast<double>(saved) * context.random.unit(), index});
    }
    return best.second;
}

} // namespace

bool addShortCut(MoveContext& context)
{
    const Problem& problem = context.space.problem();
    const int driver = context.random.below(context.lists.size());
    if (context.lists[driver].empty())
        return false;
    const Leg leg = drawLeg(driver, context);
    const int crossing = shortCutFor(leg, context);
    if (crossing == none)
        return false;
    const LinkChoice::Weight weight = [&](int other) {
        return context.space.weightOf(other, 1 + context.random.exponential(), {});
    };
    choosePresent(context);
    context.choice.addShortCut(crossing, weight);
    context.choice.letCrewsThrough(weight);
    const std::vector<ArcId> added = newRepairs(context);
    // Where it looks cheapest, it mostly comes too late for the leg.
    if (const int crew = context.random.below(context.lists.size());
        context.random.chance(0.5) && problem.mayRepairAll(crew, added)) {
        std::vector<ArcId>& list = context.lists[crew];
        const Turn turn = context.turnAt(problem.crews[driver].pace.endsAt(leg.job->departureTicks), crew);
        list.insert(list.begin() + turn.index, added.begin(), added.end());
    } else {
        context.insertAll(added);
    }
    context.relinked = true;
    return context.choice.fitsBudget();
}

bool relink(MoveContext& context)
{
    LinkChoice& choice = context.choice;
    choosePresent(context);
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
        if (context.space.problem().mayRepairAll(job.crew, {row, added.end()})) {
            list.insert(turn, row, added.end());
            added.erase(row, added.end());
        }
    }
    context.insertAll(added);
    return context.relinked;
}

} // namespace roadmend
