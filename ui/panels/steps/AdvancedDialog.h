#pragma once

#include "ui/document/Document.h"

#include <QDialog>

namespace roadmend {

/// The settings that most plans leave alone. Changes apply at once.
class AdvancedDialog : public QDialog {
    Q_OBJECT

public:
    AdvancedDialog(Document& document, Parameters& parameters, QWidget* parent);
};

} // namespace roadmend
