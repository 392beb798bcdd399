#include "core/planning/proof/LowerBound.h"
#include "core/planning/proof/Relaxation.h"
#include "core/planning/proof/RepairWork.h"
#include "core/planning/proof/SubsetTours.h"

#include <bit>

namespace roadmend {
namespace {

/// For each set of `parts`, the least that crews together drive to enter them, plus the excess of the arcs that they
/// enter by. Empty when stopped.
std::vector<TableTime> leastDriving(const Relaxation& relaxed, const std::vector<PartId>& parts,
                                    const std::vector<Millis>& excess, const std::function<bool()>& mustStop)
{
    const Problem& problem = relaxed.problem;
    std::vector<Millis> entryCost(problem.terminalCount(), excess.empty() ? 0 : never);
    for (ArcId arc = 0; arc < std::ssize(excess); ++arc)
        if (problem.partOf[problem.tail(arc)] != problem.partOf[problem.head(arc)])
            entryCost[problem.head(arc)] = std::min(entryCost[problem.head(arc)], excess[arc]);

    TourGraph graph;
    std::vector<Terminal> stops;
    for (int group = 0; group < std::ssize(parts); ++group) {
        stops.insert(stops.end(), problem.boundary[parts[group]].begin(), problem.boundary[parts[group]].end());
        graph.groupOf.resize(stops.size(), group);
    }
    graph.between = TravelTable(graph.stopCount());
    for (int from = 0; from < graph.stopCount(); ++from) {
        graph.fromStart.push_back(toTable(relaxed.wayOut[stops[from]] + entryCost[stops[from]]));
        graph.toFinish.push_back(relaxed.wayHome[stops[from]]);
        for (int to = 0; to < graph.stopCount(); ++to) {
            const Millis byAnotherCrew =
                problem.crewCount() > 1 ? graph.toFinish[from] + relaxed.wayOut[stops[to]] : never;
            graph.between.row(from)[to] =
                toTable(std::min(problem.travel(stops[from], stops[to]), byAnotherCrew) + entryCost[stops[to]]);
        }
    }
    return subsetTourTimes(graph, noWay - 1, mustStop).value_or(std::vector<TableTime>());
}

/// The least sum of `times` over the ways to split all groups among at most `crews`.
Millis leastSplit(const std::vector<TableTime>& times, int crews)
{
    std::vector<TableTime> least = times;
    const auto all = static_cast<GroupSet>(times.size() - 1);
    for (int sharers = 2; sharers <= crews; ++sharers) {
        // Downwards, so that the smaller sets still hold the sums for one crew fewer.
        for (GroupSet set = all; set >= (sharers == crews ? all : 1); --set) {
            const GroupSet withoutLowest = set & (set - 1);
            TableTime best = least[set];
            for (GroupSet others = withoutLowest; others > 0; others = (others - 1) & withoutLowest)
                best = std::min(best, least[others] + times[set ^ others]);
            least[set] = best;
        }
    }
    return least[all];
}

Millis shareOf(Millis total, int crews)
{
    return (total + crews - 1) / crews;
}

/// An even share, raised while no split of the toured parts fits in it: repairs cannot be divided, and each crew that
/// takes some makes its own trip.
Millis leastShare(const Relaxation& relaxed, const std::vector<PartId>& toured, const RepairWork& entering,
                  const std::vector<TableTime>& driving, const std::function<bool()>& mustStop)
{
    constexpr int mostCrewsSplit = 8;
    const int crews = relaxed.problem.crewCount();
    Millis low = shareOf(entering.work + (driving.empty() ? 0 : driving.back()), crews);
    // This takes a tenth of a second, and only a plan for the objective Time is judged by its finish.
    if (relaxed.problem.goal.objective != Objective::Time || entering.work == 0 || driving.size() < 2 ||
        crews > mostCrewsSplit || relaxed.problem.allowsHelp())
        return low;

    std::vector<Millis> repairing(driving.size());
    for (GroupSet set = 1; set < driving.size(); ++set)
        repairing[set] = repairing[set & (set - 1)] + entering.onEntry[toured[std::countr_zero(set)]];
    const auto fits = [&](Millis limit) {
        std::vector<TableTime> allowed = driving;
        for (GroupSet set = 1; set < driving.size(); ++set)
            if (driving[set] + repairing[set] > limit)
                allowed[set] = noWay;
        const Millis least = leastSplit(allowed, crews);
        return least < noWay && entering.work + least <= crews * limit;
    };
    // Sums beyond a table's range cannot be told from those that are not allowed.
    if (2 * low * crews >= noWay || fits(low))
        return low;
    for (Millis step = low / 2; step > low / 1000 && !mustStop(); step /= 2)
        if (!fits(low + step))
            low += step;
    return low;
}

/// A crew has for its repairs only what the trip to the farthest of them leaves. The best that crews can do is to take
/// the work in order from the farthest inwards.
Millis shareAfterTrips(const Relaxation& relaxed, const RepairWork& entering)
{
    const Problem& problem = relaxed.problem;
    std::vector<std::pair<Millis, Millis>> tripsAndWork;
    Millis elsewhere = entering.work;
    for (const PartId part : relaxed.toEnter) {
        Millis trip = never;
        for (const ArcId exit : problem.exits[part])
            trip = std::min(trip, relaxed.wayOut[problem.head(exit)] + problem.crossing(exit).travel +
                                      relaxed.wayHome[problem.tail(exit)]);
        tripsAndWork.emplace_back(trip, entering.onEntry[part]);
        elsewhere -= entering.onEntry[part];
    }
    tripsAndWork.emplace_back(0, elsewhere);
    std::ranges::sort(tripsAndWork, std::greater());
    const auto fits = [&](Millis limit) {
        int crews = 0;
        Millis room = 0;
        for (const auto& [trip, work] : tripsAndWork)
            for (room -= work; room < 0; room += limit - trip)
                if (++crews > problem.crewCount())
                    return false;
        return true;
    };
    Millis enough = entering.work + tripsAndWork.front().first;
    for (Millis tooSoon = -1; tooSoon + 1 < enough;)
        (fits((tooSoon + enough) / 2) ? enough : tooSoon) = (tooSoon + enough) / 2;
    return enough;
}

/// In a millisecond a crew gets no more driving or work done than this.
double fasterRate(const CrewStart& crew)
{
    return std::max(crew.pace.driveRate(), crew.pace.workRate());
}

/// When any one crew could have done so much.
Millis timeForOne(const Problem& problem, Millis amount)
{
    Millis earliest = never;
    for (const CrewStart& crew : problem.crews)
        earliest = std::min(
            earliest, crew.pace.clock().timeAfter(static_cast<Millis>(static_cast<double>(amount) / fasterRate(crew))));
    return earliest;
}

/// When all crews together could.
Millis timeForAll(const Problem& problem, Millis amount)
{
    const auto isEnough = [&](Millis time) {
        double done = 0;
        for (const CrewStart& crew : problem.crews)
            done += fasterRate(crew) * static_cast<double>(crew.pace.clock().workedBy(std::max(time, crew.available)) -
                                                           crew.pace.clock().workedBy(crew.available));
        return done >= static_cast<double>(amount);
    };
    Millis enough = Millis{1} << 50;
    for (Millis tooSoon = -1; tooSoon + 1 < enough;)
        (isEnough((tooSoon + enough) / 2) ? enough : tooSoon) = (tooSoon + enough) / 2;
    return enough;
}

} // namespace

Millis workBound(const Problem& problem, const std::function<bool()>& mustStop)
{
    constexpr int partsToured = 14;
    const Relaxation relaxed(problem);
    const std::vector<PartId> toured = relaxed.spreadParts(partsToured);
    const RepairWork entering = leastRepairWork(problem, repairTimesOf(problem), relaxed.isStart, relaxed.toEnter);
    const std::vector<TableTime> withExcess = leastDriving(relaxed, toured, entering.excess, mustStop);
    Millis bound = std::max(timeForOne(problem, leastShare(relaxed, toured, entering, withExcess, mustStop)),
                            timeForAll(problem, entering.work + (withExcess.empty() ? 0 : withExcess.back())));
    if (!problem.allowsHelp())
        bound = std::max(bound, timeForOne(problem, shareAfterTrips(relaxed, entering)));

    // Joining the homes takes more repairs, but crews need not drive those away from one root, so no excess is due.
    if (problem.homesNeedJoining() && !problem.repairsAreInstant() && !problem.goal.budget) {
        std::vector<bool> isRoot(problem.partCount);
        std::vector<PartId> wanted;
        for (PartId part = 0; part < problem.partCount; ++part) {
            if (part < problem.homeCount && problem.firstOfRegion[part] == part)
                isRoot[part] = true;
            else if (problem.part(part).required)
                wanted.push_back(part);
        }
        const std::vector<TableTime> driving = leastDriving(relaxed, toured, {}, mustStop);
        const Millis total = leastRepairWork(problem, repairTimesOf(problem), isRoot, wanted).work +
                             (driving.empty() ? 0 : driving.back());
        bound = std::max(bound, timeForAll(problem, total));
    }
    return bound;
}

} // namespace roadmend
