#include "ui/cartography/Wording.h"
#include "tests/cartography/LineOfVillages.h"
#include "tests/support/Suite.h"

#include <QTranslator>

using namespace roadmend;

class WordingTest : public QObject {
    Q_OBJECT

    QTranslator m_english;

private slots:
    void initTestCase()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
        QVERIFY(m_english.load(":/i18n/roadmend_en.qm"));
        QCoreApplication::installTranslator(&m_english);
    }

    void durationsRoundAndCarry()
    {
        QCOMPARE(Wording::duration(0), "0 min");
        QCOMPARE(Wording::duration(40 * oneSecond), "40 s");
        QCOMPARE(Wording::duration(oneMinute - 1), "1 min");
        QCOMPARE(Wording::duration(2 * oneHour - oneSecond), "2 h");
        QCOMPARE(Wording::duration(700 * oneMinute), "11 h 40 min");
    }

    void clockCountsFromTheStart()
    {
        QCOMPARE(Wording::clock({}, 185 * oneMinute), "3:05");
        QCOMPARE(Wording::clock({.startsAt = "2024-09-16T22:30:00"}, 2 * oneHour), "Tue 00:30");
    }

    void namesThoseLeftOut()
    {
        const Result result = test::lineOfVillages();
        QCOMPARE(Wording::headline(result), "1 of 2 cut-off parts reconnected in 1 h 50 min; 1 of 2 links reopened");
        QCOMPARE(Wording::caveats(result), QStringList{"Out of reach behind destroyed links: Samota (1 person)."});
        QCOMPARE(Wording::damage(*result.situation), "2 links blocked; 2 parts cut off, with 1,201 people");
    }

    void neverClaimsMoreThanIsProven()
    {
        Result result = test::lineOfVillages();
        result.plan.lowerBound = 100 * oneMinute;
        QCOMPARE(Wording::quality(result), "at most 10 % above the best possible");
        result.plan.lowerBound = 110 * oneMinute - 1;
        QCOMPARE(Wording::quality(result), "at most 1 % above the best possible");
        result.plan.optimal = true;
        QCOMPARE(Wording::quality(result), "no plan is faster");

        Scenario scenario = result.situation->scenario();
        scenario.goal.objective = Objective::People;
        result.situation = std::make_shared<const Situation>(result.situation->sharedNetwork(), scenario);
        QCOMPARE(Wording::quality(result), "no plan has fewer person-hours cut off");
    }
};

ROADMEND_SUITE(WordingTest)
#include "WordingTest.moc"
