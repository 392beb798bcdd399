#pragma once

#include "ui/document/Document.h"

#include <QFrame>

namespace roadmend {

/// Shows only while a kept plan is viewed, and offers the two ways out.
class KeptPlanBar : public QFrame {
    Q_OBJECT

public:
    explicit KeptPlanBar(Document& document);
};

} // namespace roadmend
