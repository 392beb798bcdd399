#include "core/planning/aco/Ants.h"
#include "core/planning/aco/FirstRoutes.h"
#include "core/planning/aco/ThreeOpt.h"
#include "core/planning/run/Run.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class PaperMethodTest : public QObject {
    Q_OBJECT

    WorkerPool m_pool{1};

    /// 3 -x- 0 -x- 1 -x- 2, with the base at 0.
    static std::shared_ptr<const Partition> line(int crews, Access access = Access::Bypassable, Millis repair = 0)
    {
        const auto network =
            test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {-100, 0}}, {{0, 1, 10}, {1, 2, 20}, {0, 3, 30}});
        return std::make_shared<const Partition>(
            network, Scenario{.crews = std::vector<Crew>(crews),
                              .sites = {{0, repair, access}, {1, repair, access}, {2, repair, access}},
                              .places = {{"A", {100, 0}, 5}, {"B", {200, 0}, 70}, {"C", {-100, 0}, 900}}});
    }

    /// Every tour that 3-opt can make of `tour`, by cutting and pasting.
    static std::vector<Stops> threeOptNeighbours(const Stops& routes)
    {
        std::vector<int> tour;
        for (const std::vector<int>& route : routes) {
            tour.insert(tour.end(), route.begin(), route.end());
            tour.push_back(none);
        }
        std::vector<Stops> neighbours;
        for (int i = 0; i < std::ssize(tour); ++i) {
            for (int j = i + 1; j < std::ssize(tour); ++j) {
                for (int k = j + 1, variant = 0; k < std::ssize(tour); k += variant / 7, variant = (variant + 1) % 8) {
                    std::vector<int> changed = tour;
                    if ((variant & 1) != 0)
                        std::reverse(changed.begin() + i, changed.begin() + j);
                    if ((variant & 2) != 0)
                        std::reverse(changed.begin() + j, changed.begin() + k);
                    if ((variant & 4) != 0)
                        std::rotate(changed.begin() + i, changed.begin() + j, changed.begin() + k);
                    Stops& split = neighbours.emplace_back(1);
                    for (const int stop : changed)
                        stop == none ? void(split.emplace_back()) : split.back().push_back(stop);
                    split.pop_back();
                }
            }
        }
        return neighbours;
    }

private slots:
    void savingsJoinPartsThatLieTheSameWay()
    {
        const auto partition = line(2);
        QCOMPARE(routesBySavings(Problem(*partition, m_pool, {})), (Stops{{1, 2}, {3}}));
    }

    void savingsExtendTheShortestRouteFirst()
    {
        // Joining the two far parts would save most, but the paper starts from the nearest.
        const auto network =
            test::sketchNetwork({{0, 0}, {100, 0}, {900, 0}, {1000, 0}}, {{0, 1, 100}, {1, 2, 800}, {2, 3, 100}});
        const Partition partition(network, {.crews = {{}, {}}, .sites = {{0}, {1}, {2}}});
        const Stops routes = routesBySavings(Problem(partition, m_pool, {}));
        const auto pair = std::ranges::max(routes, {}, [](const auto& route) { return route.size(); });
        QCOMPARE(pair.size(), 2U);
        QCOMPARE(pair.front(), 1);
    }

    void populationSendsCrewsToTheLargestPartsInTurn()
    {
        const auto partition = line(2);
        QCOMPARE(routesByPopulation(Problem(*partition, m_pool, {})), (Stops{{3, 1}, {2}}));
    }

    void antsChooseByEquationTen_data()
    {
        QTest::addColumn<bool>("populous");
        QTest::addColumn<double>("expected");
        // The part at 3 has four times the floor of pheromone.
        QTest::newRow("1/t") << false << (4.0 / 900) / (1.0 / 100 + 1.0 / 900 + 4.0 / 900);
        QTest::newRow("population") << true << 4.0 * 900 / (5 + 70 + 4.0 * 900);
    }
    void antsChooseByEquationTen()
    {
        QFETCH(bool, populous);
        QFETCH(double, expected);
        const auto partition = line(1);
        const Problem problem(*partition, m_pool, {});
        const CompleteGraph graph(problem, m_pool, {});
        Trails trails({}, 100, 0.25);
        trails.mark(0, 3, 100);
        Ants ants(graph, 2, populous);
        ants.smell(trails);
        Random random(1);
        constexpr int walks = 20000;
        int chosen = 0;
        for (int walk = 0; walk < walks; ++walk)
            chosen += ants.buildRoutes(random)[0][0] == 3 ? 1 : 0;
        QVERIFY(std::abs(double(chosen) / walks - expected) < 0.01);
    }

    void pheromoneStaysWithinItsLimits()
    {
        Trails trails({.alpha = 2, .evaporation = 0.5, .pheromoneMin = 0.01, .pheromoneMax = 0.04}, 1000, 0.1);
        trails.mark(1, 2, 10);
        QCOMPARE(trails.attraction(2, 1), 16.0);
        trails.evaporate();
        QCOMPARE(trails.attraction(1, 2), 4.0);
        trails.evaporate();
        trails.evaporate();
        QCOMPARE(trails.attraction(1, 2), 1.0);
    }

    void theFirstCrewPaysForARepair()
    {
        for (const auto& [access, second] : {std::pair(Access::Bypassable, 160), std::pair(Access::Impassable, 270)}) {
            const auto partition = line(2, access, 100 * oneSecond);
            const Problem problem(*partition, m_pool, {});
            const std::vector<Millis> expected{second * oneSecond, 120 * oneSecond};
            QCOMPARE(CompleteGraph(problem, m_pool, {}).score({{1}, {2}}).times, expected);
        }
    }

    void progressFollowsEquationNine()
    {
        const CheckedPlan plan = solve(line(1), {.method = Method::Paper, .iterations = 0, .preferPopulous = true});
        QCOMPARE(plan.figures.crews[0].progress, 3 * 900 + 2 * 5 + 70.0);
    }

    void theModelsTimesAreThoseOfTheReplay()
    {
        for (unsigned seed = 1; seed <= test::seedCount(150); ++seed) {
            const auto partition = test::randomEvent({.nodes = 14,
                                                      .extraLinks = 8,
                                                      .mostBlocked = 16,
                                                      .mostCrews = 4,
                                                      .repairTimes = seed % 4 != 0,
                                                      .mixedAccess = true,
                                                      .optionalParts = seed % 3 == 0},
                                                     seed);
            const Problem problem(*partition, m_pool, {});
            const CompleteGraph graph(problem, m_pool, {});
            LegFinder legs(*partition);
            Random random(seed);
            const Stops built = Ants(graph, 1, seed % 2 == 0).buildRoutes(random);
            const Candidate improved = ThreeOpt(graph).improve(built, [] { return false; });
            VERIFY_FOR_SEED(improved.score <= graph.score(built));
            for (const Stops& routes : {built, improved.stops, routesBySavings(problem), routesByPopulation(problem)})
                VERIFY_FOR_SEED(replay(*partition, graph.plan(routes, legs)).times == graph.score(routes).times);
        }
    }

    void threeOptLeavesNoBetterNeighbour()
    {
        for (unsigned seed = 1; seed <= test::seedCount(40); ++seed) {
            const auto partition =
                test::edited(*test::randomEvent({.nodes = 10, .mostBlocked = 14}, seed), [](Scenario& scenario) {
                    scenario.goal.returnToBase = scenario.goal.returnToBase || scenario.crews.size() > 2;
                });
            const Problem problem(*partition, m_pool, {});
            const CompleteGraph graph(problem, m_pool, {});
            const Candidate improved = ThreeOpt(graph).improve(routesByPopulation(problem), [] { return false; });
            for (const Stops& neighbour : threeOptNeighbours(improved.stops))
                VERIFY_FOR_SEED(graph.score(neighbour) >= improved.score);
        }
    }

    void aSeedGivesOnePlanOnAnyThreads()
    {
        const auto partition =
            test::randomEvent({.nodes = 50, .extraLinks = 20, .mostBlocked = 60, .repairTimes = true}, 3);
        const auto planWith = [&](std::uint64_t seed, int threads) {
            return solve(partition, {.method = Method::Paper, .seed = seed, .iterations = 6, .threads = threads})
                .routes;
        };
        QCOMPARE(planWith(7, 1), planWith(7, 4));
        QVERIFY(planWith(7, 1) != planWith(8, 1));
    }
};

ROADMEND_SUITE(PaperMethodTest)
#include "PaperMethodTest.moc"
