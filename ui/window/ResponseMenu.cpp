#include "ui/window/ResponseMenu.h"

#include "core/exporting/Closures.h"
#include "core/exporting/OutputCheck.h"
#include "core/formats/AtomicFile.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/response/ConfidenceDialog.h"
#include "ui/dialogs/response/LogDialog.h"
#include "ui/dialogs/response/UpdateDialog.h"
#include "ui/document/Catalogues.h"
#include "ui/document/ResponseEdits.h"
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
    QAction* update = add({ActionId::Update, tr("&Update…"), {}, nullptr, Qt::Key_F8}, [this] { askForUpdate(); });
    QAction* log = add({ActionId::UpdateLog, tr("&Log of updates…")}, [this] { showLog(); });
    const auto follow = [this, update, log] {
        update->setEnabled(ResponseEdits(m_document).heldPlan() != nullptr);
        log->setEnabled(m_document.isEditable() && !m_document.log().updates.empty());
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
    const PrintSettings papers = changedOrderSettings(m_document.log().orders, m_document.plan());
    std::optional<PrintSettings> chosen;
    if (!papers.crews.empty())
        chosen = m_window.outputs().previewPages(PrintDialog::SavePdf, papers);
    if (!m_document.hasOwnCurrentPlan())
        return;
    ResponseEdits(m_document).issue(chosen.value_or(papers).ordersUntil.value_or(never));
    QStringList crews;
    for (const int crew : papers.crews)
        crews << Wording::crewName(m_document.scenario(), crew);
    emit m_document.message(
        Severity::Success,
        crews.isEmpty() ? tr("No crew needs new orders. The times of this plan now count as ordered.")
        : chosen        ? tr("Orders are issued to %1.").arg(crews.join(QStringLiteral(", ")))
                 : tr("Orders are issued to %1, but not printed. Route maps prints them, and Undo takes them back.")
                       .arg(crews.join(QStringLiteral(", "))));
}

void ResponseMenu::askForUpdate()
{
    m_window.runner().finish();
    UpdateDialog dialog(m_document, none, &m_window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    if (dialog.wantsToEdit())
        emit m_document.message(Severity::Information,
                                tr("Mark or import the new damage, add the new crews, and press Plan."));
    else if (!m_document.planIsCurrent())
        m_window.runner().start();
}

void ResponseMenu::showLog()
{
    LogDialog dialog(m_document, &m_window);
    connect(&dialog, &LogDialog::planWanted, &m_window.runner(), &PlanRunner::start);
    dialog.exec();
}

void ResponseMenu::saveReport(const QString& title, const QString& name, const QStringList& filters)
{
    const QString path = m_window.outputs().askForFile(title, filters, name);
    if (path.isEmpty() || !m_document.hasOwnCurrentPlan())
        return;
    m_window.job(tr("Writing %1").arg(QFileInfo(path).fileName()), path)
        .run(
            [file = m_document.scenarioFile(), plan = m_document.plan(), scenarioPath = m_document.path(), path,
             isPage = filters.size() == 1, catalogue = userCatalogue(),
             paper = PrintDialog::usualSettings().paper](const Task& task) {
                OutputCheck(file, scenarioPath).claim(path);
                const Situation situation(file.log, *plan, catalogue, task);
                const Projection& projection = *file.roads.projection;
                if (isPage)
                    writeWholeFile(path, SituationPage::pdf(file, plan, situation, paper, task));
                else
                    saveClosures(closuresLayer(*plan, situation.past, situation.confidence, projection), projection,
                                 path);
                return true;
            },
            [this, path](bool /*written*/) {
                emit m_document.message(Severity::Success, tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
            });
}

} // namespace roadmend
