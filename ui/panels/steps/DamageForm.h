#pragma once

#include "ui/document/Document.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace roadmend {

class DurationEdit;

/// Kind, repair time, access and zone size: of the selection, or with none of what is blocked next.
class DamageForm : public QWidget {
    Q_OBJECT

public:
    /// With no tool it is the form of a site's card, which has more fields and no heading.
    DamageForm(Document& document, QAction* corridorTool);

private:
    void refresh();
    void showSite(const Site* site);
    void setZoneSize(double metres);

    Document& m_document;
    QAction* m_corridorTool;
    QFormLayout* m_form;
    QLabel* m_subject;
    QComboBox* m_kind;
    DurationEdit* m_repairTime;
    QComboBox* m_access;
    QLabel* m_sizeLabel;
    QDoubleSpinBox* m_size;
    QSpinBox* m_crewsMax;
    QLineEdit* m_note;
};

} // namespace roadmend
