#include "core/planning/search/repairs/RepairSearch.h"

#include "core/planning/Replay.h"
#include "core/planning/Unplannable.h"
#include "core/planning/search/repairs/RepairAnts.h"

#include <numeric>

namespace roadmend {
namespace {

using Move = bool (*)(MoveContext&);

Move drawMove(Random& random)
{
    constexpr std::pair<Move, int> percentages[] = {
        {swapRepairs, RepairTuning::swapPercent},         {moveRepairs, RepairTuning::movePercent},
        {swapRemainders, RepairTuning::remainderPercent}, {relink, RepairTuning::relinkPercent},
        {reverseRepairs, RepairTuning::reversePercent},   {reinsertRepairs, RepairTuning::reinsertPercent}};
    int left = random.below(100);
    for (const auto& [move, percentage] : percentages) {
        if (left < percentage)
            return move;
        left -= percentage;
    }
    return relink;
}

std::vector<int> crossingsIn(const Stops& lists)
{
    std::vector<int> crossings;
    for (const std::vector<ArcId>& list : lists)
        std::ranges::transform(list, std::back_inserter(crossings), crossingOf);
    return crossings;
}

} // namespace

RepairSearch::RepairSearch(const RepairSpace& space, Random random, TradeOffGuide guide)
    : m_space(space),
      m_problem(space.problem()),
      m_random(random),
      m_guide(std::move(guide)),
      m_choice(space.rules()),
      m_forecast(m_problem),
      m_schedule(std::make_unique<Schedule>(m_problem, space.openTimes())),
      m_trialSchedule(std::make_unique<Schedule>(m_problem, space.openTimes()))
{
}

void RepairSearch::chooseLinks(const Trails& trails)
{
    m_choice.joinAll([&](int crossing) {
        return repairWeight(m_space.rules(), crossing,
                            (1 + RepairTuning::antNoise * m_random.unit()) *
                                (1 + RepairTuning::unmarkedWeight / trails.attraction(crossing, crossing)));
    });
    if (!m_space.rules().withinBudget(m_choice.cost()))
        m_choice.assign(m_space.affordable());
}

void RepairSearch::build(const Trails& trails, double beta)
{
    m_choice.assign({});
    chooseLinks(trails);
    if (start(shareOutRepairs(m_problem, m_choice.crossings(), {}, trails, beta, m_random)))
        return;
    // Only the ways round pinned repairs can take the ants over the budget.
    if (m_space.rules().withinBudget(m_choice.cost()))
        throw BrokenRule("the ants' plan cannot be scheduled");
    if (m_best.isEmpty())
        throw Unplannable(Unplannable::Reason::PinsOverBudget);
}

bool RepairSearch::resume(const Stops& stops)
{
    const std::vector<int> crossings = crossingsIn(stops);
    m_choice.assign(crossings);
    const Trails noTrails({}, 1, 1);
    if (stops != m_best.stops) {
        const bool fitsBudget = m_space.rules().withinBudget(m_choice.cost());
        chooseLinks(noTrails);
        if (fitsBudget && m_problem.goal.budget) {
            const std::pair<Coverage, std::vector<int>> completed{m_choice.coverage(), m_choice.crossings()};
            m_choice.assign(crossings);
            if (completed.first < m_choice.coverage())
                m_choice.assign(completed.second);
        }
    }
    const bool sameLinks = m_choice.crossings().size() == crossings.size() &&
                           std::ranges::all_of(crossings, [this](int crossing) { return m_choice.has(crossing); });
    if (sameLinks && start(stops))
        return true;
    try {
        return start(
            shareOutRepairs(m_problem, m_choice.crossings(), stops, noTrails, RepairTuning::completingBeta, m_random));
    } catch (const Unplannable&) {
        return false;
    }
}

bool RepairSearch::start(Stops lists)
{
    m_choice.assign(crossingsIn(lists));
    m_trial = std::move(lists);
    m_trialScore.coverage = m_choice.coverage();
    if (!m_space.rules().withinBudget(m_choice.cost()) || !scheduleTrial())
        return false;
    m_best = {};
    noteTrial();
    acceptTrial();
    return true;
}

bool RepairSearch::propose(double temperature)
{
    const Move move = m_schedule->jobs().empty() ? relink : drawMove(m_random);

    m_trial = m_lists;
    MoveContext context{m_space, *m_schedule, m_forecast, m_cost, temperature, m_random, m_trial, m_choice};
    if (m_problem.crossings.empty() || !move(context))
        return false;
    m_trialScore.coverage = context.relinked ? m_choice.coverage() : m_coverage;
    return m_trialScore.coverage <= m_coverage;
}

bool RepairSearch::passesScreen(double allowed) const
{
    double change = 0;
    bool differs = false;
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        if (m_trial[crew] == m_lists[crew])
            continue;
        if (m_forecastCosts[crew] < 0)
            m_forecastCosts[crew] = m_cost.cost(m_forecast.finish(crew, m_lists[crew]));
        change += m_cost.cost(m_forecast.finish(crew, m_trial[crew])) - m_forecastCosts[crew];
        differs = true;
    }
    return differs && change <= allowed;
}

double RepairSearch::delayOf(const Schedule& schedule) const
{
    switch (m_problem.goal.objective) {
    case Objective::People: return schedule.peopleDelay();
    case Objective::Importance: return schedule.importanceDelay();
    case Objective::Time: break;
    }
    return 0;
}

double RepairSearch::energyOf(const Schedule& schedule, double delay) const
{
    double timeCost = 0;
    for (const Millis finish : schedule.finishes())
        timeCost += m_cost.cost(finish);
    if (m_space.delayPerMilli() == 0)
        return timeCost;
    // Holding all crews up for a moment holds everyone up, so the two terms are on one scale.
    const double meanDelay = delay / m_space.delayPerMilli();
    return std::lerp(meanDelay * m_problem.crewCount(), timeCost, m_guide.timeWeight);
}

bool RepairSearch::scheduleTrial()
{
    if (!m_trialSchedule->run(m_trial))
        return false;
    m_trialScore.delay = delayOf(*m_trialSchedule);
    if (m_guide.observe && m_trialScore.coverage <= m_space.bestCoverage())
        m_guide.observe(m_trial, std::ranges::max(m_trialSchedule->finishes()), m_trialScore.delay);
    return true;
}

bool RepairSearch::noteTrial()
{
    m_trialScore.times = m_trialSchedule->finishes();
    std::ranges::sort(m_trialScore.times, std::greater{});
    if (!m_best.isEmpty() && m_trialScore >= m_best.score)
        return m_trialScore == m_best.score;
    m_best = {m_trial, m_trialScore};
    return true;
}

void RepairSearch::acceptTrial()
{
    m_lists.swap(m_trial);
    m_schedule.swap(m_trialSchedule);
    m_coverage = m_trialScore.coverage;
    m_delay = m_trialScore.delay;
    m_forecast.observe(*m_schedule);
    m_forecastCosts.assign(m_problem.crewCount(), -1);
}

void RepairSearch::anneal(double cooled, int steps)
{
    const std::vector<Millis>& times = m_best.score.times;
    const double meanJob = 1 + static_cast<double>(std::reduce(times.begin(), times.end())) /
                                   static_cast<double>(std::max<std::size_t>(1, m_schedule->jobs().size()));
    const int size = m_space.size();
    const double temperature = meanJob * cool(RepairTuning::hot(size), RepairTuning::cold(size), cooled);
    const double softness = meanJob * cool(RepairTuning::hotSoftness, RepairTuning::coldSoftness(size), cooled);
    m_cost = SoftLongest(std::ranges::max(m_schedule->finishes()), softness, RepairTuning::tidyingShare);
    m_forecastCosts.assign(m_problem.crewCount(), -1);

    // The forecast cannot see gains to people.
    const double unscreened = m_space.delayPerMilli() > 0 ? 1 : RepairTuning::unscreened(size);
    double energy = energyOf(*m_schedule, m_delay);
    for (int step = 0; step < steps; ++step) {
        if (!propose(temperature))
            continue;
        const double allowed = m_trialScore.coverage < m_coverage ? std::numeric_limits<double>::infinity()
                                                                  : temperature * m_random.exponential();
        if (!(m_random.chance(unscreened) || passesScreen(allowed + temperature / 2)) || !scheduleTrial())
            continue;
        const double trialEnergy = energyOf(*m_trialSchedule, m_trialScore.delay);
        const bool accepted = trialEnergy - energy <= allowed;
        if (accepted || m_space.delayPerMilli() > 0 ||
            std::ranges::max(m_trialSchedule->finishes()) <= m_best.longest())
            noteTrial();
        if (accepted) {
            acceptTrial();
            energy = trialEnergy;
        }
    }
}

void RepairSearch::polish(int steps)
{
    if (m_lists != m_best.stops)
        resume(Stops(m_best.stops));
    for (int step = 0; step < steps; ++step)
        if (propose(0) && m_trial != m_lists && scheduleTrial() && noteTrial())
            acceptTrial();
}

} // namespace roadmend
