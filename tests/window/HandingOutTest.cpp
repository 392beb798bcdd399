#include "core/formats/AtomicFile.h"
#include "tests/support/Program.h"
#include "tests/window/WindowDriver.h"
#include "ui/dialogs/importing/RoadImportDialog.h"
#include "ui/dialogs/printing/PagePreview.h"
#include "ui/dialogs/printing/PrintDialog.h"
#include "ui/panels/MessageBar.h"
#include "ui/window/FileMenu.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QSpinBox>

using namespace roadmend;

class HandingOutTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_user;

    /// The message that ends the writing.
    QString messageAfter(const std::function<void()>& act)
    {
        QSignalSpy messages(&m_user->document(), &Document::message);
        act();
        return !messages.isEmpty() || messages.wait(60'000) ? messages.back()[1].toString() : QString();
    }

private slots:
    void init() { m_user = std::make_unique<test::WindowDriver>(); }
    void cleanup() { m_user.reset(); }

    void fromAShapefileToThePdf()
    {
        m_user->whenShown<RoadImportDialog>([](RoadImportDialog& dialog) {
            QPushButton* accept = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
            const bool ready = accept->isEnabled();
            QTest::mouseClick(accept, Qt::LeftButton);
            return ready;
        });
        m_user->window().fileMenu().open({test::sourcePath("sample_data/sioux-falls/roads.shp")});
        QTRY_VERIFY_WITH_TIMEOUT(m_user->document().hasRoads(), 60'000);
        m_user->picture();
        const RoadNetwork& network = m_user->document().network();
        m_user->press(ActionId::BlockTool);
        for (LinkId link = 0; link < network.linkCount(); ++link)
            if (network.link(link).from == 0 || network.link(link).to == 0)
                m_user->click(interpolate(network.line(link)[0], network.line(link)[1], 0.5));
        m_user->press(ActionId::BaseTool);
        m_user->click(network.node(network.nodeCount() - 1));
        m_user->type(m_user->find<QSpinBox>("crewCount"), "2");
        m_user->press(ActionId::SelectTool);
        // Beside the corner node, clear of its two blocked links.
        const double aside = 9 * m_user->window().canvas().view().metresPerDot;
        m_user->click({network.node(0).x - aside, network.node(0).y + aside});
        m_user->type(m_user->window().focusWidget(), "1234");
        m_user->plan();

        m_user->whenShown<PrintDialog>([this](PrintDialog& dialog) {
            auto* save = dialog.findChild<QPushButton*>("savePdf");
            if (!dialog.findChild<PagePreview*>()->isReady() || !save->isEnabled())
                return false;
            QTest::keyClicks(dialog.findChild<QLineEdit*>("title"), "Spring flood");
            m_user->chooseNextFile("maps");
            QTest::keyClick(dialog.findChild<QLineEdit*>("title"), Qt::Key_Return);
            return true;
        });
        QVERIFY(messageAfter([this] { m_user->press(ActionId::ExportPdf); }).contains("maps.pdf"));
        const QString text =
            test::runProgram("pdftotext", {m_user->folder.filePath("maps.pdf"), "-"}).output.simplified();
        for (const char* part : {"Spring flood", "1,234", "work order"})
            QVERIFY2(text.contains(part), part);
        QCOMPARE(m_user->scenario().title, "Spring flood");
    }

    void eachCrewGetsItsOwnFile()
    {
        m_user->open(test::sourcePath("sample_data/sioux-falls/event.roadmend"));
        m_user->plan();
        for (const auto& choice : {std::pair(1, "crew-02.pdf"), {2, "crew-02.html"}}) {
            m_user->whenShown<PrintDialog>([this, choice](PrintDialog& dialog) {
                dialog.findChild<QComboBox*>("files")->setCurrentIndex(choice.first);
                auto* save = dialog.findChild<QPushButton*>("savePdf");
                if (!dialog.findChild<PagePreview*>()->isReady() || !save->isEnabled())
                    return false;
                m_user->whenShown<QFileDialog>([this](QFileDialog& folders) {
                    folders.findChild<QLineEdit*>("fileNameEdit")->setText(m_user->folder.path());
                    static_cast<QDialog&>(folders).accept();
                    return !folders.isVisible();
                });
                QTest::mouseClick(save, Qt::LeftButton);
                return true;
            });
            QVERIFY(messageAfter([this] { m_user->press(ActionId::ExportPdf); }).contains("A file for each crew"));
            QVERIFY(test::contentOf(m_user->folder.filePath(choice.second)).size() > 1000);
        }
    }

    void anExportSparesTheUsersOwnFiles()
    {
        m_user->open(test::sourcePath("sample_data/sioux-falls/event.roadmend"));
        m_user->plan();
        writeWholeFile(m_user->folder.filePath("flood_places.shp"), "mine");
        m_user->chooseNextFile("flood.shp");
        m_user->window().action(ActionId::Export)->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(m_user->window().messages().text().contains("flood_places.shp"), 30'000);
        QCOMPARE(test::contentOf(m_user->folder.filePath("flood_places.shp")), "mine");
    }

    void exportsOnlyACurrentPlan()
    {
        m_user->open(test::sourcePath("sample_data/sioux-falls/event.roadmend"));
        m_user->plan();
        m_user->chooseNextFile("schedule.csv");
        QAction* exporting = m_user->window().action(ActionId::Export);
        QVERIFY(messageAfter([exporting] { exporting->trigger(); }).contains("schedule.csv"));
        std::size_t steps = 0;
        for (const Route& route : m_user->document().plan()->routes)
            steps += route.size();
        QCOMPARE(test::contentOf(m_user->folder.filePath("schedule.csv")).count('\n'), 1 + steps);
        m_user->type(m_user->find<QSpinBox>("crewCount"), "1");
        for (const ActionId action : {ActionId::Export, ActionId::ExportPdf, ActionId::Print})
            QVERIFY(!m_user->window().action(action)->isEnabled());
    }
};

ROADMEND_SUITE(HandingOutTest)
#include "HandingOutTest.moc"
