#pragma once

#include "core/storage/ScenarioFile.h"
#include "ui/printing/CrewFiles.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace roadmend {

class Document;
class PagePreview;

/// Chooses and previews the pages of the document's plan. The paper is remembered.
class PrintDialog : public QDialog {
    Q_OBJECT

public:
    /// What exec() returns besides Rejected.
    enum Choice { SavePdf = QDialog::Accepted, Print, Issue };

    /// `start` gives the pages and crews that are chosen at first, and the orders' stamps, notes and end. With Issue
    /// as the `usual` choice, every way of accepting says that it issues the orders, to none but those crews.
    PrintDialog(const Document& document, const Box& currentView, Choice usual, QWidget* parent,
                PrintSettings start = {});

    PrintSettings settings() const;
    /// The format of the file that each crew is to get; nothing for one PDF of all pages.
    std::optional<CrewFiles::Format> crewFormat() const;
    /// With the title and credit as they are typed here.
    ScenarioFile scenarioFile() const;
    /// The remembered paper, with all pages.
    static PrintSettings usualSettings();

    void done(int choice) override;

private:
    QLayout* buildForm();
    void listCrews();
    void refresh();

    ScenarioFile m_scenarioFile;
    std::shared_ptr<const CheckedPlan> m_plan;
    Box m_currentView;
    PrintSettings m_start;
    bool m_issues;
    QLineEdit* m_title;
    QLineEdit* m_credit;
    QComboBox* m_paper;
    QComboBox* m_orientation;
    QComboBox* m_area;
    QComboBox* m_scale;
    QComboBox* m_crews;
    QComboBox* m_files;
    QCheckBox* m_overview;
    QCheckBox* m_crewMaps;
    QCheckBox* m_workOrders;
    QCheckBox* m_summary;
    QCheckBox* m_ordersUntil = nullptr;
    PagePreview* m_preview;
};

} // namespace roadmend
