#include "ui/window/ResponseMenu.h"

#include "core/exporting/Closures.h"
#include "core/exporting/OutputCheck.h"
#include "core/formats/AtomicFile.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/response/ConfidenceDialog.h"
#include "ui/dialogs/response/LogDialog.h"
#include "ui/dialogs/response/ReportDialog.h"
#include "ui/dialogs/response/UpdateDialog.h"
#include "ui/document/Catalogues.h"
#include "ui/printing/response/OrderSettings.h"
#include "ui/printing/response/SituationPage.h"
#include "ui/window/MainWindow.h"
#include "ui/window/OutputCommands.h"

#include <QDir>

namespace roadmend {

ResponseMenu::ResponseMenu(MainWindow& window)
    : QMenu(tr("&Response"), &window), m_window(window), m_document(window.document())
{
    const auto add = [&](const ActionSpec& spec, const std::function<void()>& act) {
        return window.commands().add(this, spec, act);
    };
    needingPlan(add({ActionId::IssueOrders, tr("&Issue orders…"), {}, nullptr, Qt::Key_F7}, [this] { issueOrders(); }),
                m_document);
    QAction* update = add({ActionId::Update, tr("&Update…"), {}, nullptr, Qt::Key_F8}, [this] {
        enterFacts([this] {
            UpdateDialog dialog(m_document, std::nullopt, &m_window);
            return dialog.exec() == QDialog::Accepted && dialog.wantsToEdit();
        });
    });
    QAction* log = add({ActionId::UpdateLog, tr("&Log…")}, [this] {
        enterFacts([this] {
            LogDialog dialog(m_document, &m_window);
            dialog.exec();
            return dialog.wantsToEdit();
        });
    });
    connect(
        &m_document, &Document::reportWanted, this,
        [this](int site, int crew) {
            enterFacts([=, this] {
                ReportDialog(m_document, site, crew, &m_window).exec();
                return false;
            });
        },
        Qt::QueuedConnection);
    const auto follow = [this, update, log] {
        update->setEnabled(m_document.isEditable() && (m_document.plan() || !m_document.log().isEmpty()));
        log->setEnabled(m_document.isEditable() && !m_document.log().isEmpty());
    };
    for (const auto changed : {&Document::planChanged, &Document::logChanged})
        connect(&m_document, changed, this, follow);
    follow();
    addSeparator();
    needingPlan(add({ActionId::HowSure, tr("How &sure?…")}, [this] { ConfidenceDialog(m_document, &m_window).exec(); }),
                m_document);
    needingPlan(add({ActionId::SituationReport, tr("Situation &report as PDF…")},
                    [this] { saveReport(tr("Save the situation report"), tr("situation"), {tr("PDF (*.pdf)")}); }),
                m_document);
    needingPlan(add({ActionId::ExportClosures, tr("Export the &closures…")},
                    [this] {
                        saveReport(tr("Export the closures"), tr("closures"),
                                   {tr("Workbook (*.xlsx)"), tr("Table as text (*.csv)"), tr("GeoJSON (*.geojson)")});
                    }),
                m_document);
}

void ResponseMenu::issueOrders()
{
    if (m_window.runner().isRunning()) {
        emit m_document.message(Severity::Information,
                                tr("The plan may still change. Wait for the search to end, or stop it."));
        return;
    }
    if (!m_document.hasOwnCurrentPlan())
        return emit m_document.message(Severity::Warning,
                                       tr("Orders need a plan for your scenario as it stands. Press Plan."));
    std::optional<PrintSettings> papers = changedOrderSettings(m_document.response(), *m_document.plan());
    if (!papers->crews.empty())
        papers = m_window.outputs().previewPages(PrintDialog::Issue, *papers);
    if (!papers || !m_document.hasOwnCurrentPlan())
        return;
    Response response = m_document.response();
    response.issue(*m_document.plan(), papers->ordersUntil.value_or(never), papers->crews);
    m_document.applyResponse(tr("Issue orders"), response);
    QStringList crews;
    for (const int crew : papers->crews)
        crews << Wording::crewName(m_document.scenario(), crew);
    emit m_document.message(Severity::Success,
                            crews.isEmpty()
                                ? tr("No crew needs new orders. The times of this plan now count as ordered.")
                                : tr("Orders are issued to %1.").arg(crews.join(QStringLiteral(", "))));
}

void ResponseMenu::enterFacts(const std::function<bool()>& runAndAskToEdit)
{
    m_window.runner().finish();
    const qint64 edits = m_document.editCount();
    if (runAndAskToEdit())
        emit m_document.message(Severity::Information,
                                tr("Mark or import the new damage, add the new crews, and press Plan."));
    else if (m_document.editCount() != edits && !m_document.scenario().crews.empty())
        m_window.runner().start();
}

void ResponseMenu::saveReport(const QString& title, const QString& name, const QStringList& filters)
{
    const QString path = m_window.outputs().askForFile(title, filters, name);
    if (path.isEmpty() || !m_document.hasOwnCurrentPlan())
        return;
    Response response = m_document.response();
    // The log keeps the report's plan, so that the report can be made again.
    if (filters.size() == 1 && !m_document.log().isEmpty()) {
        response.brief(*m_document.plan());
        m_document.applyResponse(tr("Make a situation report"), response);
    }
    m_window.job(tr("Writing %1").arg(QFileInfo(path).fileName()), path)
        .run(
            [response, file = m_document.scenarioFile(), plan = m_document.plan(), scenarioPath = m_document.path(),
             path, isPage = filters.size() == 1, catalogue = userCatalogue(),
             paper = PrintDialog::usualSettings().paper](const Task& task) {
                OutputCheck(file, scenarioPath).claim(path);
                const Situation situation(response, *plan, catalogue, task);
                const Projection& projection = *file.roads.projection;
                if (isPage)
                    writeWholeFile(path, SituationPage::pdf(file, plan, situation, paper, task));
                else
                    saveClosures(closuresLayer(*plan, situation.state, situation.confidence, projection), projection,
                                 path);
                return true;
            },
            [this, path](bool /*written*/) {
                emit m_document.message(Severity::Success, tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
            });
}

} // namespace roadmend
