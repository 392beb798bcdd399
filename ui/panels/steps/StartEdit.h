#pragma once

#include "ui/document/Document.h"

#include <QDateTimeEdit>

namespace roadmend {

/// The start of work, on the event's own clock. Each change is an undo step.
class StartEdit : public QDateTimeEdit {
    Q_OBJECT

public:
    explicit StartEdit(Document& document);

    /// Makes what it shows the start, in this zone, or with none in the computer's.
    void apply(const QString& zoneName);

private:
    void refresh();

    Document& m_document;
};

} // namespace roadmend
