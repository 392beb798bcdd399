#pragma once

#include "ui/dialogs/printing/PrintDialog.h"

namespace roadmend {

class MainWindow;

/// Prints and exports the plan. Each dialog first ends a running search, so that the plan on show is the one written.
class OutputCommands : public QObject {
    Q_OBJECT

public:
    explicit OutputCommands(MainWindow& window);

    /// Opens the dialog of pages, which begins with `start`. Returns the settings with which saving or printing was
    /// begun, or nothing when the user cancelled.
    std::optional<PrintSettings> previewPages(PrintDialog::Choice usual, const PrintSettings& start = {});
    /// Suggests the scenario's name with `subject` after it. Empty when the user cancels.
    QString askForFile(const QString& title, const QStringList& filters, const QString& subject = tr("plan"));

private:
    /// A plan that is out of date must not be handed out as if it were current.
    bool mayHandOut();
    void exportData();
    bool print(const PrintSettings& settings);
    bool save(const PrintDialog& dialog);
    bool writeCrewFiles(CrewFiles::Format format, const PrintSettings& settings);
    void reportSaving(const QString& saved, const QStringList& warnings);
    bool write(const QString& path, const PrintSettings& settings);

    MainWindow& m_window;
    Document& m_document;
};

} // namespace roadmend
