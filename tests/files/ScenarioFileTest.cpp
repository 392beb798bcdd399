#include "core/planning/Planner.h"
#include "core/scenario/SiteEdits.h"
#include "core/storage/CarryOver.h"
#include "core/storage/PlanFile.h"
#include "tests/support/Suite.h"
#include "tests/support/TimeZoneGuard.h"
#include "tests/workspace/Workspace.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>

using namespace roadmend;
using namespace roadmend::test;

class ScenarioFileTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    const QStringList m_lines{"0 0,1000 0", "1000 0,2000 0", "1000 0,1000 1000", "0 0,0 700"};

    ScenarioFile damaged()
    {
        ScenarioFile scenarioFile{m_files.roads(m_lines)};
        addSites(
            scenarioFile.scenario, *scenarioFile.roads.network,
            {{linkAt(scenarioFile.roads, {1500, 0}), 2 * oneHour}, {linkAt(scenarioFile.roads, {1000, 500}), oneHour}});
        scenarioFile.scenario.places = {{"Lhota", onMap(scenarioFile.roads, {2000, 0}), 40}};
        return scenarioFile;
    }

    /// Leaves out the keys that files of version 1 have gained since `known` was written.
    static QJsonValue withoutLaterKeys(const QJsonValue& saved, const QJsonValue& known)
    {
        if (saved.isArray()) {
            QJsonArray items;
            for (const auto& item : saved.toArray())
                items.append(withoutLaterKeys(item, known[items.size()]));
            return items;
        }
        if (!saved.isObject())
            return saved;
        const QStringList later{"line", "resting_s", "finish_s", "late_s",  "people_joined_s", "person_hours_bound",
                                "site", "id",        "site_id",  "last_ids"};
        QJsonObject object;
        for (const QString& key : saved.toObject().keys())
            if (!later.contains(key) || !known[key].isUndefined())
                object[key] = withoutLaterKeys(saved[key], known[key]);
        return object;
    }

private slots:
    void opensEveryKeyOfVersion1AndSavesItUnchanged()
    {
        const TimeZoneGuard here("Europe/Prague");
        const QByteArray original = m_files.everyKeyScenario();
        const OpenedFile opened = openScenarioFile(m_files.path("every-key.roadmend"));
        QVERIFY2(opened.warnings.filter("key").isEmpty() && opened.warnings.filter("kept").isEmpty(),
                 qPrintable(opened.warnings.join(' ')));
        const ScenarioFile& scenarioFile = opened.scenarioFile;
        QCOMPARE(scenarioFile.scenario.crews.at(1).availableFrom, 30 * oneMinute);
        QCOMPARE(scenarioFile.scenario.sites.at(0).pinnedCrew, 0);
        QCOMPARE(scenarioFile.keptPlans.at(0).plan->figures.longest(), 720 * oneSecond);
        QVERIFY(!scenarioFile.backgrounds.at(1).visible);

        saveScenarioFile(scenarioFile, m_files.path("again.roadmend"));
        QJsonObject saved = QJsonDocument::fromJson(m_files.read("again.roadmend")).object();
        QJsonObject network = saved["network"].toObject();
        network.remove("fingerprint");
        saved["network"] = network;
        // The file does not say which roads its kept plan was proven on.
        QJsonObject expected =
            QJsonDocument::fromJson(
                QByteArray(original)
                    .replace(R"("optimal": true, "lower_bound_s": 720)", R"("optimal": false, "lower_bound_s": 0)")
                    .replace(R"("roadmend-plan", "version": 1)", R"("roadmend-plan", "version": 3)"))
                .object();
        // Its start gains a zone.
        expected["version"] = 3;
        saved.remove("last_ids");
        expected["starts_at"] = "2025-09-15T06:30:00+02:00";
        expected["time_zone"] = "Europe/Prague";
        for (const QString& key : expected.keys() + saved.keys())
            QVERIFY2(
                withoutLaterKeys(saved.value(key), expected[key]) == expected[key],
                qPrintable(key + ' ' + QJsonDocument(QJsonArray{saved.value(key)}).toJson(QJsonDocument::Compact)));
    }

    void savesWithoutDriftAndWithoutCrews()
    {
        saveScenarioFile(damaged(), m_files.path("one.roadmend"));
        saveScenarioFile(openScenarioFile(m_files.path("one.roadmend")).scenarioFile, m_files.path("two.roadmend"));
        QCOMPARE(m_files.read("two.roadmend"), m_files.read("one.roadmend"));
    }

    void refusesWithKeyAndCause_data()
    {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* said, const QByteArray& from, const QByteArray& to) {
            QTest::newRow(said) << from << to << said;
        };
        row("newer Roadmend", R"("version": 1,)", R"("version": 4,)");
        row("some other file", "roadmend-scenario", "roadmend-plan");
        row("“blocked[0].repair_s”. It is -5, but must not be negative", R"("repair_s": 600)", R"("repair_s": -5)");
        row("“blocked[0].repair_s”. It must be a number", R"("repair_s": 600)", R"("repair_s": "600")");
        row("no link “99”", R"("link": "2", "at": [17.615, 49.20000011],)", R"("link": "99",)");
        row("“crews[0].base”. It is 156 km", "[17.6, 49.2], \"colour\"", "[17.6, 47.8], \"colour\"");
        row("one of: bypassable", "impassable", "flooded");
        row("no crew number 3", R"("crew": 1, "under)", R"("crew": 3, "under)");
        row("not valid JSON at line 2", R"("version": 1,)", R"("version": 1,,)");
        row("nested deeper", R"("version": 1,)",
            R"("version": 1, "x": )" + QByteArray(100, '[') + QByteArray(100, ']') + ',');
        row("lists and objects", R"("version": 1,)",
            R"("version": 1, "x": [)" + QByteArray("[],").repeated(10'000'000) + "0],");
        row("the limit is 1000", "\n \"crews\": [", "\n \"crews\": [" + QByteArray("{},").repeated(1000));
    }

    void refusesWithKeyAndCause()
    {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, said);
        VERIFY_MENTIONS(
            errorOf(
                [&] { openScenarioFile(m_files.write("bad.roadmend", m_files.everyKeyScenario().replace(from, to))); }),
            said);
    }

    void refusesAFileThatIsEmptyOrCutShort()
    {
        const QByteArray whole = m_files.everyKeyScenario();
        VERIFY_MENTIONS(errorOf([&] { openScenarioFile(m_files.write("cut.roadmend", "")); }), "empty");
        for (qsizetype size = 1; size < whole.size() - 2; size += 37)
            VERIFY_MENTIONS(errorOf([&] { openScenarioFile(m_files.write("cut.roadmend", whole.left(size))); }),
                            "cut.roadmend");
    }

    void opensWhatNotepadSaves()
    {
        const QString text = QString::fromUtf8(m_files.everyKeyScenario()).replace("\n", "\r\n");
        const Scenario plain = openScenarioFile(m_files.path("every-key.roadmend")).scenarioFile.scenario;
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
            QVERIFY(openScenarioFile(m_files.write("note.roadmend.txt",
                                                   QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text)))
                        .scenarioFile.scenario == plain);
    }

    void warnsOfAMisspeltKeyAndKeepsIt()
    {
        const OpenedFile opened = openScenarioFile(
            m_files.write("typo.roadmend", m_files.everyKeyScenario()
                                               .replace("\"cost\": 250", "\"cots\": 250")
                                               .replace("\"title\"", "\"district\": {\"a\": [1]}, \"title\"")));
        VERIFY_MENTIONS(opened.warnings, "“blocked.cots” is not known and has no effect. Did you mean “cost”?");
        saveScenarioFile(opened.scenarioFile, m_files.path("kept.roadmend"));
        VERIFY_MENTIONS(QString(m_files.read("kept.roadmend")), "\"cots\":250");
        VERIFY_MENTIONS(QString(m_files.read("kept.roadmend")), "\"district\": {\"a\":[1]}");
    }

    void matchesByPositionWhenTheRoadFileHasChanged()
    {
        ScenarioFile scenarioFile{
            m_files.roads({"0 0,1000 0;1", "1000 0,2000 0;2", "1000 0,1000 1000;3", "1000 0,1000 -800;4"}, "id")};
        addSites(scenarioFile.scenario, *scenarioFile.roads.network,
                 {{scenarioFile.roads.network->findLink("2"), oneHour}, {scenarioFile.roads.network->findLink("3")}});
        saveScenarioFile(scenarioFile, m_files.path("old.roadmend"));
        m_files.roads({"0 0,1000 0;2", "1000 0,2000 0;1", "1000 0,1000 -800;3"}, "id");
        const OpenedFile opened = openScenarioFile(m_files.path("old.roadmend"));
        QCOMPARE(opened.scenarioFile.scenario.sites.size(), 1U);
        QCOMPARE(opened.scenarioFile.scenario.sites[0].link, linkAt(opened.scenarioFile.roads, {1500, 0}));
        VERIFY_MENTIONS(opened.warnings, "Mark them again: 3 (");
    }

    void opensOnceItIsToldWhereTheRoadsWent()
    {
        const QString path = m_files.path("moved.roadmend");
        saveScenarioFile(damaged(), path);
        QVERIFY(QFile::rename(m_files.path("roads.geojson"), m_files.path("elsewhere.geojson")));
        QVERIFY_THROWS_EXCEPTION(MissingRoadFile, openScenarioFile(path));
        QCOMPARE(openMovedScenarioFile(path, {{m_files.path("roads.geojson"), m_files.path("elsewhere.geojson")}})
                     .scenarioFile.scenario.sites.size(),
                 2U);
    }

    void carriesSitesOverToOtherSettings()
    {
        const QStringList lines{"0 0,2000 0", "500 4,500 900", "0 -500,0 500"};
        ScenarioFile scenarioFile{m_files.roads(lines)};
        addSites(scenarioFile.scenario, *scenarioFile.roads.network,
                 {{linkAt(scenarioFile.roads, {1500, 0}), 4 * oneHour, Access::Impassable}});
        const ScenarioFile split =
            carryOver(scenarioFile, m_files.roads(lines, "note", {.snapMetres = 5})).scenarioFile;
        QCOMPARE(split.scenario.sites.size(), 2U);
        VERIFY_NEAR(
            toHours(std::ranges::find(split.scenario.sites, linkAt(split.roads, {1500, 0}), &Site::link)->repairTime),
            3, 1e-4);
        const std::vector<Site> back = carryOver(split, scenarioFile.roads).scenarioFile.scenario.sites;
        QCOMPARE(back.size(), 2U);
        QVERIFY(back[0].link == back[1].link && back[0].from == 0 && back[1].to == 1);
        VERIFY_NEAR(back[0].to, back[1].from, 1e-4);
        VERIFY_NEAR(toHours(back[0].repairTime + back[1].repairTime), 4, 1e-4);
        VERIFY_MENTIONS(carryOver(scenarioFile, m_files.roads(lines.mid(1))).warnings, "dropped");
    }

    void keepsAPlanAndWritesItsFile()
    {
        ScenarioFile scenarioFile = damaged();
        scenarioFile.scenario.crews = {{"Crew", onMap(scenarioFile.roads, {0, 700})}};
        const auto plan = std::make_shared<CheckedPlan>(
            solve(std::make_shared<Partition>(scenarioFile.roads.network, scenarioFile.scenario), {.iterations = 5}));
        scenarioFile.keptPlans = {{"First", plan}};
        saveScenarioFile(scenarioFile, m_files.path("plans.roadmend"));
        QVERIFY(Plan(*openScenarioFile(m_files.path("plans.roadmend")).scenarioFile.keptPlans.at(0).plan) ==
                Plan(*plan));

        savePlan(*plan, m_files.path("plan.json"));
        const QJsonDocument json = QJsonDocument::fromJson(m_files.read("plan.json"));
        QCOMPARE(json["parts"].toInt(), 3);
        // Out and back over 3.7 km at 50 km/h, and three hours of repairs.
        VERIFY_NEAR(json["times_s"][0].toDouble(), 2 * 3.7 * 72 + 3 * 3600, 0.1);
        QCOMPARE(json["reconnections"].toArray().size(), 2);
    }
};

ROADMEND_SUITE(ScenarioFileTest)
#include "ScenarioFileTest.moc"
