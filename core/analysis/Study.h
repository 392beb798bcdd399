#pragma once

#include "core/planning/Planner.h"

namespace roadmend {

/// Every combination of the three lists is run `runs` times, with seeds counting up from that of `parameters`.
struct StudyDesign {
    Parameters parameters;
    std::vector<double> alphas;
    std::vector<double> betas;
    std::vector<std::int64_t> iterations;
    int runs = 10;

    static constexpr int mostRuns = 100'000;
};

struct Spread {
    double mean = 0;
    /// The sample standard deviation; 0 for a single value.
    double deviation = 0;

    double relativePercent() const { return mean == 0 ? 0 : 100 * deviation / std::abs(mean); }
};

Spread spreadOf(std::span<const double> values);

/// As in the paper's tables, crews are ranked within each run: by time, and for the progress P by that.
struct RankStatistics {
    /// In the best run.
    Millis best = 0;
    Spread seconds;
    /// Against the initial solution, so an improvement is negative. Empty where this crew at first stays at home.
    std::optional<Spread> changePercent;
    Spread progress;
};

struct StudyCell {
    double alpha = 0;
    double beta = 0;
    std::int64_t iterations = 0;
    std::vector<RankStatistics> ranks;
    /// Of the runs, those as good as this cell's best.
    double shareAtBest = 0;
    /// Each run has one thread.
    double meanRunSeconds = 0;
};

/// Runs on all of the parameters' threads. Throws Unplannable and Cancelled.
std::vector<StudyCell> runStudy(const std::shared_ptr<const Partition>& partition, const StudyDesign& design,
                                const Task& task = {});

} // namespace roadmend
