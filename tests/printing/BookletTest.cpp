#include "core/formats/FileError.h"
#include "core/planning/Planner.h"
#include "core/scenario/SiteEdits.h"
#include "tests/support/Clocks.h"
#include "tests/support/Program.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"
#include "ui/printing/PlanOutput.h"

#include <QXmlStreamReader>

using namespace roadmend;
using namespace roadmend::test;

/// One road of 61 links, all blocked, with a village at each node. The last link is destroyed.
class BookletTest : public QObject {
    Q_OBJECT

    static constexpr int repairs = 60;
    Workspace m_files;
    ScenarioFile m_scenarioFile;
    std::shared_ptr<const CheckedPlan> m_plan;

    QString written(const QString& name, const PrintSettings& settings = {})
    {
        exportPlan(m_scenarioFile, m_plan, settings, m_files.path(name));
        return m_files.path(name);
    }

    static QStringList pagesOf(const QString& pdf)
    {
        return runProgram("pdftotext", {"-raw", pdf, "-"}).output.split('\f', Qt::SkipEmptyParts);
    }

private slots:
    void initTestCase()
    {
        QStringList lines;
        for (int link = 0; link <= repairs; ++link)
            lines << QStringLiteral("%1 0,%2 0;60").arg(500 * link).arg(500 * link + 500);
        const Roads roads = m_files.roads(lines, "time_s", {.junctions = JunctionRule::Ends, .snapMetres = 0});
        Scenario scenario{.title = "<b>Povodeň</b> & =1+2",
                          .dataCredit = "Ředitelství %1",
                          .clock = test::pragueAt("2025-09-15T06:00"),
                          .crews = {{"Četa <i>Zlín", onMap(roads, {0, 0})}}};
        for (int link = 0; link <= repairs; ++link) {
            addSites(scenario, *roads.network,
                     {{linkAt(roads, {500.0 * link + 250, 0}), 540 * oneSecond,
                       link < repairs ? Access::Impassable : Access::Destroyed}});
            scenario.places.push_back(
                {"Držková " + std::to_string(101 + link), onMap(roads, {500.0 * link + 500, 0}), 10});
        }
        m_scenarioFile = {roads, scenario};
        m_plan = std::make_shared<const CheckedPlan>(
            solve(std::make_shared<const Partition>(roads.network, scenario), {.iterations = 1}));
    }

    void bothEnginesFindTheUsersTextAsText()
    {
        const QString pdf = written("all.pdf");
        for (const Answer& reading :
             {runProgram("pdftotext", {pdf, "-"}), runProgram("mutool", {"draw", "-q", "-F", "txt", pdf})}) {
            QCOMPARE(reading.status, 0);
            QVERIFY2(!reading.errors.contains("error", Qt::CaseInsensitive), qPrintable(reading.errors));
            for (const char* text : {"<b>Povodeň</b> & =1+2", "Ředitelství %1", "Četa <i>Zlín", "Držková 101"})
                QVERIFY2(reading.output.simplified().contains(text), text);
        }
    }

    void aWorkOrderWarnsOfAnotherCrewsUnfinishedRepair()
    {
        const Roads roads = m_files.roads({"0 0,500 0;60", "500 0,1000 0;60", "1000 0,1500 0;60"}, "time_s",
                                          {.junctions = JunctionRule::Ends, .snapMetres = 0});
        Scenario scenario{.clock = test::pragueAt("2025-09-15T06:00"),
                          .crews = {{"North", onMap(roads, {0, 0})}, {"South", onMap(roads, {0, 0})}}};
        addSites(scenario, *roads.network,
                 {{.link = linkAt(roads, {750, 0}), .repairTime = 2 * oneHour, .pinnedCrew = 0},
                  {.link = linkAt(roads, {1250, 0}), .repairTime = 3 * oneHour, .pinnedCrew = 1}});
        const auto plan = std::make_shared<const CheckedPlan>(
            solve(std::make_shared<const Partition>(roads.network, scenario), {.iterations = 5}));
        exportPlan({roads, scenario}, plan, {.overview = false, .crewMaps = false, .summary = false},
                   m_files.path("pass.pdf"));
        const QStringList pages = pagesOf(m_files.path("pass.pdf"));
        // South passes North's work on the way out. On the way back it is finished.
        QCOMPARE(pages.at(0).count("Caution"), 0);
        QCOMPARE(pages.at(1).count("Caution"), 1);
        VERIFY_MENTIONS(pages.at(1).simplified(), "North is at work there from Mon 06:01 until Mon 08:02");
    }

    void aWorkOrderIsSplitByDayWithItsWaitsAndHelp()
    {
        const Roads roads = m_files.roads({"0 0,500 0;60", "500 0,1000 0;60"}, "time_s",
                                          {.junctions = JunctionRule::Ends, .snapMetres = 0});
        const Crew crew{.name = "North", .base = onMap(roads, {0, 0}), .shift = Shift{0, 12 * oneHour}};
        Scenario scenario{.clock = test::pragueAt("2025-09-15T06:00"), .crews = {crew, crew}};
        scenario.crews[1].name = "South";
        scenario.sites = {{.link = linkAt(roads, {250, 0}), .access = Access::Clears, .readyAt = 2 * oneHour},
                          {.link = linkAt(roads, {750, 0}),
                           .repairTime = 30 * oneHour,
                           .access = Access::Impassable,
                           .pinnedCrew = 0,
                           .crewsMax = 2,
                           .note = "Gas main"}};
        const auto plan = std::make_shared<const CheckedPlan>(
            solve(std::make_shared<const Partition>(roads.network, scenario), {.iterations = 5}));
        exportPlan({roads, scenario}, plan, {.overview = false, .crewMaps = false, .summary = false},
                   m_files.path("days.pdf"));
        const QStringList pages = pagesOf(m_files.path("days.pdf"));
        for (const char* text : {"Wait for the water to fall", "Note: Gas main", "South helps from Mon 08:01",
                                 "Stop for the night", "Day 2, from Tue 06:00", "Go on repairing"})
            VERIFY_MENTIONS(pages.at(0).simplified(), text);
        VERIFY_MENTIONS(pages.at(1).simplified(), "Help North");
    }

    void anOrderCarriesItsStampAndNotesAndStopsWhereItIsTold()
    {
        // Repairs begin every ten minutes, so the third is the last before 06:25.
        const QStringList pages = pagesOf(written("part.pdf", {.overview = false,
                                                               .summary = false,
                                                               .orderStamps = {{0, "Revision 2"}},
                                                               .orderNotes = {{0, {"The bridge comes first."}}},
                                                               .ordersUntil = 25 * oneMinute}));
        for (const QString& page : pages)
            VERIFY_MENTIONS(page, "Revision 2");
        const QString text = pages.join(' ').simplified();
        for (const char* part : {"The bridge comes first.", "3 repair", "Mon 06:30"})
            VERIFY_MENTIONS(text, part);
        VERIFY_MENTIONS(pages.back().simplified(), "Further orders will follow.");
        QVERIFY(!text.contains("Mon 06:40") && !text.contains("Back at base"));
    }

    void theTimeBeforeACrewIsAvailableIsNoWait()
    {
        Scenario scenario = m_scenarioFile.scenario;
        scenario.crews[0].availableFrom = 5 * oneHour;
        scenario.sites.resize(1);
        const auto plan = std::make_shared<const CheckedPlan>(
            solve(std::make_shared<const Partition>(m_scenarioFile.roads.network, scenario), {.iterations = 1}));
        exportPlan({m_scenarioFile.roads, scenario}, plan, {.overview = false, .summary = false},
                   m_files.path("late.pdf"));
        const QString text = pagesOf(m_files.path("late.pdf")).join(' ').simplified();
        VERIFY_MENTIONS(text, "Start at Mon 11:00");
        QVERIFY2(!text.contains("Wait ") && !text.contains("5 h"), qPrintable(text));
    }

    void isVectorWithEmbeddedFonts()
    {
        const QString pdf = written("all.pdf");
        const QStringList fonts = runProgram("pdffonts", {pdf}).output.split('\n', Qt::SkipEmptyParts).mid(2);
        QVERIFY(!fonts.isEmpty());
        for (const QString& font : fonts)
            QVERIFY2(font.contains("NotoSans") && font.simplified().section(' ', -5, -5) == "yes", qPrintable(font));
        QCOMPARE(runProgram("pdfimages", {"-list", pdf}).output.count('\n'), 2);
    }

    void aLongWorkOrderRunsOnAndLosesNoRepair()
    {
        const QStringList pages =
            pagesOf(written("order.pdf", {.overview = false, .crewMaps = false, .summary = false}));
        QVERIFY(pages.size() > 1);
        const QString text = pages.join(' ').simplified();
        // Each link takes one minute to drive and nine to repair.
        for (int repair = 1; repair <= repairs; ++repair) {
            VERIFY_MENTIONS(text, QStringLiteral("Držková %1").arg(100 + repair));
            VERIFY_MENTIONS(text, QTime(6, 0).addSecs(600 * repair).toString("HH:mm"));
        }
        // The second site begins 500 m east of 17.6° E, where a degree is 72,876 m.
        VERIFY_MENTIONS(text, "17.6068");
    }

    void theSummaryNamesWhoStaysCutOff()
    {
        const QString text =
            pagesOf(written("summary.pdf", {.overview = false, .crewMaps = false, .workOrders = false})).join(' ');
        VERIFY_MENTIONS(text.simplified(), "Držková 161");
    }

    void takesTheChosenPaperAndPages()
    {
        const QString info = runProgram("pdfinfo", {written("letter.pdf", {.paper = QPageSize::Letter,
                                                                           .orientation = QPageLayout::Portrait,
                                                                           .workOrders = false,
                                                                           .summary = false})})
                                 .output.simplified();
        VERIFY_MENTIONS(info, "Pages: 4 ");
        VERIFY_MENTIONS(info, "612 x 792 pts");
    }

    void noPagesIsAnErrorThatKeepsTheEarlierFile()
    {
        m_files.write("kept.pdf", "earlier");
        VERIFY_MENTIONS(errorOf([&] {
                            written("kept.pdf",
                                    {.overview = false, .crewMaps = false, .workOrders = false, .summary = false});
                        }),
                        "no pages");
        QCOMPARE(m_files.read("kept.pdf"), "earlier");
    }

    void theMapIsAlsoAPictureAndADrawing()
    {
        const QImage picture(written("map.png"));
        VERIFY_NEAR(picture.width() * 1000.0 / picture.dotsPerMeterX(), 297, 0.5);
        QXmlStreamReader svg(contentOf(written("map.svg")));
        QStringList texts;
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::StartElement && (svg.name() == u"text" || svg.name() == u"title"))
                texts << svg.readElementText();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QCOMPARE(texts.count("<b>Povodeň</b> & =1+2"), 2);
    }
};

ROADMEND_SUITE(BookletTest)
#include "BookletTest.moc"
