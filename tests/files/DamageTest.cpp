#include "core/formats/geo/Projection.h"
#include "core/importing/FileRole.h"
#include "core/importing/damage/CatalogueTable.h"
#include "core/importing/damage/DamageImport.h"
#include "core/importing/damage/DamageWords.h"
#include "tests/support/Clocks.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <gdal_priv.h>
#include <gdal_utils.h>

using namespace roadmend;
using namespace roadmend::test;

class DamageTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    Roads m_roads;

    ImportedDamage imported(DamageSource source)
    {
        FileFacts facts;
        return importDamage(source, m_roads, facts);
    }

    /// Each blocked link with its repair time in minutes.
    QString listed(const ImportedDamage& damage) const
    {
        QMap<QString, double> minutes;
        for (const Site& site : damage.sites)
            minutes[m_roads.network->link(site.link).key.c_str()] += toSeconds(site.repairTime) / 60;
        QStringList items;
        for (const QString& link : minutes.keys())
            items.append(QStringLiteral("%1:%2").arg(link).arg(qRound(minutes[link])));
        return items.join(' ');
    }

    /// Each site's metres along its link.
    static QString stretches(const ImportedDamage& damage, const Roads& roads)
    {
        QStringList items;
        for (const Site& site : damage.sites) {
            const double metres = roads.network->link(site.link).lengthMetres;
            items.append(QStringLiteral("%1-%2").arg(qRound(site.from * metres)).arg(qRound(site.to * metres)));
        }
        return items.join(' ');
    }

private slots:
    void initTestCase()
    {
        //       3          4 and 5 are the carriageways of a divided road.
        // --1---+---2---=4/5=
        m_roads = m_files.roads({"0 50,1000 50;1", "1000 50,2000 50;2", "1000 50,1000 1000;3",
                                 "2000 50,2050 60,3000 60;4", "2000 50,2050 35,3000 35;5"},
                                "id");
    }

    void blocksUnderPolygonsAboveTheThreshold()
    {
        const QString path = m_files.layer(
            "flood.shp",
            {"POLYGON((100 0,600 0,600 99,100 99,100 0),(200 9,300 9,300 90,200 90,200 9));0.8",
             "POLYGON((500 0,700 0,700 99,500 99,500 0));2", "POLYGON((1200 0,1300 0,1300 99,1200 99,1200 0));0.3",
             "POLYGON((900 400,1100 400,1100 500,900 500,900 400));0"},
            "depth", {"-t_srs", "EPSG:4326"});
        QCOMPARE(listed(imported({.file = {path}, .above = 0.3})), "1:120");
        QCOMPARE(listed(imported({.file = {path}})), "1:120 2:72");
        QCOMPARE(listed(imported({.file = {path}, .hazardField = "", .fixedRepairTime = 0})), "1:60 2:12 3:12");
        VERIFY_MENTIONS(errorOf([&] { imported({.file = {path}, .hazardField = "height"}); }), "depth");
    }

    void blocksUnderARasterAndRespectsNoData()
    {
        const QString path = m_files.raster("depth.tif", 14, {0, 1, 1, 0.3F, 0, 2, 0, 0, 0, 0, 0, 0, -999.999F, 0.3F});
        const ImportedDamage deep = imported({.file = {path}, .above = 0.3});
        QCOMPARE(stretches(deep, m_roads), "100-300 500-600");
        VERIFY_NEAR(imported({.file = {path}, .above = -2000}).damagedMetres, 1300 + 50, 1);
    }

    void readsRastersAsTheyAreMeant()
    {
        const auto converted = [&](const std::vector<float>& cells, const QStringList& options) {
            const GDALDatasetUniquePtr plain(GDALDataset::Open(qUtf8Printable(m_files.raster("plain.tif", 4, cells))));
            CPLStringList words;
            for (const QString& option : options)
                words.AddString(qUtf8Printable(option));
            const std::unique_ptr<GDALTranslateOptions, void (*)(GDALTranslateOptions*)> settings(
                GDALTranslateOptionsNew(words.List(), nullptr), GDALTranslateOptionsFree);
            GDALClose(GDALTranslate(qUtf8Printable(m_files.path("made.tif")), plain.get(), settings.get(), nullptr));
            return stretches(imported({{m_files.path("made.tif")}}), m_roads);
        };
        QCOMPARE(converted({3e38F, 1, 3e38F, 3e38F}, {"-a_nodata", "none"}), "100-200");
        QCOMPARE(converted({65535, 40, 0, 65535}, {"-ot", "UInt16", "-a_nodata", "none"}), "100-200");
        QCOMPARE(converted({0, 255, 0, 0}, {"-ot", "Byte", "-a_nodata", "none"}), "100-200");
        QCOMPARE(converted({-100, 50, -100, -100}, {"-ot", "Int16", "-a_scale", "0.01", "-a_offset", "1.003"}),
                 "100-200");
        VERIFY_MENTIONS(errorOf([&] { converted({0, 1, 0, 0}, {"-b", "1", "-b", "1"}); }), "several bands");
        VERIFY_MENTIONS(errorOf([&] {
                            converted({0, 1, 0, 0}, {"-ot", "Byte", "-b", "1", "-b", "1", "-b", "1", "-colorinterp",
                                                     "red,green,blue"});
                        }),
                        "picture");
    }

    void closesTheRoadBetweenTwoPositions()
    {
        const auto at = [&](Point onGrid) {
            const Point position = m_roads.projection->toLayer(onMap(m_roads, onGrid));
            return QByteArray::number(position.x, 'f', 2) + ',' + QByteArray::number(position.y, 'f', 2);
        };
        const QByteArray table = "x_from,y_from,x_to,y_to\n" + at({700, 50}) + ',' + at({1000, 250});
        QCOMPARE(stretches(imported({{m_files.write("ends.csv", table)}}), m_roads), "700-1000 0-200");
    }

    void blocksTheRoadNearestToAReport()
    {
        const ImportedDamage damage =
            imported({{m_files.layer("slides.gpkg", {"POINT(1020 600);", "POINT(1500 400);"})}});
        QCOMPARE(listed(damage), "3:60");
        QCOMPARE(damage.rejections.at(0).row, 2);
    }

    void closesOnlyTheStreetThatALineFollows()
    {
        QCOMPARE(listed(imported({{m_files.layer("same.gpkg", {"LINESTRING(1000 50,2000 50);"})}})), "2:180");
        QCOMPARE(listed(imported({{m_files.layer("beside.gpkg", {"LINESTRING(500 54,1004 54);"})}})).left(4), "1:12");
        QCOMPARE(imported({{m_files.path("beside.gpkg")}}).sites.size(), 1U);
    }

    void closesBothCarriagewaysWithABarrier()
    {
        QCOMPARE(listed(imported({{m_files.layer("barrier.gpkg", {"LINESTRING(2500 0,2500 99);"})}})), "4:60 5:60");
    }

    void warnsOfAHazardSomewhereElse()
    {
        VERIFY_MENTIONS(imported({{m_files.layer("far.gpkg", {"POLYGON((9e4 0,91e3 0,91e3 99,9e4 0));"})}}).warnings,
                        "does not overlap");
    }

    void readsClosuresByIdAndByPosition()
    {
        const ImportedDamage damage = imported({{m_files.write(
            "closures.csv",
            "Closures\n\nlink;lon;lat;Repair (h);access;cost\n1;;;1,5;destroyed;1 200 Kč\n;17,6137;49,206;2:15;;\n"
            "2.0;;;1 h 10 min;Bypassable;\n77;;;1;;\n4;;;soon;;\n5;;;1;wet;\n")}});
        QCOMPARE(listed(damage), "1:90 2:70 3:135 4:60 5:60");
        QCOMPARE(damage.sites[0].access, Access::Destroyed);
        QCOMPARE(damage.sites[0].cost, 1200.0);
        QCOMPARE(damage.sites[1].access, Access::Bypassable);
        QCOMPARE(damage.rejections.size(), 1U);
        VERIFY_MENTIONS(damage.warnings, "“soon” in row 8, “wet” in row 9");
        QCOMPARE(listed(imported({{m_files.write("ids.csv", "id\n3\n1\n")}})), "1:60 3:60");
        QCOMPARE(listed(imported({{m_files.write("minutes.csv", "link,repair_min\n3,45\n")}})), "3:45");
    }

    void takesTheUnitOfRepairTimesFromTheirHeading()
    {
        const std::vector<std::pair<QByteArray, int>> minutesFor120{
            {"Repair times", 7200}, {"Repair time(s)", 7200}, {"Repairs", 7200},          {"Repair times (h)", 7200},
            {"repair_mins", 120},   {"RepairMinutes", 120},   {"Doba opravy [min]", 120}, {"repair_s", 2},
            {"Repair time (s)", 2}, {"repair_days", 172'800}};
        for (const auto& [heading, minutes] : minutesFor120)
            QCOMPARE(heading + listed(imported({{m_files.write("units.csv", "link," + heading + "\n3,120\n")}})),
                     heading + "3:" + QString::number(minutes));
    }

    void closesOnlyWhatIsTouchedAndMergesNearDamage()
    {
        const auto slide = [](int from, int to) {
            return QStringLiteral("POLYGON((%1 0,%2 0,%2 99,%1 99,%1 0));").arg(from).arg(to);
        };
        const ImportedDamage damage =
            imported({{m_files.layer("near.gpkg", {slide(100, 130), slide(160, 200), slide(600, 650)})}});
        QCOMPARE(stretches(damage, m_roads), "100-200 600-650");
        QCOMPARE(listed(damage), "1:74");
    }

    void takesTimesFromTheUserAndElseFromTheKind()
    {
        const QString path = m_files.layer("kinds.gpkg",
                                           {"POINT(100 50);Erdrutsch;;", "POINT(300 50);glissement de terrain;400;",
                                            "POINT(500 50);strom na vozovce;;5", "POINT(700 50);Inundación;;"},
                                           "cause;volume_m3;repair_h");
        const std::vector<Site> sites = imported({{path}}).sites;
        QCOMPARE(sites.size(), 4U);
        QCOMPARE(sites[0].repairTime, 10 * oneHour);
        QCOMPARE(sites[1].repairTime, (2 + 400 / 50) * oneHour);
        QVERIFY(sites[2].kind == "trees" && sites[2].repairTime == 5 * oneHour);
        QVERIFY(sites[3].access == Access::Clears && sites[3].readyAt == 36 * oneHour && sites[3].repairTime == 0);
        QCOMPARE(imported({.file = {path}, .kind = "mud"}).sites[0].repairTime, 3 * oneHour);
        QCOMPARE(listed(imported({.file = {path}, .fixedRepairTime = 2 * oneHour, .access = Access::Impassable})),
                 "1:420");
    }

    void blocksNothingThatIsSaidToBeOpen()
    {
        for (const QByteArray table :
             {"link,Zustand\n1,wieder frei\n3,gesperrt\n", "link,transitable\n1,Sí\n3,No\n",
              "link,k\n1,No visible damage\n3,Damaged\n", "link,status\n1,Reopened\n3,\"Closed, detour signed\"\n"})
            QCOMPARE(listed(imported({{m_files.write("state.csv", table)}})), "3:60");
    }

    void findsClosuresByRoadAndKilometre()
    {
        const Roads roads = m_files.roads({"0 0,4000 0;II/490;24;20"}, "silnice;km_od;km_do");
        DamageSource source{
            {m_files.write("km.csv", "silnice;km od;km do\n490;23,5;\nII/490;21+000;21+200\n490;77;\n")}};
        FileFacts facts;
        const ImportedDamage damage = importDamage(source, roads, facts);
        QCOMPARE(stretches(damage, roads), "490-510 2800-3000");
        VERIFY_MENTIONS(describeRejections(damage.rejections), "km 20.0 to km 24.0");
        VERIFY_MENTIONS(errorOf([&] { imported({{source.file.path}}); }), "no kilometres");
    }

    void readsBackTheCatalogueThatItWrote()
    {
        SiteCatalogue catalogue = SiteCatalogue::standard();
        catalogue.kinds.push_back(
            {"=snow, \"deep\"", 90 * oneMinute, oneHour, 7 * oneHour, Access::Bypassable, oneMinute, 12.5, 3});
        writeCatalogueTable(catalogue, m_files.path("kinds.csv"));
        const ImportedCatalogue imported = readCatalogueTable(m_files.path("kinds.csv"));
        QVERIFY(imported.catalogue == catalogue);
        QCOMPARE(imported.warnings, QStringList());
        VERIFY_MENTIONS(errorOf([&] { readCatalogueTable(m_files.write("bad.csv", "kind,usual_h\nmud,long\n")); }),
                        "Row 2");
    }

    void readsACatalogueAsPeopleTypeIt()
    {
        const auto read = [&](const QByteArray& text) {
            return readCatalogueTable(m_files.write("typed.csv", text)).catalogue;
        };
        const SiteCatalogue clean = read("kind,usual_h,shortest_h,longest_h,access\nsnow,2,0.5,48,bypassable\n");
        QVERIFY(read("Kind;Usual;Shortest (min);Longest, days;Access;m3_per_h;crews\n"
                     "snow;2;30;2;Částečně sjízdná;-;n/a\n") == clean);
        QVERIFY(read("kind,usual_h,shortest_h,longest_h,access\n,h,h,h,\nsnow,2,0.5,48,bypassable\n") == clean);
        QCOMPARE(read("kind,usual_h,m3_per_h\nsnow,2,12.125\n").kinds.front().cubicMetresPerHour, 12.125);
        for (const QByteArray pace : {"1,200", "1.200"})
            VERIFY_MENTIONS(errorOf([&] { read("kind;usual_h;m3_per_h\nsnow;2;" + pace); }), "thousands or decimals");
    }

    void namesACatalogueColumnThatItDoesNotUse()
    {
        const QString path = m_files.write("odd.csv", "kind,usual_h,max_h,Remarks,Longest (days)\nsnow,2,90,,1\n");
        const ImportedCatalogue imported = readCatalogueTable(path);
        QCOMPARE(imported.catalogue.kinds.front().longestTime, oneDay);
        VERIFY_MENTIONS(imported.warnings.join(' '), "not used: max_h.");
    }

    void aRoadThatIsYetToOpenIsClosed()
    {
        for (const char* text : {"not yet open", "Being cleared", "to be repaired", "will reopen at 5", "not finished",
                                 "partly cleared", "ještě není otevřeno", "noch nicht frei"})
            QVERIFY2(stateIn("status", text) == RoadState::Closed, text);
        for (const char* text : {"not closed", "now open", "partly open", "open but to be repaired", "done"})
            QVERIFY2(stateIn("status", text) == RoadState::Open, text);
    }

    void aRoadHasReopenedByTheEventsClock()
    {
        const QString list = m_files.write("reopened.csv", "link,reopened\n1,2020-05-01\n2,2020-05-09\n");
        QCOMPARE(imported({.file = {list}, .clock = pragueAt("2020-05-05T06:00")}).sites.size(), 1U);
        QCOMPARE(imported({.file = {list}}).sites.size(), 0U);
    }

    void tellsWhatADroppedFileIs()
    {
        using Roles = std::vector<FileRole>;
        QVERIFY(likelyRolesOf(m_files.write("a.csv", "obec;x;y;obyvatel\nA;1;2;3\n")) == Roles{FileRole::People});
        QVERIFY(likelyRolesOf(m_files.write("b.csv", "road;km\n490;2\n")) == Roles{FileRole::Damage});
        QVERIFY(likelyRolesOf(m_files.layer("c.gpkg", {"LINESTRING(0 0,9 9);Landesstraße"}, "k")) ==
                Roles{FileRole::Roads});
        QVERIFY(likelyRolesOf(m_files.layer("d.gpkg", {"POINT(0 0);x"})).size() > 1);
    }

    void findsALineThatWasChainedOrSplit()
    {
        const Roads roads = m_files.roads({"0 0,500 0;1", "500 0,900 0;2", "900 -300,900 300;3"}, "id");
        DamageSource source{{m_files.write("chained.csv", "link\n2\n3\n")}};
        FileFacts facts;
        QCOMPARE(importDamage(source, roads, facts).sites.size(), 3U);
    }
};

ROADMEND_SUITE(DamageTest)
#include "DamageTest.moc"
