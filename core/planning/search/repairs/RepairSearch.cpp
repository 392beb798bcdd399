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

} // namespace

RepairSearch::RepairSearch(const RepairSpace& space, Random random, TradeOffGuide guide)
    : m_space(space),
      m_problem(space.problem()),
      m_random(random),
      m_guide(std::move(guide)),
      m_choice(m_problem),
      m_forecast(m_problem,
                 m_problem.goal.objective == Objective::People && m_guide.timeWeight == 0
                     ? space.delayPerMilli() / m_problem.crewCount()
                     : 0,
                 RepairTuning::tidyingForPeople(space.size())),
      m_allowsHelp(m_problem.allowsHelp()),
      m_now(std::make_unique<Solution>(space)),
      m_trial(std::make_unique<Solution>(space))
{
}

void RepairSearch::chooseLinks(const Trails& trails)
{
    const RepairSpace::Patience patience = m_space.drawPatience(m_random);
    const LinkChoice::Weight weight = [&](int crossing) {
        const double noise = 1 + RepairTuning::antNoise * m_random.unit();
        return m_space.weightOf(
            crossing, noise * (1 + RepairTuning::unmarkedWeight / trails.attraction(crossing, crossing)), patience);
    };
    m_choice.joinRequired(weight);
    if (m_problem.orders.empty())
        m_choice.dropDeadEnds();
    m_choice.letCrewsThrough(weight);
    if (m_choice.fitsBudget())
        return;
    // Sets that reconnect as much as the best may have nothing in common with it, so each start tries for its own.
    m_choice.assign({});
    m_choice.letCrewsThrough(weight);
    if (m_choice.fitsBudget())
        m_choice.joinWhatBudgetAllows(m_random, RepairTuning::budgetNoise * m_random.unit());
    if (!m_choice.fitsBudget() || m_choice.coverage() > m_space.bestCoverage())
        m_choice.assign(m_space.affordable());
}

void RepairSearch::build(const Trails& trails, double beta)
{
    // A free search seldom finds its way back to the orders, so the first round and about every other one keep to them.
    if (!m_problem.orders.empty() && (m_best.isEmpty() || m_random.chance(0.5)) && resume(m_space.orderedStops())) {
        m_mostChanges = m_now->score.changes;
        return;
    }
    m_choice.assign({});
    chooseLinks(trails);
    if (!start(shareOutRepairs(m_problem, m_choice.repairs(), {}, trails, beta, m_random)))
        throw BrokenRule("the ants' plan cannot be scheduled");
}

bool RepairSearch::resume(const Stops& stops)
{
    const std::vector<int> repairs = repairsIn(stops);
    m_choice.assign(repairs);
    if (m_choice.crossings().size() == repairs.size() && m_choice.fitsBudget() &&
        m_choice.coverage() <= m_space.bestCoverage() && start(stops))
        return true;
    const Trails noTrails({}, 1, 1);
    m_choice.assign(repairs);
    // New damage may lie before an ordered repair, and then the way to it is added instead.
    if (m_problem.orders.empty())
        m_choice.dropUnreachable();
    chooseLinks(noTrails);
    return start(
        shareOutRepairs(m_problem, m_choice.repairs(), stops, noTrails, RepairTuning::completingBeta, m_random));
}

bool RepairSearch::start(Stops lists)
{
    m_trial->lists = std::move(lists);
    m_trial->scoreChoice(m_choice);
    if (!scheduleTrial(Schedule::Turning::OnlyWhenStuck, nullptr))
        return false;
    m_best = {};
    m_mostChanges = std::numeric_limits<int>::max();
    const double sharpening = RepairTuning::sharpening(m_space.size()) * m_random.unit();
    m_mildness = std::exp(-sharpening * m_random.unit());
    noteTrial();
    acceptTrial();
    return true;
}

bool RepairSearch::propose(double temperature)
{
    const Move move = m_now->schedule.jobs().empty()                             ? relink
                      : m_allowsHelp && m_random.chance(RepairTuning::helpShare) ? changeHelp
                                                                                 : drawMove(m_random);
    m_trialChangesHelp = move == changeHelp;
    m_effort += RepairTuning::moveNanos + RepairTuning::moveNanosPerJob * std::ssize(m_now->schedule.jobs());
    m_trial->lists = m_now->lists;
    MoveContext context{m_space,     m_now->schedule, m_now->waiting, m_forecast, m_cost,
                        temperature, m_random,        m_trial->lists, m_choice};
    if (m_problem.crossings.empty() || !move(context))
        return false;
    const Score& now = m_now->score;
    Score& trial = m_trial->score;
    trial.coverage = context.relinked && m_problem.goal.budget ? m_choice.coverage() : now.coverage;
    trial.unimportance = context.relinked ? m_space.unimportance(m_choice) : now.unimportance;
    // Only less lateness can make up for less important links.
    return trial.coverage < now.coverage ||
           (trial.coverage == now.coverage && (now.late > 0 || trial.unimportance <= now.unimportance));
}

double RepairSearch::unscreenedShare() const
{
    const int size = m_space.size();
    const auto beyond = [size](double unscreened) { return std::min(1.0, std::pow(unscreened / size, 2)); };
    if ((m_space.delayPerMilli() > 0 && !m_forecast.judgesByPeople()) || m_now->score.late > 0)
        return 1;
    if (m_allowsHelp || !m_problem.waters.empty() || !m_problem.deadlines.empty() || !m_problem.orders.empty())
        return beyond(RepairTuning::unscreenedWhenBlind);
    return m_forecast.judgesByPeople() ? beyond(RepairTuning::unscreenedForPeople) : RepairTuning::unscreened(size);
}

bool RepairSearch::passesScreen(double allowed)
{
    Forecast::Outlook change;
    bool differs = false;
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        if (m_trial->lists[crew] == m_now->lists[crew])
            continue;
        std::optional<Forecast::Outlook>& known = m_outlooks[crew];
        const Forecast::Outlook now =
            known ? *known : known.emplace(m_forecast.outlook(crew, m_now->lists[crew], m_cost));
        const Forecast::Outlook trial = m_forecast.outlook(crew, m_trial->lists[crew], m_cost);
        change = {change.cost + trial.cost - now.cost, change.people + trial.people - now.people};
        differs = true;
    }
    if (m_trialChangesHelp || std::abs(change.people) >= 0.5)
        return m_random.chance(RepairTuning::unscreenedUnknown(m_space.size()));
    return differs && change.cost <= allowed;
}

double RepairSearch::energyOf(const Solution& state) const
{
    const double lateness = m_latenessWeight * static_cast<double>(state.score.late);
    // Holding all crews up for a moment holds everyone up, so the two aims are on one scale.
    const bool countsDelay = m_space.delayPerMilli() > 0;
    const double delayCost =
        countsDelay ? state.score.delay * state.score.handicap / m_space.delayPerMilli() * m_problem.crewCount() : 0;
    if (countsDelay && m_guide.timeWeight == 0)
        return lateness + delayCost +
               (m_forecast.judgesByPeople() ? RepairTuning::tidyingForPeople(m_space.size()) : 0) *
                   static_cast<double>(std::reduce(state.score.times.begin(), state.score.times.end()));
    double timeCost = (state.score.handicap - 1) * static_cast<double>(state.score.finish());
    for (const Millis finish : state.schedule.finishes())
        timeCost += m_cost.cost(finish);
    // Water that is waited for presses like a crew that ends then, but getting round it gains all the time until it
    // falls.
    for (const Millis falls : state.waiting.awaitedWaters)
        timeCost += m_cost.pressure(falls);
    if (!m_problem.waters.empty())
        timeCost += static_cast<double>(state.score.finish()) +
                    RepairTuning::tidyingShare * static_cast<double>(state.score.times.front());
    return lateness + (countsDelay ? std::lerp(delayCost, timeCost, m_guide.timeWeight) : timeCost);
}

Schedule::Turning RepairSearch::drawTurning()
{
    return m_random.chance(RepairTuning::unturned(m_space.size())) ? Schedule::Turning::OnlyWhenStuck
                                                                   : Schedule::Turning::WhereSooner;
}

bool RepairSearch::scheduleTrial(Schedule::Turning turning, const Schedule* similar)
{
    Solution& trial = *m_trial;
    m_effort += RepairTuning::scheduleNanosPerJob * std::ssize(m_now->schedule.jobs());
    if (!trial.evaluate(turning, similar) || (similar && trial.score.changes > m_mostChanges))
        return false;
    if (m_guide.observe && trial.score.coverage <= m_space.bestCoverage())
        m_guide.observe(trial.lists, trial.score);
    return true;
}

bool RepairSearch::noteTrial()
{
    const std::partial_ordering order =
        m_best.isEmpty() ? std::partial_ordering::less : m_trial->score <=> m_best.score;
    if (std::is_lt(order))
        m_best = {m_trial->lists, m_trial->score};
    return std::is_lteq(order);
}

void RepairSearch::acceptTrial()
{
    m_now.swap(m_trial);
    m_forecast.observe(m_now->schedule);
    m_outlooks.assign(m_problem.crewCount(), std::nullopt);
}

void RepairSearch::anneal(double cooled, int steps)
{
    const std::vector<Millis>& times = m_best.score.times;
    const double meanJob =
        1 + static_cast<double>(std::max(m_best.score.finish(), std::reduce(times.begin(), times.end()))) /
                static_cast<double>(std::max<std::size_t>(1, m_now->schedule.jobs().size()));
    const int size = m_space.size();
    double cold = RepairTuning::cold(size);
    if (m_forecast.judgesByPeople())
        cold = std::min(cold, RepairTuning::coldForPeople * m_space.usualShareOfPeople() * m_problem.crewCount());
    const double temperature = meanJob * cool(RepairTuning::hot(size), cold, cooled) *
                               std::pow(m_mildness, RepairTuning::coolingWithSharpness);
    const double softness =
        meanJob * cool(RepairTuning::hotSoftness, RepairTuning::coldSoftness(size), cooled) * m_mildness;
    m_cost = SoftLongest(m_now->score.finish(), softness, RepairTuning::tidyingShare * m_mildness);
    m_latenessWeight = m_problem.crewCount() * cool(RepairTuning::hotLateness, RepairTuning::coldLateness, cooled);
    m_outlooks.assign(m_problem.crewCount(), std::nullopt);

    const double unscreened = unscreenedShare();
    double energy = energyOf(*m_now);
    for (int step = 0; step < steps; ++step) {
        if (!propose(temperature))
            continue;
        const Score& now = m_now->score;
        const Score& trial = m_trial->score;
        const bool rankDecides = trial.coverage != now.coverage || trial.unimportance != now.unimportance;
        const double allowed = temperature * m_random.exponential();
        if (!(rankDecides || m_random.chance(unscreened) || passesScreen(allowed + temperature / 2)) ||
            !scheduleTrial(drawTurning(), &m_now->schedule))
            continue;
        noteTrial();
        const double trialEnergy = energyOf(*m_trial);
        if (rankDecides ? trial < now : trialEnergy - energy <= allowed) {
            acceptTrial();
            energy = trialEnergy;
        }
    }
}

double RepairSearch::effort() const
{
    const std::int64_t passages = m_now->schedule.roads().effort() + m_trial->schedule.roads().effort();
    return static_cast<double>(m_effort + RepairTuning::passageNanos * passages) * 1e-9;
}

void RepairSearch::polish(int steps)
{
    if (m_now->lists != m_best.stops)
        start(Stops(m_best.stops));
    for (int step = 0; step < steps; ++step)
        if (propose(0) && m_trial->lists != m_now->lists && scheduleTrial(drawTurning(), &m_now->schedule) &&
            noteTrial())
            acceptTrial();
}

} // namespace roadmend
