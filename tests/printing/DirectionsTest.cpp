#include "ui/printing/Directions.h"
#include "core/planning/Planner.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

using namespace roadmend;
using namespace roadmend::test;

/// A crew drives east along road 1 to a junction at 1 km, and on by `taken` to a site. It leaves `other` aside.
class DirectionsTest : public QObject {
    Q_OBJECT

private slots:
    void onlyTheTurnsThatMatterAreNamed_data()
    {
        QTest::addColumn<QString>("taken");
        QTest::addColumn<QString>("other");
        QTest::addColumn<QStringList>("drives");
        const auto row = [](const char* name, const char* taken, const char* other, const QStringList& drives) {
            QTest::newRow(name) << QString(taken) << QString(other) << drives;
        };
        row("past a side road", "2000 0;60;1", "1000 900;60;2", {"Head east on 1"});
        row("the number bends", "1000 900;60;1", "2000 0;60;2", {"Head east on 1"});
        row("the number changes", "2000 0;60;2", "1000 900;60;3", {"Head east on 1, which runs into 2"});
        row("the number turns off", "2000 0;60;2", "1000 900;60;1", {"Head east on 1", "Go straight on 2"});
        row("a turn", "1000 -900;60;2", "2000 0;60;1", {"Head east on 1", "Turn right on 2"});
        row("a sharp turn", "200 500;60;2", "1000 900;60;3", {"Head east on 1", "Turn sharp left on 2"});
        row("a fork", "2000 200;60;2", "2000 -200;60;3", {"Head east on 1", "Keep left on 2"});
        row("both branches have the number", "2000 -200;60;1", "2000 200;60;1", {"Head east on 1", "Keep right on 1"});
    }

    void onlyTheTurnsThatMatterAreNamed()
    {
        QFETCH(QString, taken);
        QFETCH(QString, other);
        const Workspace files;
        const Roads roads = files.roads({"0 0,1000 0;60;1", "1000 0," + taken, "1000 0," + other}, "time_s;ref",
                                        {.junctions = JunctionRule::Ends, .snapMetres = 0});
        const QStringList end = taken.section(';', 0, 0).split(' ');
        const Scenario scenario{.goal = {.returnToBase = false},
                                .crews = {{"A", onMap(roads, {0, 0})}},
                                .sites = {{.link = linkAt(roads, {end[0].toDouble(), end[1].toDouble()}),
                                           .repairTime = oneHour,
                                           .from = 0.8,
                                           .to = 0.9}}};
        const CheckedPlan plan = solve(std::make_shared<const Partition>(roads.network, scenario), {.iterations = 1});
        QStringList drives;
        double metres = 0;
        for (const Direction& direction : Directions(plan).of(0)) {
            metres += direction.lengthMetres;
            if (direction.kind == Direction::Kind::Drive)
                drives << direction.text;
        }
        QTEST(drives, "drives");
        VERIFY_NEAR(metres, plan.figures.crews[0].lengthMetres, 0.01);
    }
};

ROADMEND_SUITE(DirectionsTest)
#include "DirectionsTest.moc"
