#include "core/planning/search/repairs/moves/MoveContext.h"
#include <numeric>

namespace roadmend {

Turn MoveContext::turnOf(const Schedule::Job& job) const
{
    return {job.crew, static_cast<int>(std::ranges::find(lists[job.crew], job.arc) - lists[job.crew].begin())};
}

const Schedule::Job* MoveContext::jobNear(int crossing) const
{
    int toSkip = static_cast<int>(RepairTuning::usualNeighbourRank * random.exponential());
    const Schedule::Job* found = nullptr;
    for (const int other : space.neighbours(crossing)) {
        if (const Schedule::Job* job = schedule.jobOn(other)) {
            found = job;
            if (toSkip-- == 0)
                break;
        }
    }
    return found;
}

Turn MoveContext::partnerOf(const Schedule::Job& job) const
{
    if (const Schedule::Job* near =
            random.chance(RepairTuning::nearbyPartnerShare) ? jobNear(crossingOf(job.arc)) : nullptr) {
        const Turn turn = turnOf(*near);
        return {turn.crew, turn.index + random.below(2)};
    }
    const int crew = random.below(lists.size());
    if (random.chance(0.5))
        return {crew, random.below(lists[crew].size() + 1)};
    return turnAtTimeOf(job, crew);
}

Turn MoveContext::turnAtTimeOf(const Schedule::Job& job, int crew) const
{
    const auto isEarlier = [&](const Schedule::Job& other) { return other.crew == crew && other.end <= job.begin; };
    if (std::ranges::any_of(lists[crew], isHelp))
        return {crew, static_cast<int>(std::min<std::ptrdiff_t>(std::ranges::count_if(schedule.jobs(), isEarlier),
                                                                std::ssize(lists[crew])))};
    const auto later = std::ranges::find_if(lists[crew], [&](ArcId arc) {
        const Schedule::Job* other = schedule.jobOn(crossingOf(arc));
        return other && other->end > job.begin;
    });
    return {crew, static_cast<int>(later - lists[crew].begin())};
}

bool MoveContext::isChain(ArcId first, ArcId second) const
{
    const Problem& problem = space.problem();
    const PartId between = problem.partOf[problem.head(first)];
    return between == problem.partOf[problem.tail(second)] && problem.exits[between].size() == 2 &&
           !problem.part(between).required;
}

Turn MoveContext::startOfChain(const Schedule::Job& job) const
{
    Turn turn = turnOf(job);
    const std::vector<ArcId>& list = lists[turn.crew];
    const auto continues = [&] { return turn.index > 0 && isChain(list[turn.index - 1], list[turn.index]); };
    if (continues() && random.chance(RepairTuning::wholeChainShare))
        while (continues())
            --turn.index;
    return turn;
}

int MoveContext::runLength(Turn turn, int count) const
{
    const std::vector<ArcId>& list = lists[turn.crew];
    int end = std::min(turn.index + count, static_cast<int>(list.size()));
    const auto continues = [&] { return end < std::ssize(list) && isChain(list[end - 1], list[end]); };
    if (continues() && random.chance(RepairTuning::wholeChainShare))
        while (continues())
            ++end;
    return end - turn.index;
}

void MoveContext::insertAll(std::span<const ArcId> repairs)
{
    const Problem& problem = space.problem();
    std::vector<std::span<const ArcId>> chains;
    const bool keepsChains = random.chance(RepairTuning::wholeChainShare);
    while (!repairs.empty()) {
        std::size_t count = 1;
        const auto someCrewMayRepair = [&](std::span<const ArcId> chain) {
            for (int crew = 0; crew < problem.crewCount(); ++crew)
                if (std::ranges::all_of(chain, [&](ArcId arc) { return problem.mayRepair(crew, crossingOf(arc)); }))
                    return true;
            return false;
        };
        while (keepsChains && count < repairs.size() && isChain(repairs[count - 1], repairs[count]) &&
               someCrewMayRepair(repairs.first(count + 1)))
            ++count;
        chains.push_back(repairs.first(count));
        repairs = repairs.subspan(count);
    }
    random.shuffle(chains);
    for (const std::span<const ArcId> chain : chains)
        forecast.insert(chain, crewsFor(crossingOf(chain.front())), lists, cost, temperature, random);
}

std::vector<int> MoveContext::crewsFor(int crossing) const
{
    std::vector<int> crews(lists.size());
    std::iota(crews.begin(), crews.end(), 0);
    if (crews.size() <= RepairTuning::crewsTried + 2 || space.problem().hasRestrictions())
        return crews;
    crews = {static_cast<int>(std::ranges::min_element(schedule.finishes()) - schedule.finishes().begin())};
    const auto addCrewOf = [&](int other) {
        if (const Schedule::Job* job = schedule.jobOn(other); job && std::ranges::count(crews, job->crew) == 0)
            crews.push_back(job->crew);
    };
    addCrewOf(crossing);
    for (const int other : space.neighbours(crossing))
        if (crews.size() < RepairTuning::crewsTried)
            addCrewOf(other);
    return crews;
}

} // namespace roadmend
