#include "core/formats/geo/Projection.h"
#include "core/importing/people/PeopleImport.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <QStringEncoder>

#include <cpl_string.h>

using namespace roadmend;
using namespace roadmend::test;

class PeopleTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    Roads m_roads;

    ImportedPeople imported(const QString& path)
    {
        PeopleSource source{{path}};
        FileFacts facts;
        return importPeople(source, m_roads, facts);
    }

    double peopleAt(const ImportedPeople& people, Point onGrid) const
    {
        double sum = 0;
        for (const Place& place : people.places)
            sum += distance(place.at, onMap(m_roads, onGrid)) < 2 ? place.people : 0;
        return sum;
    }

private slots:
    void initTestCase() { m_roads = m_files.roads({"0 0,2000 0", "1000 0,1000 1000", "300 300,340 300"}); }

    void readsTablesAsSpreadsheetsSaveThem_data()
    {
        QTest::addColumn<QByteArray>("table");
        const auto row = [](const char* name, const QByteArray& table) { QTest::newRow(name) << table; };
        row("plain", "name,lon,lat,people\nTřebíč,17.6,49.2,1234\nLhota,17.62,49.2,56\n");
        row("Czech", "Obyvatel\xe9 2021;;;\r\n;;;\r\nObec;Po\xe8"
                     "et obyvatel;X;Y\r\nT\xf8"
                     "eb\xed\xe8;1\xa0"
                     "234;17,6;49,2\r\n;;;\r\nLhota;56;17,62;49,2\r\n");
        row("UTF-16", QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                          u"name\tx\ty\tpop\r\nTřebíč\t17.6\t49.2\t1234\r\nLhota\t17.62\t49.2\t56"));
        row("quoted", "\xef\xbb\xbfsep=,\n\"Name\",\"Latitude\",\"Longitude\",\"Population\"\nTřebíč,49.200,17.600,\"1,"
                      "234\"\n\"Lhota, \"\"Upper\"\"\",49.200,17.620,56\n");
        row("one column", "name;GPS;people\nTřebíč;49.2N, 17.6E;1.234\nLhota;49°12'0\"N 17°37'12\"E;56\n");
        row("stray zero byte",
            QByteArray("name;x;y;people\nTřebíč?;17.6;49.2;1234\nLhota;17.62;49.2;56\n").replace('?', '\0'));
        row("swapped", "name;x;y;people\nTřebíč;49.2;17.6;1234\nLhota;49.2;17.62;56\n");
        const Point a = m_roads.projection->toLayer(onMap(m_roads, {0, 0}));
        row("the roads' CRS", QStringLiteral("name;x;y;people\nTřebíč;%L1;%L2;1234\nLhota;%L3;%L2;56\n")
                                  .arg(a.x, 0, 'f', 1)
                                  .arg(a.y, 0, 'f', 1)
                                  .arg(a.x + 900, 0, 'f', 1)
                                  .toUtf8());
    }

    void readsTablesAsSpreadsheetsSaveThem()
    {
        QFETCH(QByteArray, table);
        const ImportedPeople people = imported(m_files.write("people.csv", table));
        QCOMPARE(describeRejections(people.rejections), QStringList());
        QCOMPARE(people.places.at(0).name, "Třebíč");
        QCOMPARE(peopleAt(people, {0, 0}), 1234.0);
        QCOMPARE(people.peoplePlaced(), 1290.0);
    }

    void readsAWorkbook()
    {
        translate(
            m_files.write("book.csv", "Census,b,c,d\nname,lon,lat,people\nTřebíč,17.6,49.2,1234\nBad,17.6,49.2,many\n"),
            m_files.path("book.xlsx"), {});
        const ImportedPeople people = imported(m_files.path("book.xlsx"));
        QCOMPARE(peopleAt(people, {0, 0}), 1234.0);
        QCOMPARE(people.rejections.at(0).row, 4);
    }

    void accountsForEveryRow()
    {
        const ImportedPeople people =
            imported(m_files.write("rows.csv", "name,x,y,people\nGood,17.6,49.2,10\nFar,18.9,49.2,200\nNowhere,,,"
                                               "3000\nWords,17.6,49.2,many\nMinus,17.6,49.2,-4\n"
                                               "Blank,17.6,49.2,\nA,B,17.6,49.2,5\nScrap,17.6044,49.2027,8\n"));
        QCOMPARE(people.peoplePlaced(), 18.0);
        QCOMPARE(people.peopleRejected(), 3200.0);
        std::vector<int> rows;
        rows.reserve(people.rejections.size());
        for (const Rejection& rejection : people.rejections)
            rows.push_back(rejection.row);
        QCOMPARE(rows, std::vector({3, 4, 5, 6, 8}));
        VERIFY_MENTIONS(people.warnings, "count as 0: Blank");
        VERIFY_MENTIONS(people.warnings, "never reached: Scrap");
    }

    void refusesATableThatItCannotBeSureOf()
    {
        VERIFY_MENTIONS(errorOf([&] { imported(m_files.write("a.csv", "name,x,y,size\nA,17.6,49.2,5\n")); }),
                        "number of people");
        VERIFY_MENTIONS(errorOf([&] { imported(m_files.write("b.csv", "name,people\nA,5\n")); }), "coordinates");
        VERIFY_MENTIONS(
            errorOf([&] { imported(m_files.write("c.csv", "name,x,y,people\n\"A,17.6,49.2,5\nB,17.6,49.2,5\n")); }),
            "row 2");
    }

    void countsEveryoneOnce_data()
    {
        QTest::addColumn<QByteArray>("table");
        const auto row = [](const char* name, QByteArray table) {
            QTest::newRow(name) << table.replace("@1", "17.6;49.2").replace("@2", "17.62;49.2");
        };
        row("households", "nom;x;y;Ménages;Population\nA;@1;30;70\nB;@2;9;20\n");
        row("sexes and years", "name;x;y;pop_male_2021;pop_2011;pop_2021\nA;@1;30;80;70\nB;@2;9;10;20\n");
        row("a total", "Gemeinde;x;y;Einwohner\nA;@1;70\nB;@2;20\nKreis insgesamt;@1;90\n");
        row("rows by sex",
            "name;x;y;sexo;habitantes\nA;@1;Hombres;35\nA;@1;Mujeres;35\nB;@2;Total;20\nB;@2;Mujeres;8\n");
        row("rows by year", "name;x;y;rok;obyvatel\nA;@1;2011;99\nA;@1;2021;70\nB;@2;2021;20\n");
        row("two header rows", "Obec;x;y;Počet obyvatel;;\n;;;muži;ženy;celkem\nA;@1;30;40;70\nB;@2;9;11;20\n");
        row("thousands", "name;x;y;Population (thousands)\nA;@1;0.070\nB;@2;0.020\n");
        row("coordinates by value", "name;q;p;people\nA;49.2;17.6;70\nB;49.2;17.62;20\n");
        row("minutes", "name;lat;lon;people\nA;N49°12.000;E17°36.000;70\nB;49 12 00 N;17 37 12 E;20\n");
        row("names, not codes", "village;label;x;y;people\nCZ0724;A;@1;70\nCZ0725;B;@2;20\n");
    }

    void countsEveryoneOnce()
    {
        QFETCH(QByteArray, table);
        const ImportedPeople people = imported(m_files.write("once.csv", table));
        QCOMPARE(peopleAt(people, {0, 0}), 70.0);
        QCOMPARE(people.peoplePlaced(), 90.0);
        QCOMPARE(people.places.at(0).name, "A");
    }

    void asksBetweenTwoLikelyReadings()
    {
        VERIFY_MENTIONS(errorOf([&] { imported(m_files.write("a.csv", "x,y,pop_day,pop_night\n17.6,49.2,5,9\n")); }),
                        "pop_day, pop_night");
        VERIFY_MENTIONS(
            errorOf([&] { imported(m_files.write("b.csv", "name,x,y,pop\nA,17.6,49.2,5\nA,17.6,49.2,9\n")); }),
            "several rows");
    }

    void joinsACensusTableToPlacesEitherWayRound()
    {
        const QString table = m_files.write("census.csv", "no;kod;obyvatel\n1;7002;20\n2;7001;70\n3;9999;5\n");
        const QString layer =
            m_files.layer("places.gpkg", {"POINT(0 0);1;07001;A", "POINT(2000 0);2;07002;B"}, "row;lau;name");
        for (const auto& [first, second] : {std::pair(table, layer), std::pair(layer, table)}) {
            PeopleSource source{.file = {first}, .joinPath = second};
            FileFacts facts;
            const ImportedPeople people = importPeople(source, m_roads, facts);
            QCOMPARE(peopleAt(people, {0, 0}), 70.0);
            QCOMPARE(people.places.at(0).name, "B");
            VERIFY_MENTIONS(people.warnings, "9999");
        }
    }

    void readsNamesInOtherScripts()
    {
        for (const auto& [encoding, names] : {std::pair("KOI8-R", "Сосновка,Покровское,Луга"),
                                              {"CP866", "Ивановка,Каменный Брод,Лесное"},
                                              {"CP1253", "Καλαμάτα,Λιβάδι,Μεσοχώρι"},
                                              {"CP949", "상촌리,대곡리,신기마을"},
                                              {"BIG5", "竹林村,大湖里,南庄鄉"},
                                              {"EUC-JP", "山田町,大野,川上村"},
                                              {"CP874", "บ้านหนองบัว,บ้านนาดี,แม่ริม"}}) {
            QByteArray table = "name,x,y,people\n";
            for (const QByteArray& name : QByteArray(names).split(','))
                table += name + ",17.6,49.2,5\n";
            const std::unique_ptr<char, void (*)(void*)> recoded(CPLRecode(table, "UTF-8", encoding), VSIFree);
            QCOMPARE(imported(m_files.write("script.csv", recoded.get())).places.at(0).name,
                     QByteArray(names).split(',')[0].toStdString());
        }
    }

    void sharesAPolygonAmongItsRoads()
    {
        // It holds 500 m of the half at the west end, 100 m of the half at the junction, and the scrap.
        const ImportedPeople people =
            imported(m_files.layer("areas.gpkg",
                                   {"POLYGON((-50 -50,600 -50,600 400,-50 400,-50 -50));West;601",
                                    "POLYGON((1800 200,1900 200,1900 300,1800 200));Off;9"},
                                   "name;pop", {"-t_srs", "EPSG:3857"}));
        QCOMPARE(peopleAt(people, {0, 0}), 501.0);
        QCOMPARE(peopleAt(people, {1000, 0}), 100.0);
        QCOMPARE(people.peoplePlaced(), 610.0);
    }

    void sumsARasterAtTheNearestRoads()
    {
        std::vector<float> cells(100, 0);
        cells[0] = 10.25F;
        cells[1] = -999.999F;
        cells[2] = 4.75F;
        cells[8] = 30;
        const ImportedPeople people = imported(m_files.raster("people.tif", 100, cells));
        QCOMPARE(peopleAt(people, {0, 0}), 15.0);
        QCOMPARE(peopleAt(people, {1000, 0}), 30.0);
    }
};

ROADMEND_SUITE(PeopleTest)
#include "PeopleTest.moc"
