#include "core/formats/FileError.h"
#include "core/network/SpatialIndex.h"
#include "core/network/building/NetworkCheck.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

using namespace roadmend;
using namespace roadmend::test;

/// What the fields of a road file mean.
class RoadMeaningTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    /// One line of 1 km for each row of values.
    Roads lines(const QStringList& rows, const QString& fields)
    {
        QStringList drawn;
        for (const QString& row : rows)
            drawn.append(QStringLiteral("0 %1,1000 %1;%2").arg(100 * drawn.size()).arg(row));
        return m_files.roads(drawn, fields);
    }

    Roads osm(const QByteArray& objects, const RoadSource& source = {})
    {
        QByteArray nodes;
        for (const int id : {4, 2, 5, 1, -3})
            nodes += "<node id='" + QByteArray::number(id) + "' lat='49' lon='17.0" + QByteArray::number(std::abs(id)) +
                     "'/>";
        return roadsIn(m_files.write("map.osm", "<osm version='0.6' generator='JOSM'>" + objects + nodes + "</osm>"),
                       source);
    }

    static QByteArray way(int id, std::initializer_list<int> nodes, const QByteArray& tags = {},
                          const QByteArray& marks = {})
    {
        QByteArray text = "<way id='" + QByteArray::number(id) + "' " + marks + ">";
        for (const int node : nodes)
            text += "<nd ref='" + QByteArray::number(node) + "'/>";
        return text + "<tag k='highway' v='secondary'/>" + tags + "</way>";
    }

    static double kmAt(const Roads& roads, Point onGrid)
    {
        const NearestLink nearest = roads.network->index().nearestLink(onMap(roads, onGrid));
        const double share = nearest.position.metresAlong / polylineLength(roads.network->line(nearest.link));
        return roads.network->kilometres().at(nearest.link, share).value_or(RoadKilometre{{}, -1}).km;
    }

private slots:
    void leavesOutWhatIsNoRoad_data()
    {
        QTest::addColumn<QString>("fields");
        QTest::addColumn<QStringList>("rows");
        const auto row = [](const char* name, const QString& fields, const QStringList& rows) {
            QTest::newRow(name) << fields << rows;
        };
        row("German, under an unknown heading", "OBJ", {"Landesstraße", "Gemeindestraße", "Rad- und Gehweg", "Treppe"});
        row("Spanish", "tipo_tramo", {"Carretera convencional", "Camino", "Senda", "Carril bici"});
        row("Japanese", "区分", {"国道", "市道", "徒歩道", "石段"});
        row("not yet built", "trida;stav", {"I;v provozu", "II;v provozu", "I;ve výstavbě", "II;plánovaná"});
        row("a second field", "class;subtype", {"primary;road", "unknown;road", "unknown;rail", "unknown;water"});
        row("no highway tag", "highway;waterway", {"primary;", "service;", ";stream", ";"});
        row("a ferry", "typeveg", {"Enkel bilveg", "Enkel bilveg", "Bilferje", "Gangveg"});
        row("names are no classes", "name;cycleway", {"Church Path;track", "Ferry Road;path"});
    }

    void leavesOutWhatIsNoRoad()
    {
        QFETCH(QString, fields);
        QFETCH(QStringList, rows);
        const Roads roads = lines(rows, fields);
        QCOMPARE(roads.network->linkCount(), 2);
        VERIFY_NEAR(roads.network->bounds().height(), 100, 5);
    }

    void saysHowMuchRestsOnTheDefaultSpeed()
    {
        VERIFY_MENTIONS(lines({"primary", "Q7", "Q7", "Q7"}, "class").warnings, "75 % of the roads");
        QVERIFY(!lines({"primary", "service"}, "class").warnings.join(' ').contains("assumed"));
    }

    void averagesTheTimesEachWay()
    {
        const Roads roads = lines({"1;3", "-1;2"}, "FT_MINUTES;TF_MINUTES");
        QCOMPARE(roads.network->link(0).travelTime + roads.network->link(1).travelTime, 4 * oneMinute);
    }

    void judgesMilesByPlaceAndValues()
    {
        const auto unitAt = [&](const QByteArray& position, const QByteArray& speed) {
            const QByteArray line =
                R"({"type":"Feature","properties":{"SPEED":SPD},"geometry":{"type":"LineString","coordinates":[[POS],[POS1]]}})";
            return roadsIn(
                       m_files.write("speed.geojson", QByteArray(line).replace("POS", position).replace("SPD", speed)))
                .source->speedUnit;
        };
        QCOMPARE(unitAt("-98,38.0", "45"), SpeedUnit::MilesPerHour);
        QCOMPARE(unitAt("-1.5,52.0", "60"), SpeedUnit::MilesPerHour);
        QCOMPARE(unitAt("-114,53.0", "60"), SpeedUnit::KilometresPerHour);
        QCOMPARE(unitAt("17,49.0", "45"), SpeedUnit::KilometresPerHour);
        QVERIFY_THROWS_EXCEPTION(OpenQuestion, unitAt("-98,38.0", "60"));
    }

    void joinsByNodeIdsAndNotByRanks()
    {
        const QStringList drawn{"0 0,1000 0;a;b", "1000 0,2000 0;b;c", "2000 0,2000 500;c;d",
                                "2000 500,500 500,500 0;d;e"};
        QCOMPARE(m_files.roads(drawn, "from_node;to_node").network->linkCount(), 1);
        QCOMPARE(m_files.roads(drawn, "p;q").network->linkCount(), 2);
        QCOMPARE(m_files.roads({"0 0,2000 0;1", "1000 0,1000 900;3"}, "level").network->pieces().size(), 1U);
    }

    void asksWhichOfTwoLikelyLayersToRead()
    {
        const QString path = m_files.layer("two.gpkg", asLineStrings({"0 0,500 0"}), "note", {"-nln", "a"});
        m_files.layer("two.gpkg", asLineStrings({"0 0,900 0"}), "note", {"-update", "-nln", "b"});
        QVERIFY_THROWS_EXCEPTION(OpenQuestion, roadsIn(path));
    }

    void suggestsNoToleranceThatJoinsFarMoreThanItShould()
    {
        QStringList drawn{"0 0,3000 0", "0 -4,0 -900"};
        QCOMPARE(m_files.roads(drawn).check->suggestedSnapMetres, 5.0);
        for (int x = 100; x < 2900; x += 100)
            drawn.append(QStringLiteral("%1 0,%1 40,%2 40,%2 4").arg(x).arg(x + 40));
        QVERIFY(!m_files.roads(drawn).check->suggestedSnapMetres);
    }

    void readsOpenStreetMapInAnyOrderAndInventsNoRoad()
    {
        const Roads roads = osm(way(-7, {1, 2, -3, 99, 4, 5}) + way(8, {-3, 4}, {}, "action='delete'"));
        QCOMPARE(roads.network->pieces().size(), 2U);
        VERIFY_NEAR(roads.network->lengthMetres(), 3 * 731.7, 2);
        VERIFY_MENTIONS(roads.warnings, "not in the file");
    }

    void stopsAtBarriersUnlessCrewsMayPass()
    {
        const QByteArray objects = "<node id='6' lat='49' lon='17.015'><tag k='barrier' v='bollard'/></node>" +
                                   way(7, {1, 6, 2}) +
                                   way(8, {2, -3}, "<tag k='access' v='no'/><tag k='vehicle' v='yes'/>") +
                                   way(9, {-3, 4}, "<tag k='vehicle' v='no'/>") + way(10, {4, 5});
        QCOMPARE(osm(objects).network->pieces().size(), 3U);
        QCOMPARE(osm(objects, {.restrictedRoads = true}).network->pieces().size(), 1U);
    }

    void keepsKilometresThroughSplittingAndChaining()
    {
        // The second line is drawn backwards with its lower value first, and the third says so itself.
        const Roads roads = m_files.roads({"0 0,2000 0;7;10000;12000", "3000 0,2000 0;7;12000;13000",
                                           "4000 0,3000 0;7;14000;13000", "500 0,500 900;8;;"},
                                          "road;from_m;to_m");
        for (const double x : {250.0, 1500.0, 2200.0, 3900.0})
            VERIFY_NEAR(kmAt(roads, {x, 0}), 10 + x / 1000, 0.002);
        QCOMPARE(kmAt(roads, {500, 400}), -1.0);
    }

    void takesKilometresBetweenPostsOnlyAndSavesThem()
    {
        const QString posts =
            m_files.layer("posts.gpkg", {"POINT(3000 9);5", "POINT(2000 -9);6", "POINT(1000 9);7"}, "km");
        const ScenarioFile saved{m_files.roads({"0 0,4000 0;7", "1500 0,1500 900;8"}, "road", {.posts = {posts}})};
        saveScenarioFile(saved, m_files.path("posts.roadmend"));
        const Roads roads = openScenarioFile(m_files.path("posts.roadmend")).scenarioFile.roads;
        VERIFY_NEAR(kmAt(roads, {1200, 0}), 6.8, 0.002);
        VERIFY_NEAR(kmAt(roads, {2750, 0}), 5.25, 0.002);
        QCOMPARE(kmAt(roads, {500, 0}), -1.0);
    }
};

ROADMEND_SUITE(RoadMeaningTest)
#include "RoadMeaningTest.moc"
