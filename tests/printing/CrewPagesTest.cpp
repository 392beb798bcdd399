#include "core/scenario/ZoneSites.h"
#include "tests/printing/TwoValleys.h"
#include "tests/support/Suite.h"
#include "ui/printing/Booklet.h"
#include "ui/printing/CrewFiles.h"
#include "ui/printing/Position.h"

#include <QFontDatabase>

using namespace roadmend;
using namespace roadmend::test;

class CrewPagesTest : public QObject {
    Q_OBJECT

    static QStringList writeFor(const TwoValleys& event, const Workspace& folder, CrewFiles::Format format)
    {
        const CrewFiles files(format, folder.path({}), {});
        OutputCheck check(event.scenarioFile, {});
        files.claim(event.scenarioFile.scenario, check);
        return files.write(event.scenarioFile, event.plan());
    }

private slots:
    void aDetailMapGivesTheLastJunctionAndACodeThatScans()
    {
        const Workspace files;
        const TwoValleys event(files);
        const QString pdf =
            files.write("north.pdf", Booklet(event.scenarioFile, event.plan(), {.workOrders = false}).pdfOfCrew(0));
        for (const char* text : {"Last junction, 500 m before the site: Turn left on 491.", "49.20450N", "17.61372E"})
            VERIFY_MENTIONS(textOfPdf(pdf), text);
        runProgram("pdftoppm", {"-r", "150", "-gray", "-singlefile", pdf, files.path("page")});
        QCOMPARE(runProgram("zbarimg", {"--quiet", "--raw", "--nodbus", files.path("page.pgm")}).output.trimmed(),
                 TwoValleys::northLink);
    }

    void everySiteOfADrawnValleyHasItsPosition()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const Workspace files;
        ScenarioFile event = openScenarioFile(referencePath("cases/zlin-16-people.roadmend")).scenarioFile;
        event.scenario.sites.clear();
        Zone valley{.shape = ZoneShape::Corridor,
                    .radiusMetres = 600,
                    .repairTime = oneHour,
                    .access = Access::Impassable,
                    .kind = "mud"};
        for (const LonLat place :
             {LonLat{17.97, 49.47}, {17.95, 49.40}, {17.995, 49.335}, {18.06, 49.30}, {18.2, 49.33}})
            valley.points.push_back(*event.roads.projection->fromLonLat(place));
        addZone(event.scenario, *event.roads.network, valley);
        const auto plan = std::make_shared<const CheckedPlan>(
            solve(std::make_shared<const Partition>(event.roads.network, event.scenario), {.iterations = 1}));
        const QString text = textOfPdf(files.write("valley.pdf", Booklet(event, plan, {}).pdf()));
        QVERIFY(plan->figures.repairs.size() > 5);
        for (const Repair& repair : plan->figures.repairs) {
            const Step& step = plan->routes[repair.crew][repair.step];
            VERIFY_MENTIONS(text,
                            positionText(*event.roads.projection, pointOn(*event.roads.network, step.link, step.from)));
        }
    }

    void eachCrewGetsOnlyItsOwnPages()
    {
        const Workspace files;
        const Workspace folder;
        QCOMPARE(writeFor(TwoValleys(files), folder, CrewFiles::Format::Pdf), QStringList());
        QCOMPARE(folder.fileNames(), (QStringList{"crew-01-North.pdf", "crew-02-South.pdf"}));
        const QString north = textOfPdf(folder.path("crew-01-North.pdf"));
        VERIFY_MENTIONS(north, "page 2 of 2");
        QVERIFY(north.contains("North: work order") && !north.contains("South"));
    }

    void noEarlierOrderStaysUnnoticed()
    {
        const Workspace files;
        const Workspace folder;
        TwoValleys event(files);
        writeFor(event, folder, CrewFiles::Format::Pdf);
        Scenario& scenario = event.scenarioFile.scenario;
        scenario.sites.pop_back();
        scenario.crews[0].name = "Renamed";
        VERIFY_MENTIONS(writeFor(event, folder, CrewFiles::Format::Pdf), "crew-01-North.pdf");
        VERIFY_MENTIONS(textOfPdf(folder.path("crew-02-South.pdf")), "The plan has no job for this crew.");
    }

    void aFileOfTheUsersIsNeverReplaced()
    {
        const Workspace files;
        const TwoValleys event(files);
        for (const auto& sort : {std::pair(CrewFiles::Format::Pdf, "crew-02-South.pdf"),
                                 {CrewFiles::Format::Html, "crew-02-South.html"}}) {
            const Workspace folder;
            folder.write(sort.second, "mine");
            VERIFY_MENTIONS(errorOf([&] { writeFor(event, folder, sort.first); }), "was not made by Roadmend");
            QCOMPARE(folder.fileNames(), QStringList(sort.second));
            QCOMPARE(folder.read(sort.second), "mine");
        }
    }

    void theCommandLineWritesBothKindsAndReplacesItsOwn()
    {
        const Workspace folder;
        for (int run = 0; run < 2; ++run) {
            const Answer answer =
                runCli({"solve", sourcePath("sample_data/sioux-falls/event.roadmend"), "--iterations", "1", "--crew",
                        "2", "--pdf-per-crew", folder.path({}), "--export-html", folder.path({})});
            QVERIFY2(answer.status == 0, qPrintable(answer.errors));
        }
        QCOMPARE(folder.fileNames(), (QStringList{"crew-02.html", "crew-02.pdf"}));
    }

    void aLetterThatNoFontHasIsReported()
    {
        const Workspace files;
        TwoValleys event(files);
        // Unicode has not assigned this one.
        event.scenarioFile.scenario.places[0].name = "Lhota\u0378";
        VERIFY_MENTIONS(Booklet(event.scenarioFile, event.plan(), {}).warnings(), "such as \"Lhota");
    }

    void otherScriptsPrintInTheSystemsFonts()
    {
        if (!QFontDatabase::hasFamily("Noto Sans Thai") || !QFontDatabase::hasFamily("Noto Sans Arabic"))
            QSKIP("The Noto fonts are not installed.");
        const Workspace files;
        TwoValleys event(files);
        event.scenarioFile.scenario.places[0].name = "ลำปาง";
        event.scenarioFile.scenario.places[1].name = "درنة";
        const Booklet booklet(event.scenarioFile, event.plan(), {});
        QCOMPARE(booklet.warnings(), QStringList());
        VERIFY_MENTIONS(textOfPdf(files.write("scripts.pdf", booklet.pdf())), "ปาง");
    }
};

ROADMEND_SUITE(CrewPagesTest)
#include "CrewPagesTest.moc"
