#include "core/planning/search/repairs/RepairSearch.h"

#include "core/planning/Replay.h"
#include "core/planning/search/repairs/RepairAnts.h"

#include <numeric>

namespace roadmend {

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
                 RepairTuning::totalTimeWeightForPeople(space.size())),
      m_allowsHelp(m_problem.allowsHelp()),
      m_now(std::make_unique<Solution>(space)),
      m_trial(std::make_unique<Solution>(space))
{
}

void RepairSearch::chooseLinks(const Trails& trails)
{
    RepairSpace::WaitingPenalty penalty;
    // Weights vary by a fifth, and pheromone makes a link count as at most a third shorter.
    const LinkChoice::Weight weight = [&](int crossing) {
        const double noise = 1 + m_random.unit() / 5;
        return m_space.weightOf(crossing, noise * (1 + 0.5 / trails.attraction(crossing, crossing)), penalty);
    };
    if (m_choice.crossings().empty())
        m_choice.joinUrgent(weight);
    penalty = m_space.drawWaitingPenalty(m_random);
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
    if (!start(shareOutRepairs(m_space, m_choice.repairs(), {}, trails, beta, m_random)))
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
    return start(shareOutRepairs(m_space, m_choice.repairs(), stops, noTrails, 1, m_random));
}

bool RepairSearch::start(Stops lists)
{
    m_trial->lists = std::move(lists);
    m_trial->scoreChoice(m_choice);
    if (!m_trial->evaluate())
        return false;
    m_best = {};
    m_mostChanges = std::numeric_limits<int>::max();
    const double sharpening = RepairTuning::sharpening(m_space.size()) * m_random.unit();
    m_softnessFactor = std::exp(-sharpening * m_random.unit());
    m_perturbation = {};
    noteTrial();
    acceptTrial();
    return true;
}

/// Changes the choice of links. Another choice often pays only once the lists have been shared out again.
void RepairSearch::perturb()
{
    // Most moves find nothing to do on a small event.
    constexpr int attempts = 20;
    const Move move = m_random.chance(0.5) ? addShortCut : relink;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        if (!propose(move, 0) || !scheduleTrial())
            continue;
        for (const int crossing : repairsIn(m_now->lists))
            if (!m_trial->schedule.jobOn(crossing))
                m_perturbation.dropped = crossing;
        // Put off until nobody needs it, a short cut would cost nothing and change nothing.
        for (const Schedule::Job& job : m_trial->schedule.jobs())
            if (!m_now->schedule.jobOn(crossingOf(job.arc)) && !isHelp(job.arc))
                m_perturbation.added.emplace_back(crossingOf(job.arc), move == addShortCut ? job.begin * 3 / 2 : never);
        m_best = {};
        noteTrial();
        acceptTrial();
        return;
    }
}

bool RepairSearch::Perturbation::isUndoneIn(const Schedule& schedule) const
{
    const auto isKept = [&](const std::pair<int, Millis>& repair) {
        return schedule.jobOn(repair.first) && schedule.jobOn(repair.first)->begin <= repair.second;
    };
    return !std::ranges::all_of(added, isKept) || (dropped != none && schedule.jobOn(dropped));
}

Move RepairSearch::drawMove()
{
    // Swaps lead because they keep the crews in balance; the moves that search are dear.
    constexpr Move moves[] = {swapRepairs,     moveRepairs, swapRemainders, relink,
                              reinsertRepairs, addShortCut, changeHelp};
    constexpr double weights[] = {38, 27, 16, 11, 6, 2, 25};
    if (m_now->schedule.jobs().empty())
        return relink;
    return moves[m_random.roulette(std::span(weights).first(std::size(weights) - (m_allowsHelp ? 0 : 1)))];
}

bool RepairSearch::propose(Move move, double temperature)
{
    m_movingEffort += 500 + 12 * std::ssize(m_now->schedule.jobs());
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
    if (m_space.delayPerMilli() > 0 && !m_forecast.judgesByPeople())
        return 1;
    // It knows nothing of lateness, which comes before all else.
    if (m_now->score.late > 0)
        return RepairTuning::unscreenedForFieldRules / size;
    if (m_allowsHelp || !m_problem.waters.empty() || !m_problem.deadlines.empty() || !m_problem.orders.empty())
        return std::pow(RepairTuning::unscreenedForFieldRules / size, 3);
    return m_forecast.judgesByPeople() ? std::pow(RepairTuning::unscreenedForPeople / size, 1.5)
                                       : RepairTuning::unscreenedForTime / size;
}

bool RepairSearch::passesScreen(Move move, double allowed)
{
    Forecast::Outlook change;
    bool differs = false;
    for (int crew = 0; move != changeHelp && crew < m_problem.crewCount(); ++crew) {
        if (m_trial->lists[crew] == m_now->lists[crew])
            continue;
        std::optional<Forecast::Outlook>& known = m_outlooks[crew];
        const Forecast::Outlook now =
            known ? *known : known.emplace(m_forecast.outlook(crew, m_now->lists[crew], m_cost));
        const Forecast::Outlook trial = m_forecast.outlook(crew, m_trial->lists[crew], m_cost);
        change = {change.cost + trial.cost - now.cost, change.people + trial.people - now.people};
        differs = true;
    }
    // The forecast has no opinion on help, or where it cannot tell whom the new repairs reconnect.
    if (move == changeHelp || std::abs(change.people) >= 0.5)
        return m_random.chance(RepairTuning::unscreenedForPeople / m_space.size());
    return differs && change.cost <= allowed;
}

double RepairSearch::energyOf(const Solution& solution) const
{
    const Score& score = solution.score;
    const double lateness = m_latenessPenalty * static_cast<double>(score.late);
    // Holding all crews up for a moment holds everyone up, so the two aims are on one scale.
    const bool countsDelay = m_space.delayPerMilli() > 0;
    const double delayCost =
        countsDelay ? score.delay * score.handicap / m_space.delayPerMilli() * m_problem.crewCount() : 0;
    if (countsDelay && m_guide.timeWeight == 0)
        return lateness + delayCost +
               (m_forecast.judgesByPeople() ? RepairTuning::totalTimeWeightForPeople(m_space.size()) : 0) *
                   static_cast<double>(std::reduce(score.times.begin(), score.times.end()));
    double timeCost = (score.handicap - 1) * static_cast<double>(score.finish());
    for (const Millis finish : score.times)
        timeCost += m_cost.cost(finish);
    // Water that is waited for presses like a crew that ends then, but getting round it gains all the time until it
    // falls.
    for (const Millis falls : solution.waiting.awaitedWaters)
        timeCost += m_cost.pressure(falls);
    if (!m_problem.waters.empty())
        timeCost += static_cast<double>(score.finish()) +
                    RepairTuning::totalTimeWeight * static_cast<double>(score.times.front());
    return lateness + (countsDelay ? std::lerp(delayCost, timeCost, m_guide.timeWeight) : timeCost);
}

bool RepairSearch::scheduleTrial()
{
    // Few plans need a job to keep a direction that looks slower.
    const auto turning =
        m_random.below(m_space.size() + 1) == 0 ? Schedule::Turning::OnlyWhenStuck : Schedule::Turning::WhereSooner;
    const bool keepsWays = static_cast<double>(m_reroutingEffort) * 1e-9 > RepairTuning::reroutingShare * effort();
    const OpenedRoads& roads = m_trial->schedule.roads();
    const std::int64_t before = roads.effort();
    const bool isPlan = m_trial->evaluate({&m_now->schedule, turning, keepsWays});
    m_reroutingEffort += keepsWays ? 0 : roads.effort() - before;
    return isPlan && m_trial->score.changes <= m_mostChanges;
}

bool RepairSearch::noteTrial()
{
    if (m_guide.observe && m_trial->score.coverage <= m_space.bestCoverage())
        m_guide.observe(m_trial->lists, m_trial->score);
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

double RepairSearch::coolTo(double cooled)
{
    const std::vector<Millis>& times = m_best.score.times;
    const double meanJob =
        1 + static_cast<double>(std::max(m_best.score.finish(), std::reduce(times.begin(), times.end()))) /
                static_cast<double>(std::max<std::size_t>(1, m_now->schedule.jobs().size()));
    const int size = m_space.size();
    const double softness = meanJob * cool(RepairTuning::hotSoftness, RepairTuning::coldSoftness(size), cooled);
    m_cost = SoftLongest(m_now->score.finish(), softness * m_softnessFactor,
                         RepairTuning::totalTimeWeight * m_softnessFactor);
    m_latenessPenalty = m_problem.crewCount() * cool(1, RepairTuning::latenessPenalty, cooled);
    m_outlooks.assign(m_problem.crewCount(), std::nullopt);
    // The last fifth of the cooling is free to undo a perturbation.
    if (cooled > 0.8)
        m_perturbation = {};
    const double share =
        m_forecast.judgesByPeople()
            ? cool(RepairTuning::hotForPeople(size),
                   RepairTuning::coldForPeople(size, m_space.usualShareOfPeople() * m_problem.crewCount()), cooled)
            : cool(RepairTuning::hot(size), RepairTuning::cold(size), cooled);
    // A sharper round has to run colder.
    return meanJob * share * std::cbrt(m_softnessFactor);
}

void RepairSearch::anneal(double cooled, int steps)
{
    const double temperature = coolTo(cooled);
    const double unscreened = unscreenedShare();
    double energy = energyOf(*m_now);
    for (int step = 0; step < steps; ++step) {
        const Move move = drawMove();
        if (!propose(move, temperature))
            continue;
        const Score& now = m_now->score;
        const Score& trial = m_trial->score;
        const bool rankDecides = trial.coverage != now.coverage || trial.unimportance != now.unimportance;
        // The Metropolis threshold is drawn first, so that the forecast can be held against it.
        const double allowed = temperature * m_random.exponential();
        if (!(rankDecides || m_random.chance(unscreened) || passesScreen(move, allowed + temperature / 2)) ||
            !scheduleTrial())
            continue;
        noteTrial();
        const double trialEnergy = energyOf(*m_trial);
        if ((rankDecides ? trial < now : trialEnergy - energy <= allowed) &&
            !m_perturbation.isUndoneIn(m_trial->schedule)) {
            acceptTrial();
            energy = trialEnergy;
        }
    }
}

double RepairSearch::effort() const
{
    return static_cast<double>(m_movingEffort + m_now->schedule.effort() + m_trial->schedule.effort()) * 1e-9;
}

void RepairSearch::polish(int steps)
{
    if (m_now->lists != m_best.stops)
        start(Stops(m_best.stops));
    for (int step = 0; step < steps; ++step)
        if (propose(drawMove(), 0) && m_trial->lists != m_now->lists && scheduleTrial() && noteTrial())
            acceptTrial();
}

} // namespace roadmend
