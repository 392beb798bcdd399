#include "core/analysis/Study.h"

#include "core/planning/run/WorkerPool.h"

#include <chrono>

namespace roadmend {
namespace {

struct Trial {
    std::vector<Millis> firstTimes;
    std::vector<Millis> times;
    std::vector<double> progress;
    double seconds = 0;
};

Trial runTrial(const std::shared_ptr<const Partition>& partition, const Parameters& parameters,
               const std::stop_token& stop)
{
    Trial trial;
    const auto began = std::chrono::steady_clock::now();
    const CheckedPlan plan = solve(partition, parameters, stop, [&trial](const Progress& progress) {
        if (trial.firstTimes.empty())
            trial.firstTimes = progress.best->figures.times;
    });
    trial.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    trial.times = plan.figures.times;
    for (const CrewFigures& crew : plan.figures.crews)
        trial.progress.push_back(crew.progress);
    std::ranges::sort(trial.progress, std::greater{});
    return trial;
}

void summarise(std::span<const Trial> trials, StudyCell& cell)
{
    const std::vector<Millis>& best = std::ranges::min_element(trials, {}, &Trial::times)->times;
    const auto count = static_cast<double>(trials.size());
    cell.shareAtBest = static_cast<double>(std::ranges::count(trials, best, &Trial::times)) / count;
    for (const Trial& trial : trials)
        cell.meanRunSeconds += trial.seconds / count;
    for (std::size_t rank = 0; rank < best.size(); ++rank) {
        std::vector<double> seconds;
        std::vector<double> changes;
        std::vector<double> progress;
        for (const Trial& trial : trials) {
            seconds.push_back(toSeconds(trial.times[rank]));
            progress.push_back(trial.progress[rank]);
            if (trial.firstTimes[rank] > 0)
                changes.push_back(100 * (seconds.back() / toSeconds(trial.firstTimes[rank]) - 1));
        }
        cell.ranks.push_back({best[rank], spreadOf(seconds),
                              changes.empty() ? std::nullopt : std::optional(spreadOf(changes)), spreadOf(progress)});
    }
}

} // namespace

Spread spreadOf(std::span<const double> values)
{
    const auto count = static_cast<double>(values.size());
    // Summing the differences from one value keeps the deviation of equal values exactly 0.
    double offset = 0;
    for (const double value : values)
        offset += value - values.front();
    const double mean = values.front() + offset / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    return {mean, count > 1 ? std::sqrt(squares / (count - 1)) : 0};
}

std::vector<StudyCell> runStudy(const std::shared_ptr<const Partition>& partition, const StudyDesign& design,
                                const Task& task)
{
    std::vector<StudyCell> cells;
    for (const double alpha : design.alphas)
        for (const double beta : design.betas)
            for (const std::int64_t iterations : design.iterations)
                cells.push_back({alpha, beta, iterations});

    std::vector<Trial> trials(cells.size() * design.runs);
    WorkerPool(design.parameters.threads).forEach(static_cast<int>(trials.size()), [&](int index, int worker) {
        const StudyCell& cell = cells[index / design.runs];
        Parameters parameters = design.parameters;
        parameters.alpha = cell.alpha;
        parameters.beta = cell.beta;
        parameters.iterations = cell.iterations;
        parameters.seed += index % design.runs;
        parameters.threads = 1;
        (worker == 0 ? task : Task{task.stop}).report(index / static_cast<double>(trials.size()));
        trials[index] = runTrial(partition, parameters, task.stop);
    });
    task.report(1);
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
        summarise(std::span(trials).subspan(cell * design.runs, design.runs), cells[cell]);
    return cells;
}

} // namespace roadmend
