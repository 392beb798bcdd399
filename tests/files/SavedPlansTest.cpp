#include "core/planning/Planner.h"
#include "core/storage/CarryOver.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <QJsonDocument>

using namespace roadmend;
using namespace roadmend::test;

/// The crew drives 30 min along a, and repairs b. The road c is a slow way round a.
class SavedPlansTest : public QObject {
    Q_OBJECT

    Workspace m_files;
    const QStringList m_lines{"0 0,30000 0;a;1800", "30000 0,31000 0;b;60", "0 0,15000 4000,30000 0;c;3000"};

    Roads roads(const QStringList& lines)
    {
        return m_files.roads(lines, "id;time_s", {.junctions = JunctionRule::Ends, .snapMetres = 0});
    }

    ScenarioFile planned()
    {
        ScenarioFile file{roads(m_lines)};
        file.scenario = {.crews = {{"North", onMap(file.roads, {0, 0})}},
                         .sites = {{file.roads.network->findLink("b"), 10 * oneMinute}}};
        file.plan = std::make_shared<CheckedPlan>(
            solve(std::make_shared<Partition>(file.roads.network, file.scenario), {.iterations = 5}));
        file.keptPlans = {{"First day", file.plan}};
        return file;
    }

    void save(const ScenarioFile& file) { saveScenarioFile(file, m_files.path("event.roadmend")); }
    OpenedFile open() { return openScenarioFile(m_files.path("event.roadmend")); }

private slots:
    void theCurrentPlanAndTheViewComeBack()
    {
        ScenarioFile file = planned();
        file.view = Box{-500, -200, 1500, 800};
        save(file);
        const ScenarioFile opened = open().scenarioFile;
        QVERIFY(opened.plan && opened.plan->optimal && Plan(*opened.plan) == Plan(*file.plan));
        QVERIFY(opened.view);
        VERIFY_NEAR(opened.view.value_or(Box()).minX, -500, 0.1);
        VERIFY_NEAR(opened.view.value_or(Box()).maxY, 800, 0.1);
    }

    void aPlanFromTheMiddleOfAShortLinkComesBack()
    {
        ScenarioFile file{roads({"0 0,37 11;a;60", "37 11,1000 0;b;60"})};
        const RoadNetwork& network = *file.roads.network;
        file.scenario = {.crews = {{"North", pointOn(network, network.findLink("a"), 1 / 3.0)}},
                         .sites = {{network.findLink("b"), 10 * oneMinute}}};
        file.plan =
            std::make_shared<CheckedPlan>(solve(std::make_shared<Partition>(file.roads.network, file.scenario), {}));
        save(file);
        QVERIFY(open().scenarioFile.plan);
    }

    void otherRoadsEndTheProof_data()
    {
        QTest::addColumn<QStringList>("lines");
        QTest::newRow("bypass") << m_lines + QStringList{"0 0,15000 -4000,30000 0;d;300"};
        QTest::newRow("quicker road") << QStringList(m_lines).replaceInStrings(";3000", ";300");
    }

    void otherRoadsEndTheProof()
    {
        QFETCH(QStringList, lines);
        save(planned());
        roads(lines);
        for (int round = 0; round < 2; ++round) {
            const ScenarioFile file = open().scenarioFile;
            for (const auto& plan : {file.plan, file.keptPlans.at(0).plan}) {
                QCOMPARE(plan->figures.longest(), (2 * 1860 + 600) * oneSecond);
                QVERIFY(!plan->optimal && plan->lowerBound == 0);
            }
            save(file);
        }
    }

    void aStalePlanSurvivesUntilItsRoadsReturn_data()
    {
        QTest::addColumn<QStringList>("lines");
        QTest::newRow("base off the map") << QStringList{m_lines[1]};
        QTest::newRow("link gone") << m_lines.mid(1);
        QTest::newRow("slower") << QStringList(m_lines).replaceInStrings(";1800", ";1900");
    }

    void aStalePlanSurvivesUntilItsRoadsReturn()
    {
        QFETCH(QStringList, lines);
        ScenarioFile file = planned();
        file.scenario.crews[0].base = onMap(file.roads, {30000, 0});
        save(file);
        roads(lines);
        VERIFY_MENTIONS(open().warnings, "Plan again");
        for (int round = 0; round < 2; ++round) {
            const OpenedFile opened = open();
            VERIFY_MENTIONS(opened.warnings, "“First day” no longer fits");
            QVERIFY(opened.scenarioFile.keptPlans.empty() && !opened.scenarioFile.plan);
            save(opened.scenarioFile);
        }
        roads(m_lines);
        const std::vector<KeptPlan> back = open().scenarioFile.keptPlans;
        QCOMPARE(back.size(), 2U);
        QCOMPARE(back[0].name, "First day");
        QVERIFY(back[0].plan->routes == file.plan->routes && !back[0].plan->optimal);
    }

    void aPlanThatCannotBeCarriedOverIsStillSaved()
    {
        const OpenedFile carried = carryOver(planned(), roads(m_lines.mid(1)));
        VERIFY_MENTIONS(carried.warnings, "First day");
        save(carryOver(carried.scenarioFile, roads(m_lines.mid(1))).scenarioFile);
        const QJsonValue entry = QJsonDocument::fromJson(m_files.read("event.roadmend"))["plans"][0];
        QCOMPARE(entry["plan"]["times_s"][0].toDouble(), 4320);
        QCOMPARE(entry["plan"]["optimal"], QJsonValue(false));
        roads(m_lines);
        QCOMPARE(open().scenarioFile.keptPlans.at(0).name, "First day");
    }

    void aMangledPlanOrViewDoesNotStopTheOpening()
    {
        ScenarioFile file = planned();
        file.view = Box{0, 0, 100, 100};
        save(file);
        m_files.write("event.roadmend", m_files.read("event.roadmend")
                                            .replace("\"enter_s\":0", "\"enter_s\":[]")
                                            .replace("\"width_m\":", "\"width_m\":-"));
        const ScenarioFile opened = open().scenarioFile;
        QCOMPARE(opened.stalePlans.size(), 2U);
        QVERIFY(!opened.view);
    }
};

ROADMEND_SUITE(SavedPlansTest)
#include "SavedPlansTest.moc"
