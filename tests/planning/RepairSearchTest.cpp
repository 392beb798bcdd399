#include "core/planning/Planner.h"
#include "core/planning/search/Colonies.h"
#include "core/planning/search/repairs/RepairSpace.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class RepairSearchTest : public QObject {
    Q_OBJECT

    WorkerPool m_pool{1};

    static std::shared_ptr<const Partition> regionalEvent(unsigned seed)
    {
        return test::randomEvent({.nodes = 40,
                                  .extraLinks = 25,
                                  .mostBlocked = 55,
                                  .mostCrews = 4,
                                  .repairTimes = true,
                                  .severalBases = true,
                                  .objective = Objective::People,
                                  .paces = seed % 2 == 0,
                                  .water = seed % 3 != 0},
                                 seed);
    }

    /// Opens most crossings at random times, each once a part at its end has been reached. Returns their openings.
    static std::vector<Millis> openAtRandom(const Problem& problem, OpenedRoads& roads, Random& random)
    {
        std::vector<Millis> openings(problem.crossings.size(), never);
        for (const int water : problem.waters) {
            openings[water] = problem.crossings[water].ready;
            if (const ArcId arc = roads.fallenWater(water); arc != none)
                roads.add(arc, openings[water]);
        }
        for (int tries = 0; tries < 3 * problem.crossingCount(); ++tries) {
            const ArcId arc = random.below(2 * problem.crossings.size());
            if (openings[crossingOf(arc)] == never && roads.hasReached(problem.partOf[problem.tail(arc)]))
                roads.add(arc, openings[crossingOf(arc)] = random.below(600) * oneMinute);
        }
        return openings;
    }

    static std::vector<Millis> arrivalsByRelaxing(const Problem& problem, const OpenTimes& open,
                                                  const std::vector<Millis>& openings, const Pace& pace, Terminal from,
                                                  Millis departure)
    {
        std::vector<Millis> arrivals(problem.terminalCount(), never);
        bool changed = false;
        const auto arrive = [&](Terminal at, Millis ticks) {
            for (Terminal to = 0; to < problem.terminalCount(); ++to) {
                if (problem.partOf[to] == problem.partOf[at] && ticks + open(at, to) < arrivals[to]) {
                    arrivals[to] = ticks + open(at, to);
                    changed = true;
                }
            }
        };
        for (arrive(from, departure); std::exchange(changed, false);)
            for (ArcId arc = 0; arc < 2 * problem.crossingCount(); ++arc)
                if (const Millis enter =
                        std::max(arrivals[problem.tail(arc)], pace.ticksFrom(openings[crossingOf(arc)]));
                    enter < never)
                    arrive(problem.head(arc), enter + problem.crossing(arc).travel);
        return arrivals;
    }

private slots:
    void arrivalsOverOpenedRoadsAreTheEarliest()
    {
        for (unsigned seed = 1; seed <= test::seedCount(60); ++seed) {
            const auto partition = regionalEvent(seed);
            const Problem problem(*partition, m_pool, {});
            const OpenTimes open(problem, m_pool, {});
            OpenedRoads roads(problem, open);
            Random random(seed);
            const std::vector<Millis> openings = openAtRandom(problem, roads, random);
            const Pace& pace = problem.crews.front().pace;
            for (Terminal from = 0; from < problem.terminalCount(); ++from) {
                if (!roads.hasReached(problem.partOf[from]))
                    continue;
                const Millis time = random.below(600) * oneMinute;
                const Millis departure = pace.ticksFrom(time);
                const std::vector<Millis> arrivals = arrivalsByRelaxing(problem, open, openings, pace, from, departure);
                // The way to the last goal is a poor hint for the next, which must do no harm.
                OpenedRoads::Way way;
                for (Terminal to = 0; to < problem.terminalCount(); ++to)
                    VERIFY_FOR_SEED(!roads.hasReached(problem.partOf[to]) ||
                                    roads.arrival(from, to, departure, {pace, time}, way) == arrivals[to]);
            }
        }
    }

    void aJobIsNotTurnedRoundIntoThePast()
    {
        // 0 ---- 1    The first crew sets out on the open road to 1, for the site 1 - 2. The second begins 0 - 2 at
        //  \\-x--/ x   once, and after 30 minutes the short cut 0 - 1. The first crew then looks for a quicker way, and
        //   \-x-- 2   must not find that it has been at 2 since the first minute.
        const auto network =
            test::sketchNetwork({{0, 0}, {900, 0}, {900, -500}}, {{0, 1, 6000}, {0, 2, 60}, {0, 1, 3600}, {1, 2, 60}});
        const Partition partition(network,
                                  {.crews = {{}, {}}, .sites = {{1, 28 * oneMinute}, {2, oneHour}, {3, oneHour}}});
        const Problem problem(partition, m_pool, {});
        const OpenTimes open(problem, m_pool, {});
        Schedule schedule(problem, open);
        Stops lists{{4}, {0, 2}};
        QVERIFY(schedule.run(lists, {nullptr, Schedule::Turning::WhereSooner}));
        QVERIFY(std::ranges::is_sorted(schedule.jobs(), {}, &Schedule::Job::begin));
    }

    void antsHeadForTheTownBehindAnEmptyJunction()
    {
        // 3 -x- 0 -- 4 -x- 1 -x- 2: the hamlet at 3 is nearer than the town at 2.
        const auto network = test::sketchNetwork({{0, 0}, {200, 0}, {300, 0}, {-100, 0}, {100, 0}},
                                                 {{4, 1, 60}, {1, 2, 60}, {0, 3, 60}, {0, 4, 600}});
        const auto partition =
            std::make_shared<const Partition>(network, Scenario{.goal = {.objective = Objective::People},
                                                                .crews = {{}},
                                                                .sites = {{0, oneHour}, {1, oneHour}, {2, oneHour}},
                                                                .places = {{"", {300, 0}, 6000}, {"", {-100, 0}, 60}}});
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            const CheckedPlan first = solve(partition, {.seed = seed, .iterations = 0});
            QCOMPARE(first.figures.reconnections[partition->partOfPlace(0)].at, 132 * oneMinute);
        }
    }

    void aRoundEndsWhenItsEffortIsSpent()
    {
        const auto partition = regionalEvent(1);
        Run run(partition, {.threads = 1}, {}, {});
        const Problem problem(*partition, run.pool(), {});
        RepairSpace space(problem, run.pool(), {});
        run.setPlanMaker([&space](const Stops& stops) { return space.plan(stops); });
        Colonies colonies(space, run, nullptr);
        colonies.anneal(std::int64_t{1} << 50, 1, 0.1);
        QVERIFY2(colonies.effort() >= 0.1 && colonies.effort() < 0.12, qPrintable(QString::number(colonies.effort())));
    }
};

ROADMEND_SUITE(RepairSearchTest)
#include "RepairSearchTest.moc"
