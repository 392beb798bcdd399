// Usage: bench_event SCENARIO OUT.roadmend [SITES CREWS UPDATES]
// Plays a long invented response on the scenario's roads and places, saves it, and measures the file and its past.

#include "core/planning/Planner.h"
#include "core/response/SteadyPlanning.h"
#include "core/scenario/SiteEdits.h"
#include "core/storage/ScenarioStorage.h"
#include "tests/benchmarks/measuring/Measuring.h"
#include "ui/cartography/LogWording.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <cstdio>
#include <random>

using namespace roadmend;
using namespace roadmend::bench;

namespace {

/// Sites lie on the links that the scenario blocks, several to a link, so that they cut people off.
Scenario enlarged(const Case& given, int sites, int crews, std::mt19937& random)
{
    const RoadNetwork& network = *given.scenarioFile.roads.network;
    const Scenario& model = given.scenarioFile.scenario;
    Scenario scenario{.goal = {.objective = Objective::People, .returnToBase = false}, .places = model.places};
    for (int crew = 0; crew < crews; ++crew)
        scenario.crews.push_back({.name = "Crew " + std::to_string(crew + 1),
                                  .base = model.crews[crew % model.crews.size()].base,
                                  .shift = Shift{0, 12 * oneHour}});
    while (std::ssize(scenario.sites) < sites) {
        Site site{.repairTime = static_cast<Millis>(4 + random() % 21) * oneHour, .access = Access::Impassable};
        const double from = static_cast<double>(random() % 19) / 20;
        placeSite(site, {model.sites[random() % model.sites.size()].link, from, from + 0.01});
        addSites(scenario, network, {site});
    }
    return scenario;
}

void measure(const QStringList& words)
{
    const Case given(words.value(1));
    const auto& network = given.scenarioFile.roads.network;
    const auto number = [&](int index, int usual) { return words.size() > index ? words[index].toInt() : usual; };
    std::mt19937 random(1);
    Response event(network, enlarged(given, number(3, 2000), number(4, 40), random), {});
    const auto search = [&] {
        return solve(std::make_shared<const Partition>(network, event.scenario()),
                     {.iterations = 0, .isOneOfMany = true});
    };
    // Every update has reports and is followed by orders. Every tenth has a new search, and the others keep the rest.
    CheckedPlan plan = search();
    const int updates = number(5, 200);
    const Millis gap = plan.figures.finish / (updates + 1) / oneMinute * oneMinute;
    std::printf("%d repairs are planned over %.0f days\n", static_cast<int>(plan.figures.repairs.size()),
                toHours(plan.figures.finish) / 24);
    std::vector<double> updating;
    for (int round = 1; round <= updates; ++round) {
        event.issue(plan, nextShiftEnd(*plan.partition));
        Update update{event.present() + gap};
        for (const Site& site : event.scenario().sites)
            if (site.underWay && random() % 8 == 0)
                update.sites.push_back(
                    {site.id, SiteReport::State::UnderWay, static_cast<Millis>(1 + random() % 9) * oneHour});
        updating.push_back(secondsOf([&] { event.report(update); }));
        const std::optional<CheckedPlan> rest = round % 10 == 0 ? std::nullopt : event.planInHand();
        plan = rest ? *rest : steadied(search(), event.state().orders().get());
    }
    ScenarioFile file{.roads = given.scenarioFile.roads, .scenario = event.scenario(), .log = event.log()};
    const double saving = secondsOf([&] { saveScenarioFile(file, words.value(2)); });
    const qint64 bytes = QFileInfo(words.value(2)).size();
    const double roads = secondsOf([&] { openScenarioFile(words.value(1)); });
    const double opening = secondsOf([&] { file = openScenarioFile(words.value(2)).scenarioFile; });
    std::printf(
        "%d facts, %d sites reopened: %.1f MB, saved in %.2f s, opened in %.2f s (the given scenario: %.2f s)\n",
        file.log.size(), static_cast<int>(event.state().reopened().size()), static_cast<double>(bytes) / 1e6, saving,
        opening, roads);
    std::printf("an update: median %.0f ms, worst %.0f ms\n", 1000 * medianOf(updating),
                1000 * std::ranges::max(updating));

    std::vector<double> showing;
    auto shown = std::make_unique<Partition>(network, event.scenario());
    for (int step = 0; step < 100; ++step) {
        const Millis time = event.present() / 100 * step;
        showing.push_back(secondsOf([&] {
            const EventState then = stateAt(step % 2 == 0 ? event.log() : event.log().knownAt(time), time);
            shown = std::make_unique<Partition>(network, then.scenarioAt(time, *network, {}), shown.get());
        }));
    }
    std::printf("a past moment with its parts: median %.0f ms, worst %.0f ms\n", 1000 * medianOf(showing),
                1000 * std::ranges::max(showing));
    std::printf("the log in words: %.2f s\n", secondsOf([&] { const LogWording wording(event.log(), *shown); }));

    Response further = event;
    further.report({event.present() + gap});
    std::printf("one more update with no orders: %d facts\n", further.log().size() - event.log().size());
    const Millis first = event.log().updates().front();
    const int site = event.state().reopened().back()->site.id;
    const double correcting =
        secondsOf([&] { further.report({first, {{site, SiteReport::State::NotStarted, oneDay}}}); });
    std::printf("a late report at the first update: %.1f s; peak memory %s\n", correcting, peakMemory().data());
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    return runBenchmark([] { measure(QCoreApplication::arguments()); });
}
