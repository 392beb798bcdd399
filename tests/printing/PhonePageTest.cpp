#include "tests/printing/Browser.h"
#include "tests/printing/TwoValleys.h"
#include "tests/support/Suite.h"
#include "ui/printing/CrewFiles.h"

#include <QStandardPaths>
#include <QUrl>

using namespace roadmend;
using namespace roadmend::test;

class PhonePageTest : public QObject {
    Q_OBJECT

    /// As markup, it would run a script and ask for a file.
    const QString m_markup = R"(</title></svg><img src="a.png"><script>window.ran=1</script>&amp; %1)";
    Workspace m_files;
    Workspace m_folder;
    QString m_page;
    std::unique_ptr<Browser> m_browser;

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("chromium").isEmpty())
            QSKIP("Chromium is not installed.");
        TwoValleys event(m_files);
        Scenario& scenario = event.scenarioFile.scenario;
        scenario.title = scenario.dataCredit = scenario.crews[0].name = scenario.places[0].name =
            scenario.sites[0].kind = m_markup.toStdString();
        scenario.sites[0].note = "Gas main " + std::string(200, 'x') + m_markup.toStdString();
        const PrintSettings settings{
            .crews = {0}, .orderStamps = {{0, "Revision 2 " + m_markup}}, .orderNotes = {{0, {"Changed " + m_markup}}}};
        CrewFiles(CrewFiles::Format::Html, m_folder.path({}), settings).write(event.scenarioFile, event.plan());
        m_page = m_folder.path(m_folder.fileNames().front());
        m_browser = std::make_unique<Browser>();
        QVERIFY(m_browser->open(m_page));
    }

    void cleanupTestCase() { m_browser.reset(); }

    void itShowsTheOrderWithItsMapsAndLinks()
    {
        const QString text = m_browser->evaluate("document.body.innerText").toString();
        for (const char* part :
             {"Revision 2", "Changed", "Turn left on 491", "Gas main", "Last junction, 500 m", "Back at base"})
            VERIFY_MENTIONS(text, part);
        QCOMPARE(m_browser->evaluate("document.querySelector('.stressed a').href").toString(), TwoValleys::northLink);
        QCOMPARE(m_browser
                     ->evaluate("[...document.querySelectorAll('body > svg, section > svg')]"
                                ".filter(map => map.clientWidth > 320 && map.clientHeight > 200 && "
                                "map.querySelector('path')).length")
                     .toInt(),
                 2);
        QVERIFY(m_browser->evaluate("!!document.querySelector(document.querySelector('nav a').hash)").toBool());
    }

    void itFitsAPhone()
    {
        QCOMPARE(m_browser->evaluate("document.documentElement.scrollWidth").toInt(), 360);
        QVERIFY(m_browser->evaluate("[...document.links].every(link => link.offsetHeight >= 44)").toBool());
    }

    void theUsersTextStaysText()
    {
        QCOMPARE(m_browser->evaluate("document.querySelector('h1').textContent").toString(), m_markup);
        QCOMPARE(m_browser->evaluate("document.querySelectorAll('script, img, image').length").toInt(-1), 0);
        QCOMPARE(m_browser->evaluate("typeof window.ran").toString(), "undefined");
    }

    void noRequestLeavesThePage()
    {
        QCOMPARE(m_browser->requests(), QStringList(QUrl::fromLocalFile(m_page).toString(QUrl::FullyEncoded)));
        // A page that does ask for something shows that requests are seen.
        QVERIFY(m_browser->open(m_files.write("asks.html", R"(<img src="a.png">)")));
        VERIFY_MENTIONS(m_browser->requests(), "a.png");
    }
};

ROADMEND_SUITE(PhonePageTest)
#include "PhonePageTest.moc"
