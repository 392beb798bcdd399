#include "core/exporting/Export.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/tables/Table.h"
#include "core/importing/Features.h"
#include "core/planning/Planner.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

using namespace roadmend;
using namespace roadmend::test;

class ExportTest : public QObject {
    Q_OBJECT

    Workspace m_files;
    Roads m_roads;
    std::optional<CheckedPlan> m_plan;
    const QString m_crew = "=1+2 <b>Četa</b> & \"co\"";

    QString exported(const QString& name)
    {
        exportPlanData(*m_plan, *m_roads.projection, m_files.path(name));
        return m_files.path(name);
    }

    std::vector<MapFeature> featuresIn(const QString& path, const QString& layer, const QStringList& fields,
                                       const QString& where = {})
    {
        const VectorFile file(path);
        QStringList warnings;
        const auto named = std::ranges::find(file.layers(), layer, &VectorLayer::name);
        return readFeatures(named == file.layers().end() ? file.layers().front() : *named, where, fields, {}, m_roads,
                            warnings, {});
    }

private slots:
    void initTestCase()
    {
        m_roads = m_files.roads({"1000 0,500 0,0 0", "1000 0,2000 0", "1000 0,1000 1000"});
        const Scenario scenario{
            .crews = {{m_crew.toStdString(), onMap(m_roads, {0, 0})}},
            .sites = {{1, oneHour}, {2, 0, Access::Destroyed}},
            .places = {{"Držková", onMap(m_roads, {2000, 0}), 365}, {"Lost", onMap(m_roads, {1000, 1000}), 9}}};
        m_plan = solve(std::make_shared<Partition>(m_roads.network, scenario), {.iterations = 3});
    }

    void readsBackTheRouteAndTheRepair_data()
    {
        QTest::addColumn<QStringList>("where");
        // The routes' file and layer, the repairs' file and layer, and the field with the crew.
        QTest::newRow("gpkg") << QStringList{"a.gpkg", "routes", "a.gpkg", "repairs", "crew"};
        QTest::newRow("shp") << QStringList{"a.shp", "a", "a_repairs.shp", "a_repairs", "crew"};
        QTest::newRow("geojson") << QStringList{"a.geojson", "routes", "a.geojson", "repairs", "crew"};
        QTest::newRow("gpx") << QStringList{"a.gpx", "tracks", "a.gpx", "waypoints", "name"};
        QTest::newRow("kml") << QStringList{"a.kml", "routes", "a.kml", "repairs", "name"};
    }

    void readsBackTheRouteAndTheRepair()
    {
        QFETCH(QStringList, where);
        const auto only = [&](const QString& layer) {
            return where[0].endsWith("json") ? "layer = '" + layer + "'" : QString();
        };
        const MapFeature route = featuresIn(exported(where[0]), where[1], {where[4], "time_s"}, only(where[1])).at(0);
        QCOMPARE(route.values[0], m_crew);
        if (where[4] == "crew")
            QCOMPARE(fromSeconds(route.values[1].toDouble()), m_plan->figures.longest());
        VERIFY_NEAR(polylineLength(route.shapes.lines.at(0)), 4000, 0.05);
        VERIFY_NEAR(distance(route.shapes.lines[0].front(), onMap(m_roads, {0, 0})), 0, 0.02);
        const std::vector<MapFeature> repairs = featuresIn(m_files.path(where[2]), where[3], {}, only(where[3]));
        QCOMPARE(repairs.size(), 1U);
        VERIFY_NEAR(distance(repairs[0].shapes.points.at(0), onMap(m_roads, {1000, 0})), 0, 0.02);
    }

    void givesTheUnreachableAStateOfTheirOwn()
    {
        const std::vector<MapFeature> places = featuresIn(exported("b.gpkg"), "places", {"name", "status", "joined_s"});
        QCOMPARE(places.at(0).values, QStringList({"Držková", "reconnected", "3744"}));
        QCOMPARE(places.at(1).values, QStringList({"Lost", "out_of_reach", ""}));
    }

    void keepsAFormulaAsTextInTheSchedule()
    {
        for (const QString name : {"a.csv", "a.xlsx"}) {
            const Table table = readTables(exported(name), name.endsWith("csv") ? "" : "schedule", {}, {}).front();
            QCOMPARE(table.column("crew").front(), name.endsWith("csv") ? '\'' + m_crew : m_crew);
            QCOMPARE(table.column("action"), QStringList({"drive", "repair", "drive", "drive"}));
            QCOMPARE(table.column("leave_s"), QStringList({"72", "3744", "3816", "3888"}));
            QCOMPARE(table.column("reconnects").at(1), "Držková");
        }
    }

    void leavesEarlierFilesWhenOnePartCannotBeWritten()
    {
        m_files.write("c.shp", "earlier");
        QVERIFY(QDir().mkdir(m_files.path("c_repairs.dbf")));
        const QStringList before = m_files.fileNames();
        VERIFY_MENTIONS(errorOf([&] { exported("c.shp"); }), "c_repairs.dbf");
        QCOMPARE(m_files.read("c.shp"), "earlier");
        QCOMPARE(m_files.fileNames(), before);
        VERIFY_MENTIONS(errorOf([&] { exported("c.doc"); }), "gpkg");
        VERIFY_MENTIONS(errorOf([&] { checkExport("c.gpx", Projection()); }), "local grid");
    }
};

ROADMEND_SUITE(ExportTest)
#include "ExportTest.moc"
