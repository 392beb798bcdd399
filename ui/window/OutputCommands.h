#pragma once

#include "ui/dialogs/printing/PrintDialog.h"

namespace roadmend {

class MainWindow;

/// Prints and exports the plan.
class OutputCommands : public QObject {
    Q_OBJECT

public:
    explicit OutputCommands(MainWindow& window);

private:
    /// A plan that is out of date must not be handed out as if it were current.
    bool mayHandOut();
    void previewPages(PrintDialog::Choice usual);
    void exportData();
    void print(const PrintSettings& settings);
    QString askForFile(const QString& title, const QStringList& filters);
    void write(const QString& path, const PrintSettings& settings);

    MainWindow& m_window;
    Document& m_document;
};

} // namespace roadmend
