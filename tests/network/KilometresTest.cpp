#include "core/network/Kilometres.h"

#include "tests/support/Suite.h"

using namespace roadmend;

class KilometresTest : public QObject {
    Q_OBJECT

    using Found = std::vector<MeasuredStretch>;

    // Link 1 is drawn against its kilometres.
    const Kilometres m_roads{{{0, 0, 1, 0, 10, "II/490"},
                              {1, 0, 1, 18, 10, "II/490"},
                              {2, 0.5, 1, 0, 4, "I/49"},
                              {3, 0, 1, 0, 4, "D49"},
                              {4, 0, 1, 0, 4, "III/0491"}},
                             false};

private slots:
    void givesTheKilometreOnlyWhereItIsKnown()
    {
        QCOMPARE(m_roads.at(1, 0.25).value_or(RoadKilometre()).km, 16.0);
        QCOMPARE(m_roads.at(2, 0.75).value_or(RoadKilometre()).km, 2.0);
        QVERIFY(!m_roads.at(2, 0.25) && !m_roads.at(7, 0.5));
    }

    void findsPositionsAndStretches()
    {
        QVERIFY(m_roads.find({"490", 12}) == Found({{1, 0.75, 0.75}}));
        QVERIFY(m_roads.find({"490", 10}) == Found({{1, 1, 1}}));
        QVERIFY(m_roads.find({"490", 14, 5}) == Found({{0, 0.5, 1}, {1, 0.5, 1}}));
        QVERIFY(m_roads.find({"490", 19}).empty());
    }

    void matchesNumbersAsPeopleWriteThem()
    {
        for (const char* number : {"ii 490", "II-490", "silnice II/490", "491", "d 49"})
            QVERIFY2(m_roads.find({number, 1}).size() == 1, number);
        for (const char* number : {"III/490", "49", "4", ""})
            QVERIFY2(m_roads.find({number, 1}).empty(), number);
    }

    void readsATypedPosition()
    {
        const auto read = [&](const char* text) {
            const std::optional<RoadKilometre> place = m_roads.parse(text);
            return place ? QString("%1|%2|%3").arg(place->road.c_str()).arg(place->km).arg(place->toKm.value_or(-1))
                         : QString();
        };
        QCOMPARE(read("490 km 15.2"), "490|15.2|-1");
        QCOMPARE(read("II/490, km 15,2-16"), "II/490|15.2|16");
        QCOMPARE(read("D 49 12+040"), "D 49|12.04|-1");
        QCOMPARE(read("SR-7 MP 10"), "SR-7|16.0934|-1");
        QCOMPARE(read("Route 66"), "");
        QCOMPARE(read("490"), "");
    }
};

ROADMEND_SUITE(KilometresTest)
#include "KilometresTest.moc"
