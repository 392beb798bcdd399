#include "core/formats/AtomicFile.h"
#include "core/formats/geo/GeoLibraries.h"
#include "tests/support/Suite.h"
#include "ui/dialogs/importing/DamageImportDialog.h"
#include "ui/dialogs/importing/NetworkCheckPanel.h"
#include "ui/dialogs/importing/PeopleImportDialog.h"
#include "ui/dialogs/importing/RoadImportDialog.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>
#include <QTemporaryDir>
#include <QThreadPool>
#include <QTreeWidget>

using namespace roadmend;

class ImportDialogsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_gappy;

    QString write(const QString& name, const QByteArray& content)
    {
        writeWholeFile(m_folder.filePath(name), content);
        return m_folder.filePath(name);
    }

    template <typename Widget>
    static Widget* labelled(const QWidget& dialog, const QString& label)
    {
        const QList<Widget*> widgets = dialog.findChildren<Widget*>();
        return *std::ranges::find(widgets, label, &QWidget::accessibleName);
    }

    static bool settles(ImportDialog& dialog)
    {
        dialog.show();
        return QTest::qWaitFor([&] { return !dialog.isReading(); }, 20'000);
    }

    static bool accepts(ImportDialog& dialog)
    {
        if (settles(dialog))
            QTest::mouseClick(dialog.findChild<QPushButton*>("accept"), Qt::LeftButton);
        return dialog.result() == QDialog::Accepted;
    }

    static QString summaryOf(const QWidget& dialog) { return dialog.findChild<QLabel*>("summary")->text(); }

private slots:
    void initTestCase()
    {
        initialiseGeoLibraries();
        // The side road stops 3.3 m short.
        m_gappy = write(
            "gappy.geojson",
            R"({"type":"MultiLineString","coordinates":[[[17.6,49.2],[17.62,49.2]],[[17.61,49.20003],[17.61,49.21]]]})");
    }

    void opensTheUsualFileInOneClick()
    {
        RoadImportDialog dialog({test::sourcePath("sample_data/region/roads.shp")});
        QVERIFY(accepts(dialog));
        QCOMPARE(dialog.opened().scenarioFile.roads.source->fieldName(RoadField::Time), "time_s");
        QCOMPARE(dialog.opened().scenarioFile.roads.network->pieces().size(), 1U);
    }

    void proposesACrsForNumbersThatContradictTheFile()
    {
        RoadImportDialog dialog({write(
            "krovak.geojson", R"({"type":"LineString","coordinates":[[-521000,-1165000],[-520000,-1165000]]})")});
        QVERIFY(settles(dialog));
        QVERIFY(summaryOf(dialog).contains("guess"));
        QVERIFY(accepts(dialog));
        QCOMPARE(dialog.opened().scenarioFile.roads.source->crs, "EPSG:5514");
    }

    void waitsForACrsThatItCannotGuess()
    {
        RoadImportDialog dialog(
            {write("utm.geojson", R"({"type":"LineString","coordinates":[[454000,5252000],[455000,5252000]]})")});
        QVERIFY(!accepts(dialog));
        auto* crs = labelled<QComboBox>(dialog, "Coordinate system");
        QTest::keyClicks(crs, "EPSG:26915");
        QTest::keyClick(crs, Qt::Key_Return);
        QVERIFY2(accepts(dialog), qPrintable(summaryOf(dialog)));
        QCOMPARE(qRound(dialog.opened().scenarioFile.roads.network->lengthMetres()), 1000);
    }

    void changesSettingsWithoutLosingTheScenario()
    {
        ScenarioFile scenarioFile = openScenarioFile(m_gappy).scenarioFile;
        scenarioFile.scenario = {.crews = {{"A", scenarioFile.roads.network->node(0)}}, .sites = {{1, oneHour}}};
        scenarioFile.scenario.giveIds();
        RoadImportDialog dialog(scenarioFile);
        QVERIFY(settles(dialog));
        labelled<QDoubleSpinBox>(dialog, "Close gaps up to")->setValue(5);
        QVERIFY(accepts(dialog));
        const ScenarioFile& changed = dialog.opened().scenarioFile;
        QCOMPARE(changed.roads.network->pieces().size(), 1U);
        QVERIFY(changed.scenario.crews == scenarioFile.scenario.crews);
        QCOMPARE(changed.scenario.sites.size(), 1U);
        QCOMPARE(changed.roads.network->link(changed.scenario.sites[0].link).key,
                 scenarioFile.roads.network->link(1).key);
    }

    void importsPeopleOnceTheirColumnIsChosen()
    {
        PeopleImportDialog dialog(write("people.csv", "name;x;y;souls\n<b>A</b>;17,6;49,2;1 200\n"),
                                  openScenarioFile(m_gappy).scenarioFile.roads);
        QVERIFY(!accepts(dialog));
        QTest::keyClick(labelled<QComboBox>(dialog, "Number of people"), Qt::Key_End);
        QVERIFY(accepts(dialog));
        QCOMPARE(dialog.people().peoplePlaced(), 1200.0);
    }

    void importsDamageWithTheChosenRepairTime()
    {
        DamageImportDialog dialog(write("slide.geojson", R"({"type":"Point","coordinates":[17.61,49.205]})"),
                                  openScenarioFile(m_gappy).scenarioFile.roads);
        QVERIFY(settles(dialog));
        labelled<QDoubleSpinBox>(dialog, "Repair time per link")->setValue(2.5);
        QVERIFY(accepts(dialog));
        QCOMPARE(dialog.damage().sites.size(), 1U);
        const Site& site = dialog.damage().sites.front();
        QVERIFY(site.link == 1 && site.from > 0.45 && site.to < 0.55);
        QCOMPARE(site.repairTime, 150 * oneMinute);
    }

    void showsAndJoinsAGap()
    {
        ScenarioFile scenarioFile = openScenarioFile(m_gappy).scenarioFile;
        NetworkCheckPanel panel([&] { return scenarioFile; });
        Box shown;
        connect(&panel, &NetworkCheckPanel::showRequested, [&](const Box& area) { shown = area; });
        connect(&panel, &NetworkCheckPanel::roadsRebuilt,
                [&](const OpenedFile& opened) { scenarioFile = opened.scenarioFile; });
        panel.setRoads(scenarioFile.roads);
        panel.show();
        auto* list = panel.findChild<QTreeWidget*>();
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(list->topLevelItem(0)->child(0)).center());
        QVERIFY(shown.contains(scenarioFile.roads.network->line(1).front()) && shown.width() < 200);
        QTest::mouseClick(panel.findChild<QPushButton*>("join"), Qt::LeftButton);
        scenarioFile.scenario.title = "Edited meanwhile";
        QTRY_COMPARE_WITH_TIMEOUT(scenarioFile.roads.network->pieces().size(), 1U, 20'000);
        QCOMPARE(scenarioFile.scenario.title, "Edited meanwhile");
    }

    void deliversNothingAfterItIsDestroyed()
    {
        bool delivered = false;
        auto job = std::make_unique<LatestJob>();
        job->start([&](const Task&) -> LatestJob::Delivery { return [&] { delivered = true; }; });
        QThreadPool::globalInstance()->waitForDone();
        job.reset();
        QCoreApplication::processEvents();
        QVERIFY(!delivered);
    }
};

ROADMEND_SUITE(ImportDialogsTest)
#include "ImportDialogsTest.moc"
