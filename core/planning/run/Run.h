#pragma once

#include "core/network/Task.h"
#include "core/planning/Progress.h"
#include "core/planning/Replay.h"
#include "core/planning/Unplannable.h"
#include "core/planning/run/Candidate.h"
#include "core/planning/run/WorkerPool.h"

#include <chrono>

namespace roadmend {

/// One call of solve(): its clock, its threads, the best candidate so far and the reports of progress.
/// Only elapsed() and the two stop queries may be used from the pool's threads.
class Run {
public:
    using PlanMaker = std::function<Plan(const Stops&)>;

    Run(std::shared_ptr<const Partition> partition, const Parameters& parameters, std::stop_token stop,
        ProgressFn onProgress);

    const Parameters& parameters() const { return m_parameters; }
    WorkerPool& pool() { return m_pool; }
    const std::stop_token& stopToken() const { return m_stop; }

    double elapsed() const;
    /// Until the limit, less the time needed to write the plan out; infinite with no limit.
    double secondsLeft() const;
    bool mustStop() const { return m_stop.stop_requested() || secondsLeft() <= 0; }
    /// Also true on proof and at the limit of iterations.
    bool isOver() const;

    void setIterationLimit(std::int64_t iterations) { m_iterationLimit = iterations; }
    void setPlanMaker(PlanMaker maker) { m_makePlan = std::move(maker); }
    void raiseBound(Millis bound) { m_bound = std::max(m_bound, bound); }
    void raisePersonHoursBound(double bound) { m_personHoursBound = std::max(m_personHoursBound, bound); }
    Millis bound() const { return m_bound; }
    void markOptimal();

    const Candidate& best() const { return m_best; }
    /// Keeps the candidate if it is the best so far, and says so. The first one is reported at once.
    bool offer(const Candidate& candidate);
    /// For a plan that was made without a candidate of the running search.
    void offer(const Score& score, Plan plan);
    void endIteration(Millis iterationLongest);
    /// Reports the best plan now, before work that may not improve it.
    void showBest();
    std::int64_t iterations() const { return m_iterations; }

    CheckedPlan finish();

private:
    /// A plan that has passed the replay, and what that found.
    struct Written {
        Plan plan;
        Score score;
        double personHours;
    };

    void writeBest();
    void keepIfBetter(Plan plan);
    void withdrawRefutedBounds();
    void checkBest();
    void report(Millis iterationLongest);

    std::shared_ptr<const Partition> m_partition;
    Parameters m_parameters;
    std::stop_token m_stop;
    ProgressFn m_onProgress;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    WorkerPool m_pool;
    PlanMaker m_makePlan;
    std::optional<std::int64_t> m_iterationLimit;
    std::int64_t m_iterations = 0;
    Millis m_bound = 0;
    double m_personHoursBound = 0;
    bool m_optimal = false;
    Candidate m_best;
    bool m_bestIsWritten = false;
    std::optional<Written> m_written;
    std::shared_ptr<const CheckedPlan> m_checked;
    bool m_checkedIsStale = true;
    double m_planMakingSeconds = 0;
    double m_nextReport = 0;
    double m_nextRefresh = 0;
};

} // namespace roadmend
