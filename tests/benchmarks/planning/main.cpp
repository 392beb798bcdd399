#include "core/analysis/CrewCounts.h"
#include "core/analysis/TradeOff.h"
#include "core/analysis/WeakLinks.h"
#include "tests/benchmarks/measuring/Measuring.h"
#include "tests/benchmarks/planning/GeneratedEvent.h"

#include <QCoreApplication>

#include <cstdio>

using namespace roadmend;
using namespace roadmend::bench;

namespace {

constexpr auto usage = R"(Usage: bench_planning
  paper SMALL REGIONAL         the paper's settings: seeds that find the optimum, and the time of 1,000 iterations
  speed SCENARIO...            the first plan, the unlimited search, and the work of two threads against one
  compare SECONDS SCENARIO...  the best method, the same without pheromone, and the paper's, at equal time
  analysis SCENARIO...         the trade-off, 1 to 8 crews, and weak links
  scale SECONDS PARTS...       generated events of these sizes)";

std::vector<Millis> provenTimes(const Case& event)
{
    const CheckedPlan best = solve(event.partition, {});
    if (!best.optimal)
        throw std::runtime_error("The optimum of " + event.name.toStdString() +
                                 " is not proven. Give a small scenario without repair times.");
    return best.figures.times;
}

void measurePaper(const Case& small, const Case& regional)
{
    const std::vector<Millis> optimum = provenTimes(small);
    int found = 0;
    for (std::uint64_t seed = 1; seed <= 1000; ++seed)
        found += solve(small.partition, {.method = Method::Paper, .seed = seed, .iterations = 10, .beta = 2})
                     .figures.times == optimum;
    std::printf("%s: %d of 1000 seeds find the optimum\n", small.name.data(), found);

    const Millis least = provenTimes(regional).front();
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        Millis longest = 0;
        const double seconds = secondsOf(
            [&] { longest = solve(regional.partition, {.method = Method::Paper, .seed = seed}).figures.longest(); });
        std::printf("%s, seed %d: %.2f s, %.2f %% above the optimal longest time\n", regional.name.data(),
                    static_cast<int>(seed), seconds, 100 * (toSeconds(longest) / toSeconds(least) - 1));
    }
}

/// Prints the time to the first plan, and what the search makes of it.
void measureSearch(const std::shared_ptr<const Partition>& partition, const Parameters& parameters)
{
    std::optional<Progress> first;
    TimedPlan plan;
    const double seconds = secondsOf([&] {
        plan =
            solve(partition, parameters, {}, [&first](const Progress& progress) { first = first.value_or(progress); });
    });
    std::printf("first plan after %.3f s (%.2f h), the last after %.2f s (%.2f h, bound %.2f h), peak memory %s\n",
                first.value().elapsedSeconds, toHours(first->best->figures.longest()), seconds,
                toHours(plan.figures.longest()), toHours(plan.lowerBound), peakMemory().data());
}

void measureSpeed(const Case& event)
{
    std::printf("%s: ", event.name.data());
    measureSearch(event.partition, {});
    // A seed does the same work on any number of threads, so the ratio of the times is that of the work per second.
    const std::int64_t iterations = solve(event.partition, {.seconds = 2}).iterations;
    const auto timeOn = [&](int threads) {
        return secondsOf([&] { solve(event.partition, {.iterations = iterations, .threads = threads}); });
    };
    if (iterations > 1)
        std::printf("  two threads do %.2f times the work of one\n",
                    medianOf({timeOn(1) / timeOn(2), timeOn(1) / timeOn(2), timeOn(1) / timeOn(2)}));
}

void compareMethods(const Case& event, double seconds)
{
    const auto meanOf = [&](Parameters parameters) {
        double sum = 0;
        parameters.seconds = seconds;
        for (parameters.seed = 1; parameters.seed <= 3; ++parameters.seed) {
            const PlanFigures figures = solve(event.partition, parameters).figures;
            sum += event.scenarioFile.scenario.goal.objective == Objective::People ? figures.personHours
                                                                                   : toSeconds(figures.longest());
        }
        return sum / 3;
    };
    const double best = meanOf({});
    std::printf("%s: best %.0f, without pheromone %+.2f %%, the paper's method %+.2f %%\n", event.name.data(), best,
                100 * (meanOf({.alpha = 0}) / best - 1), 100 * (meanOf({.method = Method::Paper}) / best - 1));
}

void measureAnalysis(const Case& event)
{
    std::printf("%s: weak links %.3f s", event.name.data(), secondsOf([&] { findWeakLinks(*event.partition); }));
    std::size_t plans = 0;
    const double seconds = secondsOf([&] { plans = findTradeOff(event.partition, {}).size(); });
    std::printf(", trade-off %.2f s (%zu plans), 1 to 8 crews %.2f s\n", seconds, plans,
                secondsOf([&] { planForEachCrewCount(*event.partition, 8, {}); }));
}

void measureScale(int parts, double seconds)
{
    for (const auto& [repairTimes, objective] :
         {std::pair(false, Objective::Time), {true, Objective::Time}, {true, Objective::People}}) {
        const auto partition =
            generatedEvent(parts, repairTimes ? Access::Impassable : Access::Bypassable, repairTimes, objective);
        std::printf("%d parts, %d links, %zu blocked, %zu crews, %s%s: ", partition->reachablePartCount(),
                    partition->network().linkCount(), partition->scenario().sites.size(),
                    partition->scenario().crews.size(), repairTimes ? "impassable" : "no repair times",
                    objective == Objective::People ? ", people" : "");
        measureSearch(partition, {.seconds = seconds});
    }
}

void dispatchBenchmark(QStringList arguments)
{
    const QString name = arguments.size() > 1 ? arguments.takeFirst() : QString();
    if (name == "paper" && arguments.size() == 2)
        return measurePaper(Case(arguments[0]), Case(arguments[1]));
    const double seconds = name == "compare" || name == "scale" ? arguments.takeFirst().toDouble() : 0;
    const QMap<QString, std::function<void(const QString&)>> measures{
        {"speed", [](const QString& path) { measureSpeed(Case(path)); }},
        {"compare", [seconds](const QString& path) { compareMethods(Case(path), seconds); }},
        {"analysis", [](const QString& path) { measureAnalysis(Case(path)); }},
        {"scale", [seconds](const QString& parts) { measureScale(parts.toInt(), seconds); }}};
    if (!measures.contains(name))
        throw std::runtime_error(usage);
    for (const QString& argument : std::as_const(arguments)) {
        measures[name](argument);
        std::fflush(stdout);
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    return runBenchmark([] { dispatchBenchmark(QCoreApplication::arguments().mid(1)); });
}
