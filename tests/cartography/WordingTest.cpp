#include "ui/cartography/Wording.h"
#include "tests/cartography/LineOfVillages.h"
#include "tests/support/Clocks.h"
#include "tests/support/Suite.h"
#include "ui/cartography/PartNames.h"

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
        QCOMPARE(Wording::clock({.clock = test::pragueAt("2024-09-16T22:30:00")}, 2 * oneHour), "Tue 00:30");
    }

    void namesThoseLeftOut()
    {
        const CheckedPlan plan = test::lineOfVillages();
        QCOMPARE(Wording::achievement(plan), "1,201 people cut off; 1,200 reconnected within 1 h 30 min");
        QCOMPARE(Wording::milestones(plan), QStringList{"the crews finish within 1 h 50 min"});
        QCOMPARE(Wording::caveats(plan), QStringList{"Out of reach behind destroyed sites: Samota (1 person)."});
        QVERIFY(Wording::damage(*plan.partition).endsWith("; 2 parts cut off, with 1,201 people"));
    }

    void saysByHowMuchADeadlineIsMissed()
    {
        const CheckedPlan plain = test::lineOfVillages();
        Scenario scenario = plain.partition->scenario();
        scenario.places[0].dueAt = oneHour;
        scenario.places[1].dueAt = 0;
        const CheckedPlan plan =
            checkPlan(plain, std::make_shared<const Partition>(plain.partition->sharedNetwork(), scenario));
        QCOMPARE(Wording::caveats(plan).mid(0, 2), (QStringList{"Samota is due, but is not reconnected at all.",
                                                                "Lhota misses its deadline by 30 min."}));
        QCOMPARE(Wording::by({}, 50 * oneHour + oneMinute), "within 2 d 3 h");
    }

    void aPartWithNoVillageIsNamedForItsRoad()
    {
        const CheckedPlan plan = test::lineOfVillages();
        Scenario scenario = plan.partition->scenario();
        const PartId part = plan.partition->partOfPlace(1);
        scenario.places[1].name.clear();
        const QString name = Wording::partName(Partition(plan.partition->sharedNetwork(), scenario), part);
        QVERIFY2(name.endsWith(" near Lhota"), qPrintable(name));
    }

    void listsTellPartsOfOneNameApart()
    {
        const CheckedPlan plan = test::lineOfVillages();
        Scenario scenario = plan.partition->scenario();
        const auto names = [&] {
            const Partition partition(plan.partition->sharedNetwork(), scenario);
            QStringList found;
            for (int place = 0; place < std::ssize(scenario.places); ++place)
                found << PartNames(partition).of(partition.partOfPlace(place));
            return found.join("; ");
        };
        QCOMPARE(names(), "Lhota; Samota");
        scenario.places[1].name = "Lhota";
        QCOMPARE(names(), "Lhota (west); Lhota (east)");
        scenario.places.push_back({"Lhota", {0, 0}, 5});
        QCOMPARE(names(), "Lhota (no. 2 from the west); Lhota (east); Lhota (west)");
    }

    void neverClaimsMoreThanIsProven()
    {
        CheckedPlan plan = test::lineOfVillages();
        plan.lowerBound = 100 * oneMinute;
        QCOMPARE(Wording::quality(plan), "no plan is more than 10 % faster");
        plan.lowerBound = 99 * oneMinute;
        QCOMPARE(Wording::quality(plan), "");
        plan.lowerBound = 110 * oneMinute - 1;
        QCOMPARE(Wording::quality(plan), "no plan is more than 1 % faster");
        plan.optimal = true;
        QCOMPARE(Wording::quality(plan), "no plan is faster");

        Scenario scenario = plan.partition->scenario();
        scenario.goal.objective = Objective::People;
        plan.partition = std::make_shared<const Partition>(plan.partition->sharedNetwork(), scenario);
        QCOMPARE(Wording::quality(plan), "no plan has fewer person-hours cut off");
    }
};

ROADMEND_SUITE(WordingTest)
#include "WordingTest.moc"
