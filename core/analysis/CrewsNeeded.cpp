#include "core/analysis/CrewsNeeded.h"

#include "core/analysis/CrewCounts.h"

#include <set>

namespace roadmend {
namespace {

/// A type is worth trying if it works on a kind that the event has. Its pace on sites of no kind says nothing.
std::vector<Crew> typesWorthTrying(const Scenario& scenario, const std::vector<Crew>& offered)
{
    std::vector<Crew> types;
    for (const std::vector<Crew>* crews : {&scenario.crews, &offered}) {
        for (const Crew& crew : *crews) {
            const auto isAlike = [&](const Crew& type) {
                return type.can == crew.can && type.workRate == crew.workRate && type.driveRate == crew.driveRate;
            };
            const auto isItsWork = [&](const Site& site) { return !site.kind.empty() && crew.canWorkOn(site); };
            if (std::ranges::none_of(types, isAlike) && (!crew.can || std::ranges::any_of(scenario.sites, isItsWork)))
                types.push_back(crew);
        }
    }
    return types;
}

/// Each type at each base, with the hours of the first crew there.
std::vector<Crew> furtherCrews(const Partition& partition, const std::vector<Crew>& offered)
{
    const Scenario& scenario = partition.scenario();
    const std::vector<Crew> types = typesWorthTrying(scenario, offered);
    std::vector<Crew> crews;
    std::set<NodeId> bases;
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        if (bases.insert(partition.baseNode(crew)).second)
            for (const Crew& type : types)
                crews.push_back({.base = scenario.crews[crew].base,
                                 .can = type.can,
                                 .workRate = type.workRate,
                                 .driveRate = type.driveRate,
                                 .shift = scenario.crews[crew].shift,
                                 .type = type.type});
    return crews;
}

class CrewSearch {
public:
    CrewSearch(const Partition& partition, const CrewQuestion& question, const Parameters& parameters, const Task& task)
        : m_deadline(question.deadline),
          m_further(furtherCrews(partition, question.types)),
          m_parameters(parameters),
          m_task(task)
    {
        m_parameters.method = Method::Best;
        Scenario withAll = partition.scenario();
        withAll.crews.insert(withAll.crews.end(), m_further.begin(), m_further.end());
        m_required = requiredIn(Partition(partition.sharedNetwork(), std::move(withAll), &partition));
    }

    /// Less is better.
    std::tuple<std::ptrdiff_t, Millis> shortfall(const CheckedPlan& plan) const
    {
        return {m_required - requiredIn(*plan.partition), allReconnectedAt(plan)};
    }
    bool isEnough(const CheckedPlan& plan) const { return shortfall(plan) <= std::tuple(0, m_deadline); }
    bool canAdd() const { return !m_further.empty(); }

    Parameters limitedTo(double seconds) const
    {
        Parameters limited = m_parameters;
        limited.seconds = limited.iterations ? std::nullopt : std::optional(seconds);
        return limited;
    }

    CheckedPlan withBestFurtherCrew(const CheckedPlan& before) const
    {
        constexpr double secondsForAllTrials = 3;
        const double seconds =
            std::clamp(secondsForAllTrials / static_cast<double>(m_further.size()), 0.15, secondsPerPlan);
        std::vector<CheckedPlan> trials;
        for (const Crew& crew : m_further) {
            Scenario scenario = before.partition->scenario();
            scenario.crews.push_back(crew);
            trials.push_back(planFor(std::move(scenario), before, seconds));
        }
        const CheckedPlan best = std::ranges::min(trials, {}, [this](const CheckedPlan& plan) {
            return std::tuple(shortfall(plan), plan.figures.personHours, plan.figures.times);
        });
        return best.optimal || isEnough(best) ? best : planFor(best.partition->scenario(), best, secondsPerPlan);
    }

    /// Another aim may leave the last village waiting where the same crews could be in time.
    CheckedPlan hurried(const CheckedPlan& plan) const
    {
        Scenario scenario = plan.partition->scenario();
        if (isEnough(plan) || std::exchange(scenario.goal.objective, Objective::Time) == Objective::Time)
            return plan;
        const CheckedPlan fastest = planFor(std::move(scenario), plan, secondsPerPlan);
        return isEnough(fastest) ? fastest : plan;
    }

    static constexpr double secondsPerPlan = 1;

private:
    static std::ptrdiff_t requiredIn(const Partition& partition)
    {
        return std::ranges::count_if(partition.parts(), &Part::required);
    }

    CheckedPlan planFor(Scenario scenario, const CheckedPlan& start, double seconds) const
    {
        if (m_task.stop.stop_requested())
            throw Cancelled();
        return solve(std::make_shared<const Partition>(start.partition->sharedNetwork(), std::move(scenario),
                                                       start.partition.get()),
                     limitedTo(seconds), m_task.stop, {}, &start);
    }

    Millis m_deadline;
    std::vector<Crew> m_further;
    Parameters m_parameters;
    const Task& m_task;
    std::ptrdiff_t m_required = 0;
};

} // namespace

Millis allReconnectedAt(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    const bool countsPeople = partition.peopleCutOff() > 0;
    Millis last = 0;
    for (PartId id = 0; id < partition.reachablePartCount(); ++id)
        if (const Part& part = partition.parts()[id];
            part.reach == Reach::CutOff && part.required && (!countsPeople || part.people > 0))
            last = std::max(last, plan.figures.reconnections[id].at);
    return last;
}

CrewsNeeded findCrewsNeeded(const Partition& partition, const CrewQuestion& question, const Parameters& parameters,
                            const Task& task)
{
    const int own = static_cast<int>(partition.scenario().crews.size());
    if (own == 0)
        throw Unplannable(Unplannable::Reason::NoCrew);
    const CrewSearch search(partition, question, parameters, task);
    CrewsNeeded needed{
        planForEachCrewCount(partition, own, search.limitedTo(own * CrewSearch::secondsPerPlan), {.stop = task.stop})};
    const auto isEnough = [&search](const CheckedPlan& plan) { return search.isEnough(plan); };
    if (std::ranges::none_of(needed.plans, isEnough))
        needed.plans.back() = search.hurried(needed.plans.back());
    // No crew makes up for a budget that is too small.
    for (int count = own; count < question.most && search.canAdd() && std::ranges::none_of(needed.plans, isEnough) &&
                          needed.plans.back().figures.leftCutOff.empty();
         ++count) {
        task.report((count - own + 1.0) / (question.most - own + 1));
        needed.plans.push_back(search.hurried(search.withBestFurtherCrew(needed.plans.back())));
    }
    task.report(1);
    if (const auto first = std::ranges::find_if(needed.plans, isEnough); first != needed.plans.end())
        needed.enough = static_cast<int>(first - needed.plans.begin());
    const auto shortfall = [&search](const CheckedPlan& plan) { return search.shortfall(plan); };
    needed.nearest = static_cast<int>(std::ranges::min_element(needed.plans, {}, shortfall) - needed.plans.begin());
    return needed;
}

} // namespace roadmend
