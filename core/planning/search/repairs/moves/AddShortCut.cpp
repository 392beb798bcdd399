#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {
namespace {

/// A crew's drive to a job, or home from its last.
struct Leg {
    const Schedule::Job* job;
    Terminal goal;
    int nearCrossing;

    Millis ticks() const { return job->beginTicks - job->departureTicks; }
};

/// The leg to a repair that many wait for, or else one of the crew's, with a chance in proportion to its detour.
Leg drawLeg(int crew, const MoveContext& context)
{
    const Problem& problem = context.space.problem();
    const auto legTo = [&](const Schedule::Job& job) { return Leg{&job, problem.tail(job.arc), crossingOf(job.arc)}; };
    if (const int costly = context.costlyCrossing(); costly != none && context.schedule.jobOn(costly))
        return legTo(*context.schedule.jobOn(costly));
    std::vector<Leg> legs;
    for (const Schedule::Job& job : context.schedule.jobs())
        if (job.crew == crew)
            legs.push_back(legTo(job));
    if (problem.goal.returnToBase)
        legs.push_back({&context.schedule.returns()[crew], problem.finish(crew), legs.back().nearCrossing});
    std::vector<double> detours;
    detours.reserve(legs.size());
    for (const Leg& leg : legs)
        detours.push_back(toSeconds(leg.ticks() - problem.travel(leg.job->origin, leg.goal)));
    return legs[context.random.roulette(detours)];
}

/// Mostly one closed site on a quicker way than the leg's own, the quickest by preference; otherwise all those on its
/// way over the undamaged roads.
std::vector<int> shortCutsFor(const Leg& leg, const MoveContext& context)
{
    const Problem& problem = context.space.problem();
    const TableTime* fromOrigin = problem.travel.row(leg.job->origin);
    const TableTime* toGoal = problem.travel.row(leg.goal);
    const bool isWholeWay = !context.random.chance(RepairTuning::likely);
    std::vector<int> sites;
    std::pair<double, int> best{0, none};
    for (const int index : context.space.neighbours(leg.nearCrossing)) {
        const Crossing& site = problem.crossings[index];
        const auto [a, b] = site.ends;
        const Millis through = site.travel + std::min(fromOrigin[a] + toGoal[b], fromOrigin[b] + toGoal[a]);
        if (through < leg.ticks() && !site.clears && !context.choice.has(index) &&
            (!isWholeWay || through == fromOrigin[leg.goal])) {
            sites.push_back(index);
            best = std::max(best, {toSeconds(leg.ticks() - through) * context.random.unit(), index});
        }
    }
    return isWholeWay || sites.empty() ? sites : std::vector{best.second};
}

} // namespace

bool addShortCut(MoveContext& context)
{
    const Problem& problem = context.space.problem();
    Random& random = context.random;
    const int driver = random.below(context.lists.size());
    if (context.lists[driver].empty())
        return false;
    const Leg leg = drawLeg(driver, context);
    const LinkChoice::Weight weight = [&](int other) {
        return context.space.weightOf(other, 1 + random.exponential(), {});
    };
    context.choosePresent();
    for (const int crossing : shortCutsFor(leg, context))
        context.choice.addShortCut(crossing, weight);
    context.choice.letCrewsThrough(weight);

    const std::vector<ArcId> added = context.newRepairs();
    const Millis departure = problem.crews[leg.job->crew].pace.endsAt(leg.job->departureTicks);
    const bool isTimed = random.chance(0.5);
    int crew = random.below(context.lists.size());
    for (const std::span<const ArcId> chain : context.chainsOf(added)) {
        // Where it looks cheapest, a short cut often comes too late for the leg.
        crew = (crew + 1) % problem.crewCount();
        if (isTimed && problem.mayRepairAll(crew, chain))
            context.lists[crew].insert(context.lists[crew].begin() + context.turnAt(departure, crew).index,
                                       chain.begin(), chain.end());
        else
            context.insertAll(chain);
    }
    context.relinked = true;
    return !added.empty() && context.choice.fitsBudget();
}

} // namespace roadmend
