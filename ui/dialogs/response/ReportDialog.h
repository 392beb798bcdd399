#pragma once

#include "ui/dialogs/response/Deeds.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace roadmend {

class DurationEdit;
class EventTimeEdit;

/// One report on one site or crew, at any time. Accepting enters it as one undo step.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    /// Takes the id of a site or else of a crew. With the position of a fact in the log, it corrects that.
    ReportDialog(Document& document, int site, int crew, QWidget* parent, int corrected = none);

    void done(int choice) override;

private:
    void addSiteRows(const SiteReport& said);
    void addCrewRows(const CrewReport& said);
    void refresh();
    Update update() const;

    Document& m_document;
    Response m_response;
    int m_site;
    int m_corrected;
    CrewSpots m_spots;
    QFormLayout* m_form;
    EventTimeEdit* m_time;
    QComboBox* m_state = nullptr;
    QComboBox* m_crew = nullptr;
    DurationEdit* m_remaining = nullptr;
    QCheckBox* m_hasEnd = nullptr;
    EventTimeEdit* m_end = nullptr;
    QLabel* m_effect;
    QLabel* m_notice;
};

} // namespace roadmend
