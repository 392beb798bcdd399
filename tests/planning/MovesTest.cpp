#include "core/planning/run/Run.h"
#include "core/planning/search/repairs/RepairSpace.h"
#include "core/planning/search/repairs/Solution.h"
#include "core/planning/search/tours/BoundaryChoice.h"
#include "core/planning/search/tours/RuinRecreate.h"
#include "core/planning/search/tours/moves/RandomMove.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class MovesTest : public QObject {
    Q_OBJECT

    WorkerPool m_pool{1};
    const Trails m_noTrails{{}, 1, 1};
    static constexpr test::EventKind relief{.nodes = 40, .extraLinks = 25, .mostBlocked = 70, .mostCrews = 4};

    static std::vector<Millis> addUp(const Problem& problem, const Stops& tours)
    {
        std::vector<Millis> times;
        for (int crew = 0; crew < problem.crewCount(); ++crew) {
            Terminal at = problem.crews[crew].base;
            Millis time = 0;
            for (const Terminal stop : tours[crew])
                time += problem.travel(std::exchange(at, stop), stop);
            times.push_back(time + problem.travel(at, problem.finish(crew)));
        }
        return times;
    }

    static bool visitsEachGroupOnce(const TourSpace& space, const Stops& tours)
    {
        std::vector<int> visits(space.size());
        for (const std::vector<Terminal>& tour : tours)
            for (const Terminal stop : tour)
                ++visits[space.groupOf(stop)];
        return std::ranges::count(visits, 1) == space.size();
    }

    Stops firstStops(const SearchSpace& space) const
    {
        const auto search = space.makeSearch(Random(1));
        search->build(m_noTrails, 1);
        return search->best().stops;
    }

private slots:
    void travelTimesEqualThoseOnTheRealRoads()
    {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            // Small events take the dense route through the code, and large ones the sparse.
            const int nodes = seed % 2 == 0 ? 20 : 600;
            const auto partition = test::randomEvent(
                {.nodes = nodes, .extraLinks = nodes / 4, .mostBlocked = nodes / 2, .mixedAccess = true}, seed);
            const Problem problem(*partition, m_pool, {});
            LegFinder legs(*partition);
            legs.openAllSites();
            Random random(seed);
            for (int pair = 0; pair < 100; ++pair) {
                const Terminal from = random.below(problem.terminalCount());
                const Terminal to = random.below(problem.terminalCount());
                Route route;
                QCOMPARE(problem.travel(from, to), legs.drive(problem.nodeOf[from], problem.nodeOf[to], 0, route));
            }
        }
    }

    void eachSplicePredictsItsTimes()
    {
        for (unsigned seed = 1; seed <= test::seedCount(10); ++seed) {
            const auto partition = test::randomEvent(relief, seed);
            const Problem problem(*partition, m_pool, {});
            const TourSpace space(problem);
            Stops tours = firstStops(space);
            ArrayTours arrays(space);
            arrays.assign(tours);
            Random random(seed);
            for (int move = 0; move < 1000; ++move) {
                const TourChange change = randomMove(space, arrays, random);
                std::vector<Millis> predicted = arrays.times();
                for (const Splice& splice : change)
                    if (splice.crew != none)
                        predicted[splice.crew] = arrays.timeOf(splice);
                arrays.apply(change);
                arrays.copyTo(tours);
                VERIFY_FOR_SEED(addUp(problem, tours) == predicted && arrays.times() == predicted);
                VERIFY_FOR_SEED(visitsEachGroupOnce(space, tours));
            }
        }
    }

    void ruinAndRecreatePredictsItsCostAndUndoes()
    {
        for (unsigned seed = 1; seed <= test::seedCount(10); ++seed) {
            const auto partition = test::randomEvent(relief, seed);
            const Problem problem(*partition, m_pool, {});
            const TourSpace space(problem);
            Stops before = firstStops(space);
            LinkedTours linked(space);
            linked.assign(before);
            Random random(seed);
            RuinRecreate move(space, linked, random);
            const SoftLongest cost(std::ranges::max(linked.times()), 1e6, 0.1);
            for (int step = 0; step < 300; ++step) {
                double unexplained = move.attempt(cost);
                Stops after;
                linked.copyTo(after);
                for (int crew = 0; crew < problem.crewCount(); ++crew)
                    unexplained -= cost.cost(addUp(problem, after)[crew]) - cost.cost(addUp(problem, before)[crew]);
                VERIFY_FOR_SEED(std::abs(unexplained) < 1e-3 && visitsEachGroupOnce(space, after));
                if (step % 2 == 0) {
                    move.undo();
                    linked.copyTo(after);
                    VERIFY_FOR_SEED(after == before);
                }
                before = after;
            }
        }
    }

    void noSingleBoundaryNodeBeatsTheChosenOnes()
    {
        const auto partition = test::randomEvent(relief, 2);
        const Problem problem(*partition, m_pool, {});
        const TourSpace space(problem);
        Stops tours = firstStops(space);
        const Millis before = addUp(problem, tours)[0];
        chooseBoundaryNodes(space, 0, tours[0]);
        QVERIFY(addUp(problem, tours)[0] <= before);
        for (std::size_t index = 0; index < tours[0].size(); ++index) {
            for (const Terminal member : space.members(space.groupOf(tours[0][index]))) {
                Stops changed = tours;
                changed[0][index] = member;
                QVERIFY(addUp(problem, changed)[0] >= addUp(problem, tours)[0]);
            }
        }
    }

    void aScheduleFindsTheEarliestArrivals()
    {
        for (unsigned seed = 1; seed <= test::seedCount(60); ++seed) {
            const auto partition = test::randomEvent({.nodes = 30,
                                                      .extraLinks = 20,
                                                      .mostBlocked = 40,
                                                      .mostCrews = 4,
                                                      .repairTimes = true,
                                                      .mixedAccess = true,
                                                      .severalBases = seed % 2 == 0,
                                                      .objective = Objective::People},
                                                     seed);
            const Problem problem(*partition, m_pool, {});
            RepairSpace space(problem, m_pool, {});
            // Every link is repaired, in a random order, so that there are many chords and deadlocks.
            Stops lists(problem.crewCount());
            Random random(seed);
            for (int crossing = 0; crossing < std::ssize(problem.crossings); ++crossing) {
                int crew = random.below(lists.size());
                while (problem.travel(problem.crews[crew].base, problem.crossings[crossing].ends[0]) == noWay)
                    crew = random.below(lists.size());
                lists[crew].insert(lists[crew].begin() + random.below(lists[crew].size() + 1),
                                   2 * crossing + random.below(2));
            }
            Schedule schedule(problem, space.openTimes());
            if (!schedule.run(lists)) {
                VERIFY_FOR_SEED(problem.homeCount > 1);
                continue;
            }
            // The plan's legs come from Dijkstra on the real links: no crew may arrive later, or early and wait.
            const Plan plan = space.planOfAll(lists);
            const PlanFigures figures = replay(*partition, plan);
            for (const Repair& repair : figures.repairs)
                VERIFY_FOR_SEED(repair.begin ==
                                (repair.step == 0 ? 0 : plan.routes[repair.crew][repair.step - 1].leave));
            for (int crew = 0; crew < problem.crewCount(); ++crew)
                VERIFY_FOR_SEED(figures.crews[crew].finish == schedule.finishes()[crew]);
            Solution solution(space);
            solution.lists = lists;
            VERIFY_FOR_SEED(solution.evaluate() &&
                            std::abs(solution.score.delay / oneHour - figures.personHours) < 1e-6);
        }
    }
};

ROADMEND_SUITE(MovesTest)
#include "MovesTest.moc"
