#include "core/planning/run/Run.h"

namespace roadmend {

Run::Run(std::shared_ptr<const Partition> partition, const Parameters& parameters, std::stop_token stop,
         ProgressFn onProgress)
    : m_partition(std::move(partition)),
      m_parameters(parameters),
      m_stop(std::move(stop)),
      m_onProgress(std::move(onProgress)),
      m_pool(parameters.threads),
      m_iterationLimit(parameters.iterations)
{
}

double Run::elapsed() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

double Run::secondsLeft() const
{
    if (!m_parameters.seconds)
        return std::numeric_limits<double>::infinity();
    return *m_parameters.seconds - 1.5 * m_planMakingSeconds - elapsed();
}

bool Run::isOver() const
{
    return m_optimal || (m_iterationLimit && m_iterations >= *m_iterationLimit) || mustStop();
}

void Run::markOptimal()
{
    m_optimal = true;
    m_checkedIsStale = true;
}

bool Run::offer(const Candidate& candidate)
{
    if (!candidate.beats(m_best))
        return false;
    m_best = candidate;
    m_bestIsWritten = false;
    m_checkedIsStale = true;
    if (!m_checked) {
        checkBest();
        report(candidate.longest());
    } else if (m_parameters.iterations && m_parameters.method == Method::Best) {
        // A shorter run would end with this plan, so a longer one has to know it.
        writeBest();
    }
    return true;
}

void Run::offer(const Score& score, Plan plan)
{
    if (score < m_best.score) {
        m_best.score = score;
        m_bestIsWritten = true;
        m_checkedIsStale = true;
        keepIfBetter(std::move(plan));
    }
}

void Run::writeBest()
{
    if (!std::exchange(m_bestIsWritten, true))
        keepIfBetter(m_makePlan(m_best.stops));
}

/// A plan can turn out better than its candidate, so plans are ranked again by their replays. The paper's method keeps
/// its own ranking.
void Run::keepIfBetter(Plan plan)
{
    const PlanFigures figures = replay(*m_partition, plan);
    Score score = replayedScore(m_best.score, *m_partition, figures);
    if (!m_written || score <= m_written->score || m_parameters.method == Method::Paper)
        m_written = {std::move(plan), std::move(score), figures.personHours};
}

/// The plan has passed the replay, so it is the bound that is wrong.
void Run::withdrawRefutedBounds()
{
    // Bounds are worked out on exact times, and a plan's are rounded to the millisecond.
    constexpr Millis rounding = 10;
    if (m_bound > m_written->score.finish() + rounding) {
        m_bound = 0;
        m_optimal = false;
    }
    if (m_personHoursBound > m_written->personHours * 1.0001 + 0.01)
        m_personHoursBound = 0;
}

void Run::checkBest()
{
    const double began = elapsed();
    const bool writes = !m_bestIsWritten;
    writeBest();
    Plan plan = m_written->plan;
    // The bounds are on complete plans.
    if (m_written->score.coverage == Coverage()) {
        withdrawRefutedBounds();
        plan.lowerBound = std::min(m_bound, m_written->score.finish());
        plan.personHoursBound = std::min(m_personHoursBound, m_written->personHours);
    }
    plan.method = m_parameters.method;
    plan.seed = m_parameters.seed;
    plan.iterations = m_iterations;
    plan.optimal = m_optimal;
    m_checked = std::make_shared<const CheckedPlan>(checkPlan(std::move(plan), m_partition));
    m_checkedIsStale = false;

    // The search waits meanwhile, so a plan that is slow to write out is shown less often.
    constexpr double searchPerWriting = 25;
    m_planMakingSeconds = writes ? elapsed() - began : m_planMakingSeconds;
    m_nextRefresh = elapsed() + searchPerWriting * m_planMakingSeconds;
}

void Run::report(Millis iterationLongest)
{
    if (!m_onProgress)
        return;
    if (m_checkedIsStale && elapsed() >= m_nextRefresh)
        checkBest();
    std::optional<double> share;
    if (m_parameters.seconds)
        share = elapsed() / *m_parameters.seconds;
    if (m_iterationLimit)
        share = std::max(share.value_or(0), static_cast<double>(m_iterations) / std::max<double>(1, *m_iterationLimit));
    if (share)
        share = std::min(*share, 1.0);
    m_onProgress(
        {m_iterations, elapsed(), share, iterationLongest, m_best.longest(), m_checked->lowerBound, m_checked});
    constexpr double reportSeconds = 1.0 / 30;
    m_nextReport = elapsed() + reportSeconds;
}

void Run::endIteration(Millis iterationLongest)
{
    ++m_iterations;
    if (elapsed() >= m_nextReport)
        report(iterationLongest);
}

void Run::showBest()
{
    m_nextRefresh = 0;
    report(m_best.longest());
}

CheckedPlan Run::finish()
{
    checkBest();
    report(m_checked->figures.finish);
    return *m_checked;
}

} // namespace roadmend
