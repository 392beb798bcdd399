#include "core/analysis/TradeOff.h"

#include "core/analysis/Front.h"
#include "core/planning/aco/PaperMethod.h"
#include "core/planning/search/repairs/NeedlessJobs.h"

#include <set>

namespace roadmend {
namespace {

std::shared_ptr<const Partition> withObjective(const Partition& partition, Objective objective)
{
    Scenario scenario = partition.scenario();
    scenario.goal.objective = objective;
    return std::make_shared<const Partition>(partition.sharedNetwork(), scenario, &partition);
}

/// At most `most` items, spread evenly and with both ends.
template <class Item>
std::vector<Item> spreadItems(const Front<Item>& front, std::size_t most)
{
    std::vector<Item> items;
    const std::size_t count = front.entries().size();
    for (std::size_t index = 0; const auto& [time, entry] : front.entries())
        if (const std::size_t at = index++; count <= most || at * (most - 1) >= items.size() * (count - 1))
            items.push_back(entry.item);
    return items;
}

/// The plans as the replay finds them, for the scenario as the planner gave it.
class ReplayedFront {
public:
    ReplayedFront(std::shared_ptr<const Partition> partition, const Parameters& parameters)
        : m_partition(std::move(partition)), m_parameters(parameters)
    {
    }

    void offer(Plan plan)
    {
        plan.method = m_parameters.method;
        plan.seed = m_parameters.seed;
        plan.optimal = plan.optimal && m_partition->scenario().goal.objective == Objective::Time;
        const CheckedPlan checked = checkPlan(plan, m_partition);
        m_bound = std::max(m_bound, plan.lowerBound);
        // Under a budget, a plan that helps fewer people must not look better for it, and nor must one that is later.
        double peopleLeft = 0;
        for (const PartId part : checked.figures.leftCutOff)
            peopleLeft += m_partition->parts()[part].people;
        m_byPeopleLeft[{peopleLeft, checked.figures.late}].offer(checked.figures.finish, checked.figures.personHours,
                                                                 checked);
    }

    std::vector<CheckedPlan> plans() const
    {
        std::vector<CheckedPlan> plans = spreadItems(m_byPeopleLeft.begin()->second, mostPlans);
        for (CheckedPlan& plan : plans)
            plan.lowerBound = plan.fullCost > 0 ? 0 : m_bound;
        return plans;
    }

    static constexpr std::size_t mostPlans = 60;

private:
    std::shared_ptr<const Partition> m_partition;
    Parameters m_parameters;
    std::map<std::pair<double, Millis>, Front<CheckedPlan>> m_byPeopleLeft;
    Millis m_bound = 0;
};

void traceAsThePaper(const Partition& given, Parameters parameters, const Task& task, ReplayedFront& front)
{
    parameters.preferPopulous = true;
    const auto partition = withObjective(given, Objective::Time);
    Run run(partition, parameters, task.stop,
            [&task](const Progress& progress) { task.report(progress.share.value_or(0)); });
    std::set<Stops> seen;
    const CheckedPlan last = runPaperMethod(Problem(*partition, run.pool(), Task{task.stop}), run,
                                            [&](const Candidate& candidate, const Run::PlanMaker& makePlan) {
                                                if (seen.insert(candidate.stops).second)
                                                    front.offer(makePlan(candidate.stops));
                                            });
    front.offer(last);
}

/// Anneals at many blends of the two aims, and keeps whatever passes by that nothing dominates. Later waves start
/// from the front itself, which fills in the hollows that no blend favours.
class BlendedSearch {
public:
    BlendedSearch(const Problem& problem, Run& run) : m_run(run), m_space(problem, run.pool(), Task{run.stopToken()}) {}

    void explore(const CheckedPlan& fastest, const CheckedPlan& leastWaiting, const Task& task)
    {
        m_leastLate = std::min(fastest.figures.late, leastWaiting.figures.late);
        for (int wave = 0; wave < waves; ++wave) {
            task.report(static_cast<double>(wave) / waves);
            const std::vector<Stops> starts = m_front.entries().empty()
                                                  ? std::vector{m_space.stopsOf(fastest), m_space.stopsOf(leastWaiting)}
                                                  : spreadItems(m_front, blends);
            const double secondsEach =
                m_run.secondsLeft() / (waves - wave) / std::ceil(1.0 * blends / m_run.pool().size());
            std::vector<Front<Stops>> fronts(blends);
            m_run.pool().forEach(blends, [&](int blend, int /*worker*/) {
                anneal(starts[blend * starts.size() / blends], wave, blend, secondsEach, fronts[blend]);
            });
            for (const Front<Stops>& found : fronts)
                for (const auto& [time, entry] : found.entries())
                    m_front.offer(time, entry.delay, entry.item);
        }
    }

    void offerTo(ReplayedFront& front)
    {
        for (const Stops& stops : spreadItems(m_front, ReplayedFront::mostPlans))
            front.offer(m_space.planOfAll(withoutNeedlessJobs(m_space, stops, true)));
    }

private:
    static constexpr int waves = 3;
    static constexpr int blends = 10;

    void anneal(const Stops& start, int wave, int blend, double seconds, Front<Stops>& found)
    {
        const TradeOffGuide guide{1 - blend / (blends - 1.0), [this, &found](const Stops& stops, const Score& score) {
                                      if (score.late <= m_leastLate)
                                          found.offer(score.finish(), score.delay, stops);
                                  }};
        const auto search = m_space.makeGuidedSearch(Random(m_run.parameters().seed, blend, wave), guide);
        if (!search->resume(start))
            search->build(Trails(m_run.parameters(), 1, 1), m_run.parameters().beta);
        constexpr int batch = 64;
        const double batches = 2.0 * m_space.size() * m_space.size() + 16;
        const double heat = wave == 0 ? 1 : 0.8;
        const double began = m_run.elapsed();
        for (double done = 0, share = 0; share < 1 && !m_run.mustStop();
             share = std::max(++done / batches, (m_run.elapsed() - began) / seconds))
            search->anneal(1 - heat * (1 - share), batch);
    }

    Run& m_run;
    RepairSpace m_space;
    Front<Stops> m_front;
    Millis m_leastLate = 0;
};

void traceByBlends(const Partition& given, Parameters parameters, const Task& task, ReplayedFront& front)
{
    // The two ends are searched just as solve() does, so that neither is worse than its plan.
    constexpr double stageShare = 1.0 / 3;
    if (parameters.seconds)
        *parameters.seconds *= stageShare;
    const CheckedPlan fastest = solve(withObjective(given, Objective::Time), parameters, task.stop);
    front.offer(fastest);
    task.report(stageShare);
    const auto forPeople = withObjective(given, Objective::People);
    const CheckedPlan leastWaiting = solve(forPeople, parameters, task.stop);
    front.offer(leastWaiting);

    constexpr double usualSeconds = 6;
    if (!parameters.seconds && !parameters.iterations)
        parameters.seconds = usualSeconds;
    Run run(forPeople, parameters, task.stop, {});
    const Problem problem(*forPeople, run.pool(), Task{task.stop});
    BlendedSearch search(problem, run);
    search.explore(fastest, leastWaiting, task.stage(2 * stageShare, 1));
    task.report(1);
    search.offerTo(front);
}

} // namespace

std::vector<CheckedPlan> findTradeOff(const std::shared_ptr<const Partition>& partition, const Parameters& parameters,
                                      const Task& task)
{
    ReplayedFront front(partition, parameters);
    (parameters.method == Method::Paper ? traceAsThePaper : traceByBlends)(*partition, parameters, task, front);
    task.report(1);
    return front.plans();
}

} // namespace roadmend
