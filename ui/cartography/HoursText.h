#pragma once

#include "core/scenario/WorkingHours.h"

#include <QCoreApplication>

namespace roadmend {

/// Working hours as people write them.
class HoursText {
    Q_DECLARE_TR_FUNCTIONS(roadmend::HoursText)

public:
    /// Reads "06:00 to 18:00", "6-18", "22.30–6" and "round the clock".
    static std::optional<WorkingHours> parse(const QString& text);
    static QString of(const WorkingHours& hours);
};

} // namespace roadmend
