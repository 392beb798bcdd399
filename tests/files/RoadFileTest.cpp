#include "core/formats/Limits.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/raster/RasterPicture.h"
#include "core/importing/BackgroundReader.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <QTcpServer>

#include <gdal_priv.h>

using namespace roadmend;
using namespace roadmend::test;

class RoadFileTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    const QStringList m_tee = asLineStrings({"0 0,2000 0;a", "1000 0,1000 1000;b"});

private slots:
    void readsEveryFormat_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"a.shp", "a.shp.zip", "a.gpkg", "a.geojson", "a.fgb", "a.gdb", "žluť {1}.shp", "a%20b.gpkg"})
            QTest::newRow(name) << name;
    }

    void readsEveryFormat()
    {
        QFETCH(QString, name);
        const QString path = m_files.layer(name, m_tee, "note", {"-nlt", "MULTILINESTRING"});
        const QStringList before = m_files.fileNames();
        const Roads roads = roadsIn(path);
        QCOMPARE(roads.network->linkCount(), 3);
        VERIFY_NEAR(roads.network->lengthMetres(), 3000, 0.01);
        QCOMPARE(m_files.fileNames(), before);
    }

    void readsAShapefileInUpperCaseWithNoIndexAlsoDeepInAZip()
    {
        m_files.layer("low.shp", m_tee, "name");
        for (const QString ending : {"shp", "dbf", "prj"}) {
            const QByteArray content = m_files.read("low." + ending);
            m_files.write("UP." + ending.toUpper(), content);
            VSILFILE* entry = VSIFOpenL(
                qUtf8Printable("/vsizip/" + m_files.path("all.zip") + "/data/2024/UP." + ending.toUpper()), "wb");
            QCOMPARE(VSIFWriteL(content.constData(), content.size(), 1, entry), 1U);
            QCOMPARE(VSIFCloseL(entry), 0);
        }
        const QStringList before = m_files.fileNames();
        for (const char* name : {"UP.SHP", "UP.DBF", "all.zip"})
            QCOMPARE(roadsIn(m_files.path(name)).network->link(2).name, "b");
        QCOMPARE(m_files.fileNames(), before);
    }

    void joinsASideRoadToAnArc()
    {
        const QString path = m_files.layer(
            "arc.gpkg", {"CIRCULARSTRING(-700 2400,0 2500,1500 2000);", "LINESTRING(700 2400,700 3000);"});
        QCOMPARE(roadsIn(path).network->pieces().size(), 1U);
    }

    void choosesAmongLayers()
    {
        const QString path = m_files.layer("many.gpkg", asLineStrings({"0 0,500 0"}), "note", {"-nln", "railroads"});
        m_files.layer("many.gpkg", m_tee, "note", {"-update", "-nln", "roads"});
        QCOMPARE(roadsIn(path).network->linkCount(), 3);
        QCOMPARE(readRoads({.files = {{path, "railroads"}}}).network->linkCount(), 1);
        VERIFY_MENTIONS(errorOf([&] { readRoads({.files = {{path, "paths"}}}); }), "railroads, roads");
    }

    void namesTheCauseOfARefusal()
    {
        VERIFY_MENTIONS(errorOf([&] { roadsIn(m_files.layer("points.shp", {"POINT(0 0);a"})); }), "holds points");
        VERIFY_MENTIONS(errorOf([&] { roadsIn(m_files.write("letter.pdf", "Dear Sir")); }), "letter.pdf");
        VERIFY_MENTIONS(errorOf([&] { roadsIn(m_files.write("depth.nc", "CDF\x01")); }), "NetCDF");
        VERIFY_MENTIONS(errorOf([&] { roadsIn(m_files.path("absent.shp")); }), "no file");
        VERIFY_MENTIONS(errorOf([&] { m_files.roads(m_tee, "kind", {.where = "type = 'a'"}); }), "these fields: kind");
        VERIFY_MENTIONS(errorOf([&] { m_files.roads(m_tee, "kind", {.where = "kind = 'z'"}); }), "meets the filter");
    }

    void neverTakesPartOfAFileForTheWhole_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("part");
        for (const char* part : {"cut.shp", "cut.shx", "cut.dbf"})
            QTest::newRow(part) << "cut.shp" << part;
        for (const char* name : {"cut.gpkg", "cut.geojson", "cut.fgb", "cut.shp.zip"})
            QTest::newRow(name) << name << name;
    }

    void neverTakesPartOfAFileForTheWhole()
    {
        QFETCH(QString, name);
        QFETCH(QString, part);
        QStringList lines;
        for (int row = 0; row < 2000; ++row)
            lines.append(QStringLiteral("0 %1,500 %1;road").arg(20 * row));
        const QString path = m_files.layer(name, asLineStrings(lines));
        const QByteArray whole = m_files.read(part);
        for (const int percent : {0, 3, 30, 50, 77, 98}) {
            m_files.write(part, whole.left(whole.size() * percent / 100));
            VERIFY_MENTIONS(errorOf([&] { roadsIn(path); }), name);
        }
        m_files.write(part, whole);
        QCOMPARE(roadsIn(path).network->linkCount(), 2000);
    }

    void refusesAnArchiveThatUnpacksBeyondTheLimit()
    {
        const QByteArray zeros(limits::tableBytes + 1, '\0');
        for (const QString& entry :
             {"/vsizip/" + m_files.path("bomb.zip") + "/a.shp", "/vsigzip/" + m_files.path("bomb.osm.gz")}) {
            VSILFILE* file = VSIFOpenL(qUtf8Printable(entry), "wb");
            QCOMPARE(VSIFWriteL(zeros.constData(), zeros.size(), 1, file) +
                         VSIFWriteL(zeros.constData(), limits::megabyte, 1, file),
                     2U);
            QCOMPARE(VSIFCloseL(file), 0);
        }
        for (const char* name : {"bomb.zip", "bomb.osm.gz"})
            VERIFY_MENTIONS(errorOf([&] { roadsIn(m_files.path(name)); }), "unpacks to more than the limit");
    }

    void neverReachesTheNetwork()
    {
        QTcpServer mock;
        QVERIFY(mock.listen(QHostAddress::LocalHost));
        // Should a guard fail, the test then ends instead of waiting for an answer.
        CPLSetConfigOption("GDAL_HTTP_TIMEOUT", "1");
        const QByteArray address = "http://127.0.0.1:" + QByteArray::number(mock.serverPort()) + "/x";
        const QByteArray vrt = "<OGRVRTDataSource><OGRVRTLayer name='x'><SrcDataSource>/vsicurl/" + address +
                               ".shp</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
        const QByteArray scenario =
            R"({"format":"roadmend-scenario","version":1,"network":{"path":"PATH","crs":"CRS"}})";
        const Roads roads = m_files.roads(m_tee);
        for (const QString& path :
             {m_files.write("v.shp", vrt), m_files.write("v.gpkg", vrt), m_files.write("v.vrt", vrt), QString(address),
              "/vsicurl/" + QString(address),
              m_files.write("a.roadmend", QByteArray(scenario).replace("PATH", address)),
              m_files.write("b.roadmend", QByteArray(scenario).replace("PATH", "/vsicurl/" + address)),
              m_files.write("c.roadmend",
                            QByteArray(scenario).replace("PATH", "roads.geojson").replace("CRS", address))})
            QVERIFY2(!errorOf([&] { openScenarioFile(path); }).isEmpty(), qPrintable(path));
        const QString picture =
            m_files.write("v.tif", "<VRTDataset rasterXSize='9' rasterYSize='9'><VRTRasterBand "
                                   "band='1'><SimpleSource><SourceFilename>/vsicurl/" +
                                       address + ".tif</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>");
        QVERIFY(!errorOf([&] { readBackgroundFile(picture, roads); }).isEmpty());
        const QString linked = m_files.write(
            "link.geojson",
            R"({"type":"FeatureCollection","crs":{"type":"link","properties":{"href":")" + address +
                R"("}},"features":[{"type":"Feature","geometry":{"type":"LineString","coordinates":[[17,49],[17.1,49]]}}]})");
        errorOf([&] { openScenarioFile(linked); });
        const QString kml = m_files.write(
            "link.kml", "<kml xmlns='http://www.opengis.net/kml/2.2'><Document><NetworkLink><Link><href>" + address +
                            "</href></Link></NetworkLink><Placemark><styleUrl>" + address +
                            "#s</styleUrl><ExtendedData><SchemaData schemaUrl='" + address +
                            "#t'/></ExtendedData><LineString><coordinates>17,49 "
                            "17.1,49</coordinates></LineString></Placemark></Document></kml>");
        QCOMPARE(roadsIn(kml).network->linkCount(), 1);
        QVERIFY(!mock.waitForNewConnection(50));
    }

    void reportsProgressAndStopsWhenAsked()
    {
        const RoadSource source{.files = {{m_files.layer("stop.gpkg", m_tee)}}};
        std::vector<double> shares;
        readRoads(source, {{}, [&](double share) { shares.push_back(share); }});
        QVERIFY(std::ranges::is_sorted(shares));
        QCOMPARE(shares.back(), 1.0);
        std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 readRoads(source, {stop.get_token(), [&](double) { stop.request_stop(); }}));
    }

    void drawsMbTiles()
    {
        const QString path = m_files.path("map.mbtiles");
        {
            const GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("MBTiles")->Create(
                qUtf8Printable(path), 256, 256, 4, GDT_Byte, nullptr));
            // Zoom level 12 of Web Mercator, around the drawing's origin.
            const double cell = 2 * 20037508.342789244 / 256 / 4096;
            std::array<double, 6> placing{1'955'000, cell, 0, 6'313'000, 0, -cell};
            QCOMPARE(file->SetGeoTransform(placing.data()), CE_None);
            for (int band = 1; band <= 4; ++band)
                QCOMPARE(file->GetRasterBand(band)->Fill(band == 4 ? 255 : 10 * band), CE_None);
        }
        const Roads roads = m_files.roads(m_tee);
        QCOMPARE(renderRaster(path, *roads.projection, roads.network->bounds(), {1, 1}), "\x0a\x14\x1e\xff");
    }

    void warpsABackgroundToTheMap()
    {
        const Roads roads = m_files.roads(m_tee);
        const QString path = m_files.raster("depth.tif", 2, {1, -999.999F, 0, 0});
        QVERIFY(readBackgroundFile(path, roads).isRaster);
        const Box area = boundsOf(std::array{onMap(roads, {0, 0}), onMap(roads, {200, 200})});
        const QByteArray pixels = renderRaster(path, *roads.projection, area, {2, 2});
        QVERIFY(pixels[3] != 0 && pixels[7] == 0 && pixels[11] == 0 && pixels[15] == 0);
        const BackgroundContent river = readBackgroundFile(
            m_files.layer("river.shp", asLineStrings({"0 50,700 50"}), "note", {"-t_srs", "EPSG:4326"}), roads);
        VERIFY_NEAR(distance(river.shapes.lines.at(0).back(), onMap(roads, {700, 50})), 0, 0.01);
    }
};

ROADMEND_SUITE(RoadFileTest)
#include "RoadFileTest.moc"
