#include "core/formats/text/CodePage.h"
#include "core/formats/text/Numbers.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

using namespace roadmend;
using namespace roadmend::test;

class AttributesTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    static double speedOf(const Link& link) { return link.lengthMetres / 1000 / toHours(link.travelTime); }

private slots:
    void readsSpeeds_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("kmh");
        const std::vector<std::pair<const char*, double>> rows{
            {"80", 80},        {"50 mph", 80.47}, {"60 km/h", 60}, {"CZ:urban", 50}, {"DE:zone:30", 30},
            {"\"70;40\"", 40}, {"XX:own", 33},    {"42,5", 42.5},  {"none", 70},     {"0", 70},
            {"-5", 70},        {"5030", 70},      {"", 70}};
        for (const auto& [text, kmh] : rows)
            QTest::addRow("[%s]", text) << text << kmh;
    }

    void readsSpeeds()
    {
        QFETCH(QString, text);
        QFETCH(double, kmh);
        const Roads roads = m_files.roads({"0 0,1000 0;primary;" + text, "0 90,1000 90;primary;20 mph"},
                                          "highway;maxspeed", {.codeSpeeds = {{"XX:own", 33}}});
        VERIFY_NEAR(speedOf(roads.network->link(0)), kmh, 0.01);
        QCOMPARE(roads.warnings.join(' ').contains("no usable speed"), kmh == 70);
    }

    void findsTheUnitOfATimeFieldAndSharesTheTimeOut()
    {
        const Roads roads = m_files.roads({"0 0,4000 0;6", "1000 0,1000 2000;3"}, "time");
        QCOMPARE(roads.source->timeUnit, TimeUnit::Minutes);
        VERIFY_NEAR(toSeconds(roads.network->link(linkAt(roads, {3000, 0})).travelTime), 270, 0.01);
    }

    void takesSpeedsByClass()
    {
        const Roads roads = m_files.roads({"0 0,900 0;silnice I. třídy", "0 90,900 90;silnice II. třídy",
                                           "0 180,900 180;silnice III. třídy", "0 270,900 270;footway"},
                                          "TRIDA", {.classSpeeds = {{"silnice II. třídy", 61}}});
        QCOMPARE(roads.network->linkCount(), 3);
        QCOMPARE(roads.network->link(0).roadClass, RoadClass::Primary);
        QCOMPARE(roads.network->link(2).roadClass, RoadClass::Tertiary);
        VERIFY_NEAR(speedOf(roads.network->link(1)), 61, 0.01);
        VERIFY_MENTIONS(roads.warnings, "footway");
    }

    void ignoresOneWayFields()
    {
        const Roads roads = m_files.roads({"0 0,900 0;-1"}, "oneway");
        QCOMPARE(roads.network->arcs(0).front().to, 1);
        QCOMPARE(roads.network->arcs(1).front().to, 0);
    }

    void readsOpenStreetMapForCarsAndFerriesOnRequest()
    {
        const QString path = m_files.write("map.osm", R"(<?xml version="1.0"?><osm version="0.6">
<node id="1" lat="49.2" lon="17.60"/><node id="2" lat="49.2" lon="17.61"/><node id="3" lat="49.2" lon="17.62"/>
<node id="4" lat="49.2" lon="17.63"/><node id="5" lat="49.21" lon="17.61"/>
<way id="10"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="maxspeed" v="30 mph"/></way>
<way id="11"><nd ref="2"/><nd ref="3"/><tag k="route" v="ferry"/><tag k="duration" v="00:20"/></way>
<way id="12"><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/></way>
<way id="13"><nd ref="2"/><nd ref="5"/><tag k="highway" v="footway"/></way>
<way id="14"><nd ref="1"/><nd ref="5"/><tag k="highway" v="service"/><tag k="motor_vehicle" v="no"/></way>
<way id="15"><nd ref="4"/><nd ref="5"/><tag k="waterway" v="river"/></way></osm>)");
        const Roads without = roadsIn(path);
        QCOMPARE(without.network->linkCount(), 2);
        VERIFY_MENTIONS(without.warnings, "ferry");
        VERIFY_NEAR(speedOf(without.network->link(without.network->findLink("10"))), 48.28, 0.01);
        const Roads with = roadsIn(path, {.ferries = true, .ferryWaitSeconds = 300});
        QCOMPARE(with.network->pieces().size(), 1U);
        QCOMPARE(with.network->link(with.network->findLink("11")).travelTime, 25 * oneMinute);
    }

    void readsCzechTextWhateverTheFileClaims_data()
    {
        QTest::addColumn<QByteArray>("cpg");
        QTest::addColumn<int>("languageByte");
        QTest::newRow("nothing") << QByteArray() << 0;
        QTest::newRow("the default byte") << QByteArray() << 87;
        QTest::newRow("the right byte") << QByteArray() << 200;
        QTest::newRow("ANSI 1250") << QByteArray("ANSI 1250") << 0;
        QTest::newRow("false UTF-8") << QByteArray("UTF-8") << 0;
        QTest::newRow("false 1252") << QByteArray("1252\r\n") << 0;
    }

    void readsCzechTextWhateverTheFileClaims()
    {
        QFETCH(QByteArray, cpg);
        QFETCH(int, languageByte);
        const QString path = m_files.layer("text.shp", asLineStrings({"0 0,900 0;Třebíč", "0 90,900 90;Brno"}), "name",
                                           {"-lco", "ENCODING=CP1250"});
        m_files.write("text.dbf",
                      m_files.read("text.dbf").replace(29, 1, QByteArray(1, static_cast<char>(languageByte))));
        if (m_files.write("text.cpg", cpg); cpg.isEmpty())
            QFile::remove(m_files.path("text.cpg"));
        const Roads roads = roadsIn(path, {.where = "name = 'Třebíč'"});
        QCOMPARE(roads.network->linkCount(), 1);
        QCOMPARE(roads.network->link(0).name, "Třebíč");
        QCOMPARE(roadsIn(path, {.encoding = "latin1"}).network->link(0).name, "Tøebíè");
    }

    void leavesOtherLanguagesAlone()
    {
        QCOMPARE(decodeText("Pe\xf1"
                            "a",
                            guessEncoding("Pe\xf1"
                                          "a Bol\xedvar")
                                .name),
                 "Peña");
        QCOMPARE(decodeText("Cr\xe8"
                            "che",
                            guessEncoding("Cr\xe8"
                                          "che, All\xe9"
                                          "e")
                                .name),
                 "Crèche");
        QCOMPARE(guessEncoding("Třebíč", "CP1250").name, "UTF-8");
    }

    void parsesNumbersAsPeopleWriteThem()
    {
        for (const char16_t* text : {u"1234,5", u"1 234,5", u"1\u00a0234.5", u"1.234,5", u"1,234.5", u"1'234.5",
                                     u"+1.2345E+03", u"１２３４．５"})
            QCOMPARE(parseNumber(text), 1234.5);
        QCOMPARE(parseNumber(u"−12,34,567"), -1234567.0);
        QCOMPARE(parseNumber(u"1,234"), 1.234);
        QCOMPARE(parseNumber(u"1,234", LoneMark::Thousands), 1234.0);
        for (const char16_t* text : {u"", u"12 5", u"1,2,3", u"about 5", u"inf", u"1e999"})
            QVERIFY(!parseNumber(text));
        QCOMPARE(parseCoordinate(u"49°13'30\"S"), -49.225);
    }
};

ROADMEND_SUITE(AttributesTest)
#include "AttributesTest.moc"
