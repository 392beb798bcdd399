#include "ui/window/OutputCommands.h"

#include "core/exporting/OutputCheck.h"
#include "ui/canvas/MapCanvas.h"
#include "ui/panels/plan/PlanPanel.h"
#include "ui/printing/PlanOutput.h"
#include "ui/printing/response/OrderSettings.h"
#include "ui/window/Actions.h"
#include "ui/window/FileMenu.h"
#include "ui/window/MainWindow.h"

#include <QFileDialog>
#include <QPrintDialog>
#include <QPrinter>

namespace roadmend {

OutputCommands::OutputCommands(MainWindow& window) : QObject(&window), m_window(window), m_document(window.document())
{
    FileMenu& menu = window.fileMenu();
    const auto add = [&](const ActionSpec& spec, const std::function<void()>& act) {
        QAction* action = needingPlan(window.commands().add(&menu, spec, act), m_document);
        menu.insertAction(menu.endOfOutput(), action);
        return action;
    };
    const auto previewing = [this](PrintDialog::Choice usual) {
        return [this, usual] {
            m_window.runner().finish();
            previewPages(usual, stampedSettings(m_document.state().orders().get(), *m_document.plan()));
        };
    };
    window.planPanel().addButton(
        add({ActionId::ExportPdf, tr("Route maps as P&DF…"), tr("Route maps…"), "pdf", Qt::CTRL | Qt::Key_E},
            previewing(PrintDialog::SavePdf)));
    add({ActionId::Print, tr("&Print…"), {}, nullptr, QKeySequence::Print}, previewing(PrintDialog::Print));
    add({ActionId::Export, tr("E&xport the plan…"), {}, nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_E},
        [this] { exportData(); });
}

bool OutputCommands::mayHandOut()
{
    if (!m_document.planIsCurrent())
        emit m_document.message(Severity::Warning, tr("The plan is out of date. Press Plan before you hand it out."));
    return m_document.planIsCurrent();
}

std::optional<PrintSettings> OutputCommands::previewPages(PrintDialog::Choice usual, const PrintSettings& start)
{
    m_window.runner().finish();
    if (!m_document.plan())
        return std::nullopt;
    PrintDialog dialog(m_document, m_window.canvas().view().visible(), usual, &m_window, start);
    const int choice = dialog.exec();
    if (choice == QDialog::Rejected)
        return std::nullopt;
    m_document.edit(tr("Change the title"), [typed = dialog.scenarioFile().scenario](Scenario& scenario) {
        scenario.title = typed.title;
        scenario.dataCredit = typed.dataCredit;
    });
    const bool begun =
        choice == PrintDialog::Issue || (choice == PrintDialog::Print ? print(dialog.settings()) : save(dialog));
    return begun ? std::optional(dialog.settings()) : std::nullopt;
}

bool OutputCommands::save(const PrintDialog& dialog)
{
    if (const std::optional<CrewFiles::Format> format = dialog.crewFormat())
        return writeCrewFiles(*format, dialog.settings());
    return write(askForFile(tr("Save the route maps"), {tr("PDF (*.pdf)")}), dialog.settings());
}

bool OutputCommands::writeCrewFiles(CrewFiles::Format format, const PrintSettings& settings)
{
    const QString folder = QFileDialog::getExistingDirectory(&m_window, tr("Choose a folder for the crews' files"),
                                                             FileMenu::lastFolder());
    if (folder.isEmpty() || !mayHandOut())
        return false;
    m_window.job(tr("Writing the crews' files"))
        .run(
            [scenarioFile = m_document.scenarioFile(), plan = m_document.plan(),
             files = CrewFiles(format, folder, settings), scenarioPath = m_document.path()](const Task& task) {
                OutputCheck check(scenarioFile, scenarioPath);
                files.claim(scenarioFile.scenario, check);
                return files.write(scenarioFile, plan, task);
            },
            [this, folder](const QStringList& warnings) {
                reportSaving(tr("A file for each crew was saved in %1.").arg(QDir::toNativeSeparators(folder)),
                             warnings);
            });
    return true;
}

void OutputCommands::reportSaving(const QString& saved, const QStringList& warnings)
{
    emit m_document.message(warnings.isEmpty() ? Severity::Success : Severity::Warning,
                            (QStringList(saved) + warnings).join(' '));
}

void OutputCommands::exportData()
{
    write(askForFile(tr("Export the plan"),
                     {tr("GeoPackage, for GIS (*.gpkg)"), tr("Shapefiles (*.shp)"), tr("GeoJSON (*.geojson)"),
                      tr("GPX, for navigators (*.gpx)"), tr("KML (*.kml)"), tr("Schedule as a workbook (*.xlsx)"),
                      tr("Schedule as text (*.csv)"), tr("Map as a picture (*.png)"), tr("Map as a drawing (*.svg)"),
                      tr("Plan file (*.json)")}),
          PrintDialog::usualSettings());
}

QString OutputCommands::askForFile(const QString& title, const QStringList& filters, const QString& subject)
{
    m_window.runner().finish();
    QFileDialog dialog(&m_window, title, FileMenu::lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useEndingOf = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section('.', -1).chopped(1));
    };
    connect(&dialog, &QFileDialog::filterSelected, &dialog, useEndingOf);
    useEndingOf(filters.front());
    const QString scenarioName = QFileInfo(m_document.path()).baseName();
    dialog.selectFile(scenarioName.isEmpty() ? subject : scenarioName + '-' + subject);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

bool OutputCommands::write(const QString& path, const PrintSettings& settings)
{
    if (path.isEmpty() || !mayHandOut())
        return false;
    m_window.job(tr("Writing %1").arg(QFileInfo(path).fileName()), path)
        .run(
            [scenarioFile = m_document.scenarioFile(), plan = m_document.plan(), settings, path,
             scenarioPath = m_document.path()](const Task& task) {
                OutputCheck(scenarioFile, scenarioPath).claimExport(path);
                return exportPlan(scenarioFile, plan, settings, path, task);
            },
            [this, path](const QStringList& warnings) {
                reportSaving(tr("Saved as %1.").arg(QDir::toNativeSeparators(path)), warnings);
            });
    return true;
}

bool OutputCommands::print(const PrintSettings& settings)
{
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageLayout(settings.pageLayout());
    printer->setDocName(QString::fromStdString(m_document.scenario().title));
    QPrintDialog dialog(printer.get(), &m_window);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted || !mayHandOut())
        return false;
    // The pages are laid out for the paper that the printer was finally given, so the scale stays true.
    PrintSettings chosen = settings;
    if (const QPageSize::PageSizeId paper = printer->pageLayout().pageSize().id(); paper != QPageSize::Custom)
        chosen.paper = paper;
    chosen.orientation = printer->pageLayout().orientation();
    printer->setFullPage(true);
    m_window.job(tr("Printing"))
        .run(
            [scenarioFile = m_document.scenarioFile(), plan = m_document.plan(), chosen, printer,
             scenarioPath = m_document.path()](const Task& task) {
                if (!printer->outputFileName().isEmpty())
                    OutputCheck(scenarioFile, scenarioPath).claim(printer->outputFileName());
                return Booklet(scenarioFile, plan, chosen, task).print(*printer, task);
            },
            [this](bool printed) {
                emit m_document.message(
                    printed ? Severity::Success : Severity::Error,
                    printed ? tr("The pages were sent to the printer.")
                            : tr("The printer did not take the pages. Check it, or save a PDF and print that."));
            });
    return true;
}

} // namespace roadmend
