#pragma once

#include "ui/document/Document.h"

#include <QWidget>

class QComboBox;
class QDateTimeEdit;
class QFormLayout;

namespace roadmend {

/// The crews' usual working hours and, once they matter, the start of work.
class HoursForm : public QWidget {
    Q_OBJECT

public:
    explicit HoursForm(Document& document);

    /// Why the text is not working hours; empty when it is.
    static QString refusal(const QString& text);

private:
    void refresh();

    Document& m_document;
    QFormLayout* m_form;
    QComboBox* m_hours;
    QDateTimeEdit* m_start;
};

} // namespace roadmend
