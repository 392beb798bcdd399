#pragma once

#include "ui/document/Document.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace roadmend {

class DurationEdit;

/// Repair time, access and zone size: of the selection, or with none of what is blocked next.
class DamageForm : public QWidget {
    Q_OBJECT

public:
    DamageForm(Document& document, QAction* corridorTool);

private:
    void refresh();
    void setZoneSize(double metres);

    Document& m_document;
    QAction* m_corridorTool;
    QFormLayout* m_form;
    QLabel* m_subject;
    DurationEdit* m_repairTime;
    QComboBox* m_access;
    QLabel* m_sizeLabel;
    QDoubleSpinBox* m_size;
};

} // namespace roadmend
