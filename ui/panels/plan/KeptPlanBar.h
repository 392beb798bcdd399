#pragma once

#include "ui/document/Document.h"
#include "ui/panels/common/FloatingFrame.h"

namespace roadmend {

/// Shows only while a kept plan is viewed, and offers the two ways out.
class KeptPlanBar : public FloatingFrame {
    Q_OBJECT

public:
    explicit KeptPlanBar(Document& document);
};

} // namespace roadmend
