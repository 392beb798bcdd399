#include "core/response/Recovery.h"
#include "tests/window/WindowDriver.h"
#include "ui/dialogs/importing/DamageImportDialog.h"
#include "ui/dialogs/printing/PrintDialog.h"
#include "ui/dialogs/response/DamageNewsDialog.h"
#include "ui/dialogs/response/LogDialog.h"
#include "ui/dialogs/response/ReportDialog.h"
#include "ui/dialogs/response/UpdateDialog.h"
#include "ui/panels/plan/PlanDifference.h"
#include "ui/window/ImportCommands.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

using namespace roadmend;

/// The invented storm, run day by day as a planner would.
class ResponseTest : public QObject {
    Q_OBJECT

    enum SiteColumn { Name, State, OpenSince, TimeLeft, CrewAtWork };

    std::unique_ptr<test::WindowDriver> m_user;
    QTemporaryDir m_folder;

    Document& document() { return m_user->document(); }
    const Scenario& scenario() { return m_user->scenario(); }
    QString label(const char* name) { return m_user->find<QLabel>(name)->text(); }

    void saveAndReopen()
    {
        const QString path = m_folder.filePath("event.roadmend");
        const Past past = scenario().past;
        const Orders orders = *document().state().orders();
        const std::vector<Millis> updates = document().log().updates();
        const double personHours = document().plan()->eventPersonHours();
        document().saveAs(path);
        m_user.reset();
        m_user = std::make_unique<test::WindowDriver>();
        m_user->open(path);
        QVERIFY(document().planIsCurrent() && document().state().orders());
        QVERIFY(scenario().past == past && *document().state().orders() == orders);
        QCOMPARE(document().log().updates(), updates);
        QCOMPARE(document().plan()->eventPersonHours(), personHours);
    }

    /// Gives the settings that the dialog of pages offered; none if it did not open.
    std::optional<PrintSettings> issueOrders(bool goesThrough = true)
    {
        std::optional<PrintSettings> offered;
        QTimer answering;
        connect(&answering, &QTimer::timeout, this, [&] {
            if (auto* dialog = m_user->find<PrintDialog>(); dialog && dialog->isVisible()) {
                offered = dialog->settings();
                dialog->done(goesThrough ? int{PrintDialog::Issue} : int{QDialog::Rejected});
            }
        });
        answering.start(10);
        m_user->press(ActionId::IssueOrders);
        return offered;
    }

    static QWidget* editorOf(QTableView* table, int row, int column)
    {
        const QModelIndex cell = table->model()->index(row, column);
        table->scrollTo(cell);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(cell).center());
        return table->indexWidget(cell);
    }

    static void typeIn(QTableView* table, int row, int column, const QString& text)
    {
        test::WindowDriver::type(editorOf(table, row, column), text);
        QCoreApplication::processEvents();
    }

    static int firstRowWith(QTableView* table, int column, const QString& text)
    {
        for (int row = 0; row < table->model()->rowCount(); ++row)
            if (table->model()->index(row, column).data().toString() == text)
                return row;
        return none;
    }

    void fillIn(int hours, const char* button, const std::function<void(QTableView*, QTableView*)>& report)
    {
        m_user->whenShown<UpdateDialog>([=](UpdateDialog& dialog) {
            auto* time = dialog.findChild<QDateTimeEdit*>();
            time->setDateTime(time->minimumDateTime().addSecs(3600LL * hours));
            if (report)
                report(dialog.findChild<QTableView*>("siteChecklist"), dialog.findChild<QTableView*>("crewChecklist"));
            QTest::mouseClick(dialog.findChild<QPushButton*>(button), Qt::LeftButton);
            return true;
        });
    }

    void update(int hours, const std::function<void(QTableView*, QTableView*)>& report = {},
                const char* button = "updateAndPlan")
    {
        fillIn(hours, button, report);
        m_user->press(ActionId::Update);
        QTRY_VERIFY_WITH_TIMEOUT(!m_user->window().runner().isRunning(), 120'000);
    }

    /// On the way to the last village that is open now.
    void markSlide()
    {
        const Partition& partition = *document().partition();
        const std::size_t sites = scenario().sites.size();
        for (int place = static_cast<int>(scenario().places.size()) - 1; place >= 0; --place) {
            const Spot spot = partition.placeSpot(place);
            const LinkId link = spot.node == none ? spot.link : document().network().arcs(spot.node).front().link;
            if (partition.parts()[partition.partOfPlace(place)].reach != Reach::Home ||
                !partition.sitesOn(link).empty())
                continue;
            emit document().showOnMap(boundsOf(document().network().line(link)));
            m_user->window().action(ActionId::BlockTool)->trigger();
            m_user->click(pointOn(document().network(), link, 0.5));
            break;
        }
        QCOMPARE(scenario().sites.size(), sites + 1);
    }

private slots:
    void init()
    {
        m_user.reset();
        m_user = std::make_unique<test::WindowDriver>();
        m_user->open(test::sourcePath("sample_data/region/storm.roadmend"));
        m_user->plan();
    }

    void cleanupTestCase() { m_user.reset(); }

    void threeDays()
    {
        const std::shared_ptr<const CheckedPlan> first = document().plan();
        const std::optional<PrintSettings> papers = issueOrders();
        QVERIFY(papers && papers->ordersUntil && papers->orderStamps.begin()->second.startsWith("Revision 1"));
        saveAndReopen();

        // Three hours in, all is as planned.
        const std::shared_ptr<const CheckedPlan> held = document().plan();
        update(3);
        QCOMPARE(scenario().past.elapsed, 3 * oneHour);
        QVERIFY(std::ranges::none_of(crewChanges(*document().state().orders(), *document().plan()), &CrewChanges::any));
        QCOMPARE(document().plan()->figures.finish + 3 * oneHour, first->figures.finish);
        QVERIFY(std::abs(document().plan()->eventPersonHours() - first->figures.personHours) < 0.01);
        QCOMPARE(PlanDifference::describe({"Before", held}, {"After", document().plan()}).mid(1, 2),
                 (QStringList{"Nobody is reconnected sooner.", "Nobody waits longer."}));
        saveAndReopen();

        // By the afternoon a repair has overrun, and there is a new slide.
        update(
            6,
            [](QTableView* sites, QTableView*) {
                typeIn(sites, firstRowWith(sites, State, "Under way"), TimeLeft, "30 h");
            },
            "updateAndEdit");
        QCOMPARE(document().response().updateAt(9 * oneHour).sites.at(0).remaining, 30 * oneHour);
        markSlide();
        m_user->plan();
        QVERIFY(document().plan()->eventPersonHours() > first->figures.personHours);
        QVERIFY2(label("slip").contains("ordered"), qPrintable(label("slip")));
        QVERIFY(issueOrders());
        QVERIFY(!issueOrders());
        saveAndReopen();

        // The second morning: a machine has broken down at its work.
        int broken = none;
        update(17, [&](QTableView* sites, QTableView* crews) {
            broken =
                sites->model()->index(firstRowWith(sites, State, "Under way"), CrewAtWork).data(Qt::EditRole).toInt() -
                1;
            auto* choice = qobject_cast<QComboBox*>(editorOf(crews, broken, 1));
            choice->setCurrentText("Out of service");
            QTest::keyClick(choice, Qt::Key_Tab);
        });
        QVERIFY(scenario().crews[broken].outOfService && document().plan()->routes[broken].empty());
        QVERIFY2(label("orderChanges").contains("Out of service"), qPrintable(label("orderChanges")));
        const std::vector<CrewOrders> before = document().state().orders()->crews;
        const std::vector<int> printed = issueOrders().value().crews;
        for (int crew = 0; crew < std::ssize(before); ++crew)
            QCOMPARE(document().state().orders()->crews[crew].revision,
                     before[crew].revision + std::ranges::count(printed, crew));
        saveAndReopen();

        // The third morning: it is back, and there is another slide.
        update(
            24,
            [&](QTableView*, QTableView* crews) {
                auto* choice = qobject_cast<QComboBox*>(editorOf(crews, broken, 1));
                choice->setCurrentText("At its base");
                QTest::keyClick(choice, Qt::Key_Tab);
            },
            "updateAndEdit");
        markSlide();
        m_user->plan();
        issueOrders();
        saveAndReopen();
        QCOMPARE(scenario().past.elapsed, 50 * oneHour);
        QVERIFY(!scenario().crews[broken].outOfService);

        // The past plays as it was, and its person-hours are the area under its curve.
        document().setMoment(1 - 50 * oneHour);
        QCOMPARE(m_user->window().canvas().scene().partition->scenario().sites.size(),
                 first->partition->scenario().sites.size());
        double area = 0;
        for (const RecoveryStep& step : recoveryOf(document().history(), *document().plan(), true))
            area += (step.reconnected - step.cutOff) * toHours(std::min<Millis>(0, step.at));
        QVERIFY(std::abs(area - scenario().past.personHours) < 0.01);
        QTRY_VERIFY(document().confidence());
    }

    void anUpdateIsCorrectedTakenBackAndUndone()
    {
        issueOrders();
        const Scenario start = scenario();
        update(10);
        const Scenario updated = scenario();
        fillIn(10, "updateAndEdit", [](QTableView* sites, QTableView*) {
            typeIn(sites, firstRowWith(sites, State, "Assumed open"), TimeLeft, "2 h");
        });
        m_user->whenShown<LogDialog>([](LogDialog& dialog) {
            QTimer::singleShot(0, dialog.findChild<QPushButton*>("correctUpdate"), &QPushButton::click);
            return true;
        });
        m_user->window().action(ActionId::UpdateLog)->trigger();
        QVERIFY(scenario().sites.size() > updated.sites.size());

        m_user->whenShown<LogDialog>([](LogDialog& dialog) {
            dialog.findChild<QPushButton*>("takeBackUpdate")->click();
            dialog.reject();
            return true;
        });
        m_user->window().action(ActionId::UpdateLog)->trigger();
        QVERIFY(scenario() == start && document().planIsCurrent());
        m_user->window().runner().finish();
        document().undoStack().undo();
        document().undoStack().undo();
        QVERIFY(scenario() == updated && document().planIsCurrent());
    }

    void aHelperIsListedAsHelping()
    {
        const Help help = std::ranges::min(document().plan()->figures.helps, {}, &Help::begin);
        const int hours = static_cast<int>(help.begin / oneHour) + 1;
        QVERIFY(hours * oneHour < help.end);
        const QString expected = QStringLiteral("Helping at #%1 ").arg(scenario().sites[help.site].id);
        issueOrders();
        QString position;
        update(hours, [&](QTableView*, QTableView* crews) {
            position = crews->model()->index(help.crew, 1).data().toString();
        });
        QVERIFY2(position.startsWith(expected), qPrintable(position));
    }

    void closingThePreviewIssuesNothing()
    {
        QVERIFY(issueOrders(false));
        QVERIFY(document().log().isEmpty());
        update(10);
        // Only water has gone.
        const auto needsCrew = [](const SiteState* open) { return open->site.needsCrew(); };
        QVERIFY(std::ranges::none_of(document().state().reopened(), needsCrew));
        QVERIFY(std::ranges::none_of(scenario().crews, [](const Crew& crew) { return crew.start.has_value(); }));
    }

    void crewsWhosePapersRunOutAreNamedAndGivenTheNext()
    {
        issueOrders();
        update(14);
        const std::vector<int> named = issueOrders(false).value().crews;
        QVERIFY2(label("advice").contains("Papers run out") && label("advice").contains("only assumed"),
                 qPrintable(label("advice")));
        for (const int crew : named)
            QVERIFY2(label("advice").contains(QString::fromStdString(scenario().crews[crew].name)),
                     qPrintable(label("advice")));
        QCOMPARE(issueOrders().value().crews, named);
        QVERIFY(!label("advice").contains("Papers run out"));
    }

    void aLateReportFromACardGoesInAtItsOwnTime()
    {
        issueOrders();
        update(10);
        const auto site = std::ranges::find(scenario().sites, true, &Site::underWay);
        const int id = site->id;
        const Point at = middleOf(document().network(), site->stretch());
        emit document().showOnMap(boundsOf(lineOf(document().network(), site -> stretch())));
        document().selectSites({indexOfId(scenario().sites, id)});
        emit m_user->window().canvas().cardRequested({MapItem::Kind::Site, indexOfId(scenario().sites, id), at}, false);
        m_user->whenShown<ReportDialog>([](ReportDialog& dialog) {
            auto* time = dialog.findChild<QDateTimeEdit*>();
            time->setDateTime(time->dateTime().addSecs(-1800));
            QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
            return true;
        });
        QTest::mouseClick(m_user->find<QPushButton>("report"), Qt::LeftButton);
        QTRY_COMPARE(indexOfId(scenario().sites, id), none);
        QCOMPARE(document().state().sites().at(id).openedAt, 570 * oneMinute);
        QCOMPARE(scenario().past.elapsed, 10 * oneHour);

        const auto showsTheSite = [&] {
            return indexOfId(m_user->window().canvas().scene().partition->scenario().sites, id) != none;
        };
        m_user->window().runner().finish();
        document().setMoment(-10 * oneMinute);
        QVERIFY(!showsTheSite());
        m_user->find<QCheckBox>("asKnownThen")->click();
        QVERIFY(showsTheSite());
    }

    void aNewerListReopensASite()
    {
        const Scenario start = scenario();
        QByteArray list = "link,status\n";
        const auto isAlone = [this](const Site& site) {
            return document().partition()->sitesOn(site.link).size() == 1;
        };
        const Site reopened = *std::ranges::find_if(start.sites, isAlone);
        list += document().network().link(reopened.link).key.c_str() + QByteArray(",reopened\n");
        QFile file(m_folder.filePath("closures.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(list) > 0);
        file.close();
        m_user->whenShown<DamageImportDialog>([](DamageImportDialog& dialog) {
            for (QAbstractButton* button : dialog.findChild<QDialogButtonBox*>()->buttons())
                if (dialog.findChild<QDialogButtonBox*>()->buttonRole(button) == QDialogButtonBox::AcceptRole &&
                    button->isEnabled())
                    button->click();
            return !dialog.isVisible();
        });
        m_user->whenShown<DamageNewsDialog>([](DamageNewsDialog& dialog) {
            const bool isShown = dialog.findChild<QTreeWidget*>()->topLevelItem(0)->text(0) == "Reopened (1)";
            isShown ? dialog.accept() : dialog.reject();
            return true;
        });
        m_user->window().imports().importDamage(file.fileName());
        QCOMPARE(scenario().sites.size(), start.sites.size() - 1);
        QVERIFY(document().partition()->sitesOn(reopened.link).empty());
    }
};

ROADMEND_SUITE(ResponseTest)
#include "ResponseTest.moc"
