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
    const Result best = solve(event.situation, {});
    if (!best.plan.optimal)
        throw std::runtime_error("The optimum of " + event.name.toStdString() +
                                 " is not proven. Give a small scenario without repair times.");
    return best.outcome.times;
}

void measurePaper(const Case& small, const Case& regional)
{
    const std::vector<Millis> optimum = provenTimes(small);
    int found = 0;
    for (std::uint64_t seed = 1; seed <= 1000; ++seed)
        found += solve(small.situation, {.method = Method::Paper, .seed = seed, .iterations = 10, .beta = 2})
                     .outcome.times == optimum;
    std::printf("%s: %d of 1000 seeds find the optimum\n", small.name.data(), found);

    const Millis least = provenTimes(regional).front();
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        Millis longest = 0;
        const double seconds = secondsOf(
            [&] { longest = solve(regional.situation, {.method = Method::Paper, .seed = seed}).outcome.longest(); });
        std::printf("%s, seed %d: %.2f s, %.2f %% above the optimal longest time\n", regional.name.data(),
                    static_cast<int>(seed), seconds, 100 * (toSeconds(longest) / toSeconds(least) - 1));
    }
}

/// Prints the time to the first plan, and what the search makes of it.
void measureSearch(const std::shared_ptr<const Situation>& situation, const Parameters& parameters)
{
    std::optional<Progress> first;
    Result result;
    const double seconds = secondsOf([&] {
        result =
            solve(situation, parameters, {}, [&first](const Progress& progress) { first = first.value_or(progress); });
    });
    std::printf("first plan after %.3f s (%.2f h), the last after %.2f s (%.2f h, bound %.2f h), peak memory %s\n",
                first.value().elapsedSeconds, toHours(first->best->outcome.longest()), seconds,
                toHours(result.outcome.longest()), toHours(result.plan.lowerBound), peakMemory().data());
}

void measureSpeed(const Case& event)
{
    std::printf("%s: ", event.name.data());
    measureSearch(event.situation, {});
    // A seed does the same work on any number of threads, so the ratio of the times is that of the work per second.
    const std::int64_t iterations = solve(event.situation, {.seconds = 2}).plan.iterations;
    const auto timeOn = [&](int threads) {
        return secondsOf([&] { solve(event.situation, {.iterations = iterations, .threads = threads}); });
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
            const Outcome outcome = solve(event.situation, parameters).outcome;
            sum += event.project.scenario.goal.objective == Objective::People ? outcome.personHours
                                                                              : toSeconds(outcome.longest());
        }
        return sum / 3;
    };
    const double best = meanOf({});
    std::printf("%s: best %.0f, without pheromone %+.2f %%, the paper's method %+.2f %%\n", event.name.data(), best,
                100 * (meanOf({.alpha = 0}) / best - 1), 100 * (meanOf({.method = Method::Paper}) / best - 1));
}

void measureAnalysis(const Case& event)
{
    std::printf("%s: weak links %.3f s", event.name.data(), secondsOf([&] { findWeakLinks(*event.situation); }));
    std::size_t plans = 0;
    const double seconds = secondsOf([&] { plans = findTradeOff(event.situation, {}).size(); });
    std::printf(", trade-off %.2f s (%zu plans), 1 to 8 crews %.2f s\n", seconds, plans,
                secondsOf([&] { planForEachCrewCount(*event.situation, 8, {}); }));
}

void measureScale(int parts, double seconds)
{
    for (const bool repairTimes : {false, true}) {
        const auto situation =
            generatedEvent(parts, repairTimes ? Access::Impassable : Access::Bypassable, repairTimes);
        std::printf("%d parts, %d links, %zu blocked, %zu crews, %s: ", situation->reachablePartCount(),
                    situation->network().linkCount(), situation->scenario().blockages.size(),
                    situation->scenario().crews.size(), repairTimes ? "impassable" : "no repair times");
        measureSearch(situation, {.seconds = seconds});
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
