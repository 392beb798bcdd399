#include "core/planning/proof/Refutation.h"

#include "core/planning/proof/Branch.h"

namespace roadmend {
namespace {

class Refuter {
public:
    Refuter(const Problem& problem, Millis limit, Effort& effort)
        : m_problem(problem), m_limit(limit), m_effort(effort), m_branch(problem, limit, effort), m_split(effort)
    {
    }

    Refutation run()
    {
        Verdicts verdicts;
        for (const Crossing& crossing : m_problem.crossings)
            verdicts.push_back(crossing.clears || crossing.pinnedCrew != none ? Verdict::Repaired : Verdict::Undecided);
        const bool holds = refutes(std::move(verdicts));
        return {holds, std::move(m_lists)};
    }

private:
    /// What examine() gives besides a crossing to decide.
    enum Outcome { NoPlan = -1, Unrefuted = -2 };

    bool refutes(Verdicts verdicts)
    {
        int crossing = examine(verdicts);
        for (; crossing >= 0; crossing = examine(verdicts)) {
            verdicts[crossing] = Verdict::Repaired;
            if (!refutes(verdicts))
                return false;
            verdicts[crossing] = Verdict::Closed;
        }
        return crossing == NoPlan;
    }

    int examine(Verdicts& verdicts)
    {
        if (m_effort.isOver())
            return Unrefuted;
        if (!m_branch.narrow(verdicts))
            return NoPlan;
        const std::optional<std::vector<int>> cut = m_branch.openCut(verdicts);
        if (cut && cut->size() <= 1)
            return cut->empty() ? NoPlan : cut->front();
        const int jobs = static_cast<int>(m_branch.jobs().size());
        // Leaving a few jobs out loses the proof; where many must be left out anyway, small tables branch further.
        const auto mostSets = [&] { return jobs <= m_mostJobs + 1 && m_mostJobs >= fewJobs ? 20'000 : 1500; };
        do
            m_table = m_branch.table(std::min(jobs, m_mostJobs), m_arcs);
        while (!m_split.prepare(m_table, mostSets()) && (m_mostJobs = std::min(jobs, m_mostJobs) - 1) >= 0);

        Stops lists;
        const bool stopped = m_split.forEachSplit([&](const std::vector<JobSplit::Share>& shares) {
            lists.assign(m_problem.crewCount(), {});
            for (std::size_t share = 0; share < shares.size(); ++share)
                lists[crewOf(shares, share)] = arcsOf(m_split.bestOrder(shares[share]));
            return true;
        });
        if (lists.empty())
            return stopped ? Unrefuted : NoPlan;
        if (const int crossing = crossingToDecide(verdicts, lists); crossing != none)
            return crossing;
        if (cut)
            return cheapest(*cut);
        const bool isExact = jobs == m_table.jobCount && (m_branch.teams().size() > 1 || crewsAreAlike());
        return isExact ? tryEverySplit(verdicts) : Unrefuted;
    }

    bool crewsAreAlike() const
    {
        const CrewStart& first = m_problem.crews.front();
        return std::ranges::all_of(m_problem.crews, [&](const CrewStart& crew) {
            return crew.start == first.start && crew.available == first.available &&
                   (crew.base == first.base || !m_problem.goal.returnToBase);
        });
    }

    int crewOf(const std::vector<JobSplit::Share>& shares, std::size_t share) const
    {
        const int team = shares[share].team;
        return m_branch.teams()[team][std::ranges::count(std::span(shares).first(share), team, &JobSplit::Share::team)];
    }

    std::vector<ArcId> arcsOf(std::vector<int> options) const
    {
        for (int& option : options)
            option = m_arcs[option];
        return options;
    }

    int cheapest(const std::vector<int>& crossings) const
    {
        return std::ranges::min(crossings, {}, [this](int crossing) { return m_problem.crossings[crossing].repair; });
    }

    /// `none` when none of them is undecided.
    int dearestUndecided(std::vector<int> crossings, const Verdicts& verdicts) const
    {
        std::erase_if(crossings, [&](int crossing) { return verdicts[crossing] != Verdict::Undecided; });
        return crossings.empty() ? none : std::ranges::max(crossings, {}, [this](int crossing) {
            return m_problem.crossings[crossing].repair;
        });
    }

    /// One that the route passes which loses most without such favours, or else one that the lists repair.
    int crossingToDecide(const Verdicts& verdicts, const Stops& lists)
    {
        Verdicts withLists = verdicts;
        std::vector<int> chosen;
        for (const std::vector<ArcId>& list : lists)
            for (const ArcId arc : list)
                withLists[chosen.emplace_back(crossingOf(arc))] = Verdict::Repaired;
        std::vector<char> isRepaired;
        std::vector<char> mayBeRepaired;
        for (const Verdict verdict : withLists) {
            isRepaired.push_back(verdict == Verdict::Repaired ? 1 : 0);
            mayBeRepaired.push_back(verdict != Verdict::Closed ? 1 : 0);
        }
        std::pair<Millis, int> worst{m_table.sumLimit < never ? 0 : m_limit, none};
        for (int crew = 0; crew < std::ssize(lists); ++crew) {
            std::vector<int> passed;
            const Millis time = m_branch.routeTime(crew, lists[crew], isRepaired, passed);
            if (time <= worst.first)
                continue;
            m_branch.routeTime(crew, lists[crew], mayBeRepaired, passed);
            if (const int crossing = dearestUndecided(passed, withLists); crossing != none)
                worst = {time, crossing};
        }
        return worst.second != none ? worst.second : dearestUndecided(chosen, verdicts);
    }

    /// All repairs are decided, so what is left is whether crews can share them out with their waiting.
    int tryEverySplit(const Verdicts& verdicts)
    {
        Stops lists(m_problem.crewCount());
        std::vector<int> passed;
        bool found = false;
        const std::function<bool(const std::vector<JobSplit::Share>&, std::size_t)> tryOrders = [&](const auto& shares,
                                                                                                    std::size_t share) {
            if (share == shares.size())
                return (found = m_branch.keepsLimit(lists, passed)) || m_effort.isSpent();
            std::vector<ArcId>& list = lists[crewOf(shares, share)];
            const bool stopped = m_split.forEachOrder(shares[share], [&](const std::vector<int>& order) {
                list = arcsOf(order);
                // Crews that have no list yet only let the others through sooner.
                return (share + 1 == shares.size() || m_branch.keepsLimit(lists, passed)) &&
                       tryOrders(shares, share + 1);
            });
            if (!stopped)
                list.clear();
            return stopped;
        };
        if (!m_split.forEachSplit([&](const auto& shares) { return tryOrders(shares, 0); }))
            return NoPlan;
        if (const int crossing = found ? dearestUndecided(passed, verdicts) : none; crossing != none)
            return crossing;
        if (found)
            m_lists = std::move(lists);
        return Unrefuted;
    }

    static constexpr int fewJobs = 14;

    const Problem& m_problem;
    Millis m_limit;
    Effort& m_effort;
    Branch m_branch;
    JobSplit m_split;
    JobTable m_table;
    std::vector<ArcId> m_arcs;
    int m_mostJobs = JobSplit::mostJobs;
    Stops m_lists;
};

} // namespace

bool canRefute(const Problem& problem, Millis limit)
{
    // Beyond this, a single branch takes all the effort.
    constexpr int mostCrossings = 400;
    // A branch lets nobody pass a site before the plan begins its repair.
    return problem.crewsShareClock() && !problem.allowsHelp() && problem.begun.empty() && limit < noWay &&
           problem.crossingCount() <= mostCrossings;
}

Refutation refute(const Problem& problem, Millis limit, Effort& effort)
{
    if (problem.pacesArePlain())
        return Refuter(problem, limit, effort).run();
    return Refuter(problem.inWorkingTime(), problem.crews.front().pace.clock().workedBy(limit), effort).run();
}

} // namespace roadmend
