#include "core/importing/damage/DamageImport.h"
#include "core/importing/people/PeopleImport.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <random>

using namespace roadmend;
using namespace roadmend::test;

/// Whatever is done to a file, reading it gives a result that can be saved and opened, or a FileError.
/// ROADMEND_FUZZ_ROUNDS makes the run longer.
class MangledFilesTest : public QObject {
    Q_OBJECT

    Workspace m_files;
    std::mt19937 m_random{11};
    const int m_rounds = std::max(60, qEnvironmentVariableIntValue("ROADMEND_FUZZ_ROUNDS"));

    QByteArray mangled(QByteArray content)
    {
        const QByteArrayList pieces{
            "\"", ",", ";", "\n", "-", ".", "9e99", "0", "7", "\xff", "[", "null", QByteArray(1, '\0'), ""};
        for (auto edits = 1 + m_random() % 3; edits > 0; --edits) {
            const auto at = static_cast<qsizetype>(m_random() % content.size());
            const QByteArray& piece = pieces[static_cast<qsizetype>(m_random() % pieces.size())];
            content.replace(at, m_random() % 2 == 0 ? piece.size() : 1, piece);
        }
        return content;
    }

    void checkReadings(const std::function<ScenarioFile()>& read)
    {
        int accepted = 0;
        for (int round = 0; round < m_rounds; ++round) {
            ScenarioFile scenarioFile;
            if (!errorOf([&] { scenarioFile = read(); }).isEmpty())
                continue;
            ++accepted;
            saveScenarioFile(scenarioFile, m_files.path("out.roadmend"));
            const Scenario again = openScenarioFile(m_files.path("out.roadmend")).scenarioFile.scenario;
            QCOMPARE(again.sites.size(), scenarioFile.scenario.sites.size());
            QCOMPARE(again.places.size(), scenarioFile.scenario.places.size());
        }
        QVERIFY(accepted > 0);
    }

    Roads localRoads() const
    {
        return m_files.roads({"0 0,1000 0;1", "1000 0,1000 900;2", "1000 0,2000 0;3"}, "id", {.crs = "local"});
    }

private slots:
    void survivesMangledTables()
    {
        const Roads roads = localRoads();
        const Point at = roads.network->node(0);
        const QByteArray table =
            QStringLiteral("Title\nname;link;x;y;people;repair_h;cost\n\"A;a\";1;%1;%2;1 200;2:30;5\nB;;%1;%2;7;1,5;\n")
                .arg(qRound(at.x))
                .arg(qRound(at.y))
                .toUtf8();
        checkReadings([&] {
            FileFacts facts;
            PeopleSource people{{m_files.write("table.csv", mangled(table))}};
            DamageSource damage{people.file};
            return ScenarioFile{roads,
                                {.sites = importDamage(damage, roads, facts).sites,
                                 .places = importPeople(people, roads, facts).places}};
        });
    }

    void survivesMangledScenarios()
    {
        const Roads roads = localRoads();
        saveScenarioFile(
            {roads,
             {.title = std::string(200, 'x'), .crews = {{"A", roads.network->node(0)}}, .sites = {{1, oneHour}}}},
            m_files.path("in.roadmend"));
        const QByteArray scenario = m_files.read("in.roadmend");
        checkReadings([&] { return openScenarioFile(m_files.write("in.roadmend", mangled(scenario))).scenarioFile; });
    }

    void survivesMangledKeysAndKeptPlans()
    {
        const QByteArray scenario = m_files.everyKeyScenario();
        checkReadings([&] { return openScenarioFile(m_files.write("in.roadmend", mangled(scenario))).scenarioFile; });
    }

    void survivesMangledShapefiles()
    {
        const QString path =
            m_files.layer("in.shp", asLineStrings({"0 0,500 9,1000 0;50 mph", "500 9,500 900;CZ:urban"}), "speed");
        const QByteArray shp = m_files.read("in.shp");
        const QByteArray dbf = m_files.read("in.dbf");
        checkReadings([&] {
            const bool spoilsShapes = m_random() % 2 == 0;
            m_files.write("in.shp", spoilsShapes ? mangled(shp) : shp);
            m_files.write("in.dbf", spoilsShapes ? dbf : mangled(dbf));
            return ScenarioFile{roadsIn(path, {.crs = "local"})};
        });
    }
};

ROADMEND_SUITE(MangledFilesTest)
#include "MangledFilesTest.moc"
