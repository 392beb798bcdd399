#include "core/importing/damage/DamageImport.h"
#include "core/importing/people/PeopleImport.h"
#include "core/network/building/NetworkCheck.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <QDirIterator>

using namespace roadmend;
using namespace roadmend::test;

class RealDataTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    static QString real(const QString& name) { return referencePath("data/" + name); }

    static ImportedPeople peopleIn(const QString& name, const Roads& roads)
    {
        PeopleSource source{{real(name)}};
        FileFacts facts;
        return importPeople(source, roads, facts);
    }

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void givesTheKnownLengthAndPieces_data()
    {
        QTest::addColumn<double>("km");
        QTest::addColumn<int>("pieces");
        QTest::newRow("cz-zlin/silnice.shp") << 2001.3 << 2;
        QTest::newRow("us-tiger-perquimans/tl_2020_37143_edges.shp") << 885.8 << 2;
        QTest::newRow("us-tiger-perquimans/tl_2020_37143_edges.zip") << 885.8 << 2;
        QTest::newRow("us-stateplane-streets/streets.shp") << 31.8 << 1;
        QTest::newRow("dominican-rep/Red_Vial_RD_wgs84.shp") << 5694.3 << 1;
    }

    void givesTheKnownLengthAndPieces()
    {
        QFETCH(double, km);
        const Roads roads = roadsIn(real(QTest::currentDataTag()));
        VERIFY_NEAR(roads.network->lengthMetres() / 1000, km, 0.06);
        QTEST(static_cast<int>(roads.network->pieces().size()), "pieces");
    }

    void connectsRoadsThatAreNotNoded()
    {
        const auto mainShare = [](const Roads& roads) {
            return roads.network->pieces()[0].lengthMetres / roads.network->lengthMetres();
        };
        const Roads nepal = roadsIn(real("nepal/network_nepal_8nov_epsg4326.shp"));
        VERIFY_NEAR(nepal.network->lengthMetres() / 1000, 5877.2, 0.5);
        QVERIFY(mainShare(nepal) >= 0.991);

        RoadSource itasca{.crs = "EPSG:26915"};
        for (const char* kind : {"cty", "maj", "mcd", "rmp", "twp"})
            itasca.files.push_back({real(QStringLiteral("us-mndot-itasca/%1rdln3.shp").arg(kind))});
        VERIFY_NEAR(mainShare(readRoads(itasca)), 0.894, 0.01);
        itasca.snapMetres = readRoads(itasca).check->suggestedSnapMetres;
        VERIFY_NEAR(mainShare(readRoads(itasca)), 0.965, 0.003);
        const ImportedPeople people = peopleIn("us-mndot-itasca/mcd90py2.shp", readRoads(itasca));
        QCOMPARE(people.peoplePlaced() + people.peopleRejected(), 63852.0);
        for (const char* name : {"osm-andorra/andorra-latest.osm.pbf", "osm-north-bayreuth/north-bayreuth.osm.gz"})
            QVERIFY(mainShare(roadsIn(real(name))) > 0.95);
    }

    void givesTheSameZlinInFiveSystems()
    {
        const Roads krovak = roadsIn(real("cz-zlin/silnice.shp"));
        for (const QString code : {"4326", "3857", "32633", "3035"}) {
            translate(real("cz-zlin/silnice.shp"), m_files.path(code + ".gpkg"), {"-t_srs", "EPSG:" + code});
            const Roads roads = roadsIn(m_files.path(code + ".gpkg"));
            QCOMPARE(roads.network->linkCount(), krovak.network->linkCount());
            QCOMPARE(roads.network->nodeCount(), krovak.network->nodeCount());
            VERIFY_NEAR(roads.network->lengthMetres(), krovak.network->lengthMetres(), 50);
            QCOMPARE(peopleIn("cz-zlin/obce.shp", roads).peoplePlaced(), 579944.0);
        }
    }

    void findsMuchTheSameFloodInPolygonsAndRaster()
    {
        const Roads roads = roadsIn(real("dominican-rep/Red_Vial_RD_wgs84.shp"));
        FileFacts facts;
        DamageSource polygons{{real("dominican-rep/Inundacion_Fluvial_TR100.shp")}};
        DamageSource raster{{real("dominican-rep/Inundacion_Fluvial_tr100.tif")}};
        const double metres = importDamage(polygons, roads, facts).damagedMetres;
        QVERIFY(metres > 10'000);
        VERIFY_NEAR(importDamage(raster, roads, facts).damagedMetres / metres, 1, 0.15);
    }

    void refusesOpenStreetMapFilesThatAreCutShort()
    {
        for (const char* name : {"osm-andorra/andorra-latest.osm.pbf", "osm-north-bayreuth/north-bayreuth.osm.gz"}) {
            const QString copy = QFileInfo(name).fileName();
            QVERIFY(QFile::copy(real(name), m_files.path("whole")));
            const QByteArray whole = m_files.read("whole");
            QFile::remove(m_files.path("whole"));
            VERIFY_MENTIONS(errorOf([&] { roadsIn(m_files.write(copy, whole.left(whole.size() * 9 / 10))); }),
                            "cut short");
        }
    }

    void opensOddFilesOrNamesTheCause()
    {
        int tried = 0;
        for (QDirIterator files(real("format-variety"), {"*.shp", "*.zip", "*.gpkg"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext(); ++tried) {
            const QString error = errorOf([&] { roadsIn(files.next()); });
            QVERIFY2(error.isEmpty() || error.contains("coordinate system") || error.contains("holds points"),
                     qPrintable(error));
        }
        QCOMPARE(tried, 13);
    }
};

ROADMEND_SUITE(RealDataTest)
#include "RealDataTest.moc"
