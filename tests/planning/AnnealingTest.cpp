#include "core/planning/Planner.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

#include <QTest>

#include <random>

using namespace roadmend;

Q_DECLARE_METATYPE(roadmend::Objective)

/// How near the search comes, for a counted effort, to optima that are far beyond brute force.
/// Open roads join the base, node 0, and every two junctions. Behind a blocked lane at each junction lies a village.
class AnnealingTest : public QObject {
    Q_OBJECT

    static constexpr int villages = 15;
    static constexpr int crews = 3;

    struct Event {
        std::vector<Point> nodes;
        Scenario scenario;

        /// Along the axes, so that no way round is shorter.
        double secondsBetween(int a, int b) const
        {
            return (std::abs(nodes[a].x - nodes[b].x) + std::abs(nodes[a].y - nodes[b].y)) / 10;
        }
    };

    static Event eventOf(unsigned seed, const Goal& goal)
    {
        std::mt19937 random(seed);
        const auto below = [&random](int count) { return static_cast<int>(random() % count); };
        Event event{.scenario = {.goal = goal}};
        for (int node = 0; node <= villages; ++node)
            event.nodes.push_back({10.0 * below(5000), 10.0 * below(5000)});
        event.scenario.crews.assign(crews, {.base = event.nodes.front()});
        for (int village = 0; village < villages; ++village) {
            event.nodes.push_back({event.nodes[village + 1].x + 3, event.nodes[village + 1].y + 4});
            event.scenario.sites.push_back({village, (5 + below(60)) * oneMinute, Access::Impassable});
            event.scenario.places.push_back({"", event.nodes.back(), 50.0 + below(500)});
        }
        return event;
    }

    static std::shared_ptr<const Partition> partitionOf(const Event& event)
    {
        std::vector<test::SketchLink> links;
        for (int junction = 1; junction <= villages; ++junction)
            links.push_back({junction, villages + junction, 0});
        for (int a = 0; a <= villages; ++a)
            for (int b = 0; b < a; ++b)
                links.push_back({a, b, event.secondsBetween(a, b)});
        return std::make_shared<const Partition>(test::sketchNetwork(event.nodes, links), event.scenario);
    }

    /// Dynamic programming: one crew's best for each set of villages from each node, and then the best split.
    static double optimumOf(const Event& event)
    {
        const Goal& goal = event.scenario.goal;
        const bool forPeople = goal.objective == Objective::People;
        constexpr unsigned sets = 1U << villages;
        std::vector<std::array<double, villages + 1>> alone(sets);
        for (unsigned set = 1; set < sets; ++set) {
            double people = 0;
            for (int village = 0; village < villages; ++village)
                people += (set >> village & 1) * event.scenario.places[village].people;
            alone[set].fill(std::numeric_limits<double>::infinity());
            for (int next = 0; next < villages; ++next) {
                const double repair = goal.countRepairTime ? toSeconds(event.scenario.sites[next].repairTime) : 0;
                for (int from = 0; (set >> next & 1) != 0 && from <= villages; ++from)
                    alone[set][from] = std::min(alone[set][from], (event.secondsBetween(from, next + 1) + repair) *
                                                                          (forPeople ? people / 3600 : 1) +
                                                                      alone[set ^ 1U << next][next + 1]);
            }
        }
        std::vector<double> shared(sets);
        std::ranges::transform(alone, shared.begin(), [](const auto& from) { return from[0]; });
        for (int sharers = 2; sharers <= crews; ++sharers)
            for (unsigned set = sets - 1; set >= (sharers == crews ? sets - 1 : 1); --set)
                for (unsigned own = set; own > 0; own = (own - 1) & set)
                    shared[set] = std::min(shared[set], forPeople ? alone[own][0] + shared[set ^ own]
                                                                  : std::max(alone[own][0], shared[set ^ own]));
        return shared.back();
    }

private slots:
    void comesCloseToTheOptimum_data()
    {
        QTest::addColumn<Objective>("objective");
        QTest::addColumn<bool>("repairTimes");
        QTest::newRow("time") << Objective::Time << true;
        QTest::newRow("people") << Objective::People << true;
        QTest::newRow("people, travel only") << Objective::People << false;
    }
    void comesCloseToTheOptimum()
    {
        QFETCH(Objective, objective);
        QFETCH(bool, repairTimes);
        constexpr unsigned seeds = 6;
        double meanGap = 0;
        for (unsigned seed = 1; seed <= seeds; ++seed) {
            const Event event =
                eventOf(seed, {.objective = objective, .countRepairTime = repairTimes, .returnToBase = false});
            const PlanFigures figures =
                solve(partitionOf(event), {.seed = seed, .iterations = 4, .isOneOfMany = true}).figures;
            const double gap =
                (objective == Objective::People ? figures.personHours : toSeconds(figures.finish)) / optimumOf(event) -
                1;
            QVERIFY(gap > -1e-9);
            meanGap += gap / seeds;
        }
        QVERIFY2(meanGap < 0.002, qPrintable(QString::number(meanGap)));
    }
};

ROADMEND_SUITE(AnnealingTest)
#include "AnnealingTest.moc"
