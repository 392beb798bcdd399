#include "tests/printing/TwoValleys.h"
#include "tests/support/Suite.h"
#include "ui/printing/Booklet.h"
#include "ui/printing/Sectors.h"

#include <QRegularExpression>

using namespace roadmend;
using namespace roadmend::test;

/// A road of 12 km with ten blocked side roads to villages on each kilometre, and eight crews.
class LargeEventTest : public QObject {
    Q_OBJECT

    Workspace m_files;
    std::shared_ptr<const CheckedPlan> m_plan;
    QStringList m_pages;

private slots:
    void initTestCase()
    {
        QStringList lines;
        for (int side = 0; side < 120; ++side)
            lines << QStringLiteral("%1 0,%2 0;10").arg(100 * side).arg(100 * side + 100)
                  << QStringLiteral("%1 0,%1 %2;60").arg(100 * side + 100).arg(side % 2 == 0 ? 3000 : -3000);
        const Roads roads = m_files.roads(lines, "time_s", {.junctions = JunctionRule::Ends, .snapMetres = 0});
        Scenario scenario{.crews = std::vector(8, Crew{.base = onMap(roads, {0, 0})})};
        for (int side = 0; side < 120; ++side)
            scenario.sites.push_back({linkAt(roads, {100.0 * side + 100, side % 2 == 0 ? 2000.0 : -2000.0}), oneHour});
        m_plan = std::make_shared<const CheckedPlan>(
            solve(std::make_shared<const Partition>(roads.network, scenario), {.iterations = 1}));
        m_files.write("large.pdf", Booklet({roads, scenario}, m_plan, {}).pdf());
        m_pages =
            runProgram("pdftotext", {"-raw", m_files.path("large.pdf"), "-"}).output.split('\f', Qt::SkipEmptyParts);
    }

    void everyRepairLiesInOneSectorThatHasASheet()
    {
        std::vector<int> sheetsOfRepair(120);
        for (const Sector& sector : sectorsOf(*m_plan, QSizeF(190, 170.5) * mm)) {
            QVERIFY(sector.repairs.size() < 50);
            VERIFY_MENTIONS(m_pages.front(), sector.name);
            VERIFY_MENTIONS(m_pages.at(1), "Sector " + sector.name);
            for (const int repair : sector.repairs) {
                const Site& site = m_plan->partition->scenario().sites[m_plan->figures.repairs[repair].site];
                QVERIFY(sector.area.contains(middleOf(m_plan->partition->network(), site.stretch())));
                ++sheetsOfRepair.at(repair);
            }
        }
        QCOMPARE(sheetsOfRepair, std::vector(120, 1));
    }

    void contentsAndBookmarksLeadToTheirPages()
    {
        const QString outline = runProgram("mutool", {"show", m_files.path("large.pdf"), "outline"}).output;
        const QRegularExpression entry(R"((Sector \w\d|Crew \d: [a-z ]+|Summary)\x22?\s+(?:#page=)?(\d+))");
        for (const QString& list : {m_pages.at(1), outline}) {
            int entries = 0;
            for (const QRegularExpressionMatch& match : entry.globalMatch(list)) {
                const QString head = m_pages.at(match.captured(2).toInt() - 1).section('\n', 0, 0);
                QVERIFY2(head.endsWith(match.captured(1)), qPrintable(match.captured() + " leads to " + head));
                ++entries;
            }
            QVERIFY2(entries > 8 * 3, qPrintable(list));
        }
    }

    void everyRepairHasItsDetailMap()
    {
        const QString text = m_pages.join(' ').simplified();
        // The last side road only bends off the main one.
        QCOMPARE(text.count("The site begins at a junction"), 119);
        QCOMPARE(text.count("Last junction, 100 m"), 1);
    }
};

ROADMEND_SUITE(LargeEventTest)
#include "LargeEventTest.moc"
