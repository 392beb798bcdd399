#pragma once

#include "core/formats/text/Numbers.h"

#include <QString>

#include <optional>

namespace roadmend {

/// The unit that a column's name gives, as in "repair_mins" or "Repair times (h)"; empty when it gives none.
std::optional<double> secondsPerUnitOf(const QString& columnName);

/// A plain number in the column's unit, "2:30", "90 min", "2 h 30 min" or "PT2H30M".
std::optional<double> parseDuration(const QString& text, double secondsPerUnit, LoneMark mark = LoneMark::Decimal);

} // namespace roadmend
