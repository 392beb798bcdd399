#include "core/planning/search/repairs/moves/MoveContext.h"
namespace roadmend {

Turn MoveContext::turnOf(const Schedule::Job& job) const
{
    return {job.crew, static_cast<int>(std::ranges::find(lists[job.crew], job.arc) - lists[job.crew].begin())};
}

int MoveContext::costlyCrossing() const
{
    if (!forecast.judgesByPeople() || waiting.delaysUpTo.empty() || random.chance(RepairTuning::likely))
        return none;
    const double drawn = random.unit() * waiting.delaysUpTo.back().first;
    return std::ranges::lower_bound(waiting.delaysUpTo, std::pair(drawn, 0))->second;
}

const Schedule::Job& MoveContext::anyJob() const
{
    const int crossing = costlyCrossing();
    const Schedule::Job* job = crossing == none ? nullptr : schedule.jobOn(crossing);
    return job ? *job : schedule.jobs()[random.below(schedule.jobs().size())];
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
    if (const Schedule::Job* near = random.chance(RepairTuning::likely) ? jobNear(crossingOf(job.arc)) : nullptr) {
        const Turn turn = turnOf(*near);
        return {turn.crew, turn.index + random.below(2)};
    }
    const int crew = random.below(lists.size());
    if (random.chance(0.5))
        return {crew, random.below(lists[crew].size() + 1)};
    return turnAt(job.begin, crew);
}

Turn MoveContext::turnAt(Millis time, int crew) const
{
    const auto later = std::ranges::find_if(lists[crew], [&](ArcId arc) {
        const Schedule::Job* other = schedule.jobOn(crossingOf(arc));
        return other && other->end > time;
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
    if (continues() && random.chance(RepairTuning::likely))
        while (continues())
            --turn.index;
    return turn;
}

int MoveContext::runLength(Turn turn, int count) const
{
    const std::vector<ArcId>& list = lists[turn.crew];
    int end = std::min(turn.index + count, static_cast<int>(list.size()));
    const auto continues = [&] { return end < std::ssize(list) && isChain(list[end - 1], list[end]); };
    if (continues() && random.chance(RepairTuning::likely))
        while (continues())
            ++end;
    return end - turn.index;
}

std::vector<ArcId> MoveContext::newRepairs()
{
    const Problem& problem = space.problem();
    std::vector<int> left = choice.crossings();
    std::erase_if(left, [&](int crossing) { return problem.crossings[crossing].clears || schedule.jobOn(crossing); });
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
                    if (!grew && isChain(row.back(), next) && std::erase(left, crossingOf(next)) > 0) {
                        row.push_back(next);
                        grew = true;
                    }
        if (!forecast.likelyLeads(problem.tail(row.front()), problem.head(row.back()), random))
            turnRound();
        arcs.insert(arcs.end(), row.begin(), row.end());
    }
    return arcs;
}

void MoveContext::choosePresent()
{
    choice.assign(waiting.usedWaters);
    for (const Schedule::Job& job : schedule.jobs())
        choice.add(crossingOf(job.arc));
    choice.dropDeadWater();
}

std::vector<std::span<const ArcId>> MoveContext::chainsOf(std::span<const ArcId> repairs) const
{
    std::vector<std::span<const ArcId>> chains;
    const bool keepsChains = random.chance(RepairTuning::likely);
    while (!repairs.empty()) {
        std::size_t count = 1;
        while (keepsChains && count < repairs.size() && isChain(repairs[count - 1], repairs[count]) &&
               !crewsFor(repairs.first(count + 1)).empty())
            ++count;
        chains.push_back(repairs.first(count));
        repairs = repairs.subspan(count);
    }
    return chains;
}

void MoveContext::insertAll(std::span<const ArcId> repairs)
{
    std::vector<std::span<const ArcId>> chains = chainsOf(repairs);
    random.shuffle(chains);
    for (const std::span<const ArcId> chain : chains)
        forecast.insert(chain, crewsFor(chain), lists, cost, temperature, random);
}

std::vector<int> MoveContext::crewsFor(std::span<const ArcId> chain) const
{
    std::vector<int> able;
    for (int crew = 0; crew < std::ssize(lists); ++crew)
        if (space.problem().mayRepairAll(crew, chain))
            able.push_back(crew);
    if (able.size() <= RepairTuning::crewsTried)
        return able;
    std::vector<int> crews{std::ranges::min(able, {}, [this](int crew) { return schedule.finishes()[crew]; })};
    const auto addCrewOf = [&](int other) {
        if (const Schedule::Job* job = schedule.jobOn(other);
            job && std::ranges::count(crews, job->crew) == 0 && std::ranges::binary_search(able, job->crew))
            crews.push_back(job->crew);
    };
    addCrewOf(crossingOf(chain.front()));
    for (const int other : space.neighbours(crossingOf(chain.front())))
        if (crews.size() < RepairTuning::crewsTried)
            addCrewOf(other);
    return crews;
}

} // namespace roadmend
