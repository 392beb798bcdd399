#include "core/formats/geo/Projection.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <geodesic.h>

using namespace roadmend;
using namespace roadmend::test;

class CoordinatesTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    const QStringList m_tee = asLineStrings({"0 0,2000 0", "1000 0.8,1000 1000", "0 1.3,0 501.3"});

    std::vector<CrsReading> readingsOffered(const QString& path, const RoadSource& source = {})
    {
        try {
            roadsIn(path, source);
        } catch (const UnclearCrs& problem) {
            return problem.readings;
        }
        return {};
    }

private slots:
    void givesOneNetworkInAnyUnit_data()
    {
        QTest::addColumn<QString>("crs");
        for (const char* crs : {"EPSG:4326", "EPSG:3857", "EPSG:5514", "EPSG:5513", "EPSG:3035",
                                "+proj=utm +zone=33 +datum=WGS84 +units=us-ft"})
            QTest::newRow(crs) << crs;
    }

    void givesOneNetworkInAnyUnit()
    {
        QFETCH(QString, crs);
        const Roads roads = roadsIn(m_files.layer("units.gpkg", m_tee, "note", {"-t_srs", crs}));
        QCOMPARE(roads.network->linkCount(), 4);
        QCOMPARE(roads.network->pieces().size(), 2U);
        VERIFY_NEAR(roads.network->lengthMetres(), 3500, 0.1);
        const Point corner = onMap(roads, {0, 0});
        VERIFY_NEAR(roads.projection->toLonLat(corner)->longitude, 17.6, 1e-4);
        VERIFY_NEAR(roads.projection->toLonLat(corner)->latitude, 49.2, 1e-4);
        VERIFY_NEAR(roads.projection->northDegrees(corner), 0, 0.1);
        VERIFY_NEAR(roads.network->link(linkAt(roads, {500, 0})).lengthMetres, 1000, 0.05);
    }

    void measuresOnTheEllipsoidFarFromTheCentre()
    {
        const Roads roads = roadsIn(m_files.write(
            "far.geojson",
            R"({"type":"MultiLineString","coordinates":[[[10,50],[10.1,50]],[[10,50.1],[10.1,50.1]],[[22,58],[22.1,58.1]]]})"));
        geod_geodesic earth{};
        geod_init(&earth, 6378137, 1 / 298.257223563);
        double metres = 0;
        geod_inverse(&earth, 58, 22, 58.1, 22.1, &metres, nullptr, nullptr);
        VERIFY_NEAR(roads.network->link(2).lengthMetres, metres, 0.2);
    }

    void joinsARoadAcrossThe180thMeridian()
    {
        const Roads roads = roadsIn(m_files.write(
            "fiji.geojson",
            R"({"type":"MultiLineString","coordinates":[[[179.99,-16.8],[180,-16.8]],[[-180,-16.8],[-179.99,-16.8]]]})"));
        QCOMPARE(roads.network->linkCount(), 1);
        VERIFY_NEAR(roads.network->bounds().width(), 2132, 2);
    }

    void asksForAMissingCrsWithAGuess()
    {
        const QString path = m_files.layer("bare.shp", m_tee, "note", {"-t_srs", "EPSG:5514"});
        QFile::remove(m_files.path("bare.prj"));
        VERIFY_MENTIONS(errorOf([&] { roadsIn(path); }), ".prj");
        QCOMPARE(readingsOffered(path).at(0).crs, "EPSG:5514");
        VERIFY_NEAR(roadsIn(path, {.crs = "5514"}).network->lengthMetres(), 3500, 0.1);
        QVERIFY(roadsIn(path, {.crs = "local"}).projection->isLocal());
    }

    void placesAnEsriStyleKrovakFile()
    {
        const QString path = m_files.layer("esri.shp", m_tee, "note", {"-t_srs", "EPSG:5514"});
        m_files.write("esri.prj", m_files.read("esri.prj").replace("S-JTSK_Krovak_East_North", "Own_Grid"));
        const Roads roads = roadsIn(path);
        VERIFY_NEAR(roads.projection->toLonLat(roads.network->bounds().centre())->latitude, 49.2045, 0.002);
    }

    void noticesAFalseCrs_data()
    {
        QTest::addColumn<QString>("declared");
        QTest::addColumn<QString>("coordinates");
        QTest::addColumn<QString>("crs");
        QTest::addColumn<int>("axes");
        QTest::newRow("Krovak swapped") << "5514" << "[-1165000,-521000],[-1165000,-520000]" << "" << 1;
        QTest::newRow("Krovak positive") << "5514" << "[521000,1165000],[520000,1165000]" << "" << 2;
        QTest::newRow("Krovak south and west") << "5514" << "[1165000,521000],[1165000,520000]" << "" << 3;
        QTest::newRow("degrees as metres") << "32633" << "[17.6,49.2],[17.61372,49.2]" << "EPSG:4326" << 0;
        QTest::newRow("metres as degrees") << "4326" << "[-521000,-1165000],[-520000,-1165000]" << "EPSG:5514" << 0;
        QTest::newRow("Krovak as Web Mercator")
            << "3857" << "[-521000,-1165000],[-520000,-1165000]" << "EPSG:5514" << 0;
        QTest::newRow("latitude first") << "4326" << "[0,109.3],[0,109.308983]" << "" << 1;
    }

    void noticesAFalseCrs()
    {
        QFETCH(QString, declared);
        QFETCH(QString, coordinates);
        const QString path =
            m_files.write("false.geojson", R"({"type":"LineString","coordinates":[)" + coordinates.toUtf8() + "]}");
        const std::vector<CrsReading> readings = readingsOffered(path, {.crs = declared});
        QVERIFY(!readings.empty());
        QTEST(readings[0].crs, "crs");
        QTEST(static_cast<int>(readings[0].axes), "axes");
        const Roads roads =
            roadsIn(path, {.crs = readings[0].crs.isEmpty() ? declared : readings[0].crs, .axes = readings[0].axes});
        VERIFY_NEAR(roads.network->lengthMetres(), 1000, 0.5);
    }

    void mergesFilesInDifferentSystems()
    {
        const QString west = m_files.layer("west.gpkg", asLineStrings({"0 0,1000 0"}), "note", {"-t_srs", "EPSG:3857"});
        const QString east =
            m_files.layer("east.gpkg", asLineStrings({"500 0,500 700"}), "note", {"-t_srs", "EPSG:4326"});
        const QString away = m_files.layer("away.gpkg", asLineStrings({"90000 0,90100 0"}));
        const Roads roads = roadsIn(west, {.files = {{east}, {away}}});
        VERIFY_NEAR(roads.network->pieces()[0].lengthMetres, 1700, 0.01);
        VERIFY_MENTIONS(roads.warnings, "away.gpkg lies far");
    }
};

ROADMEND_SUITE(CoordinatesTest)
#include "CoordinatesTest.moc"
