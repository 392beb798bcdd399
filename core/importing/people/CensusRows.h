#pragma once

#include "core/importing/Records.h"
#include "core/importing/people/PeopleImport.h"

namespace roadmend {

/// Finds the rows whose people other rows count too: totals, and repeats of one place. Gives a reason for each such
/// row, and nothing for the others. Throws OpenQuestion when it cannot tell whether repeats add up.
QStringList rowsCountedTwice(const Records& records, const QStringList& names,
                             const std::vector<std::optional<double>>& counts, const PeopleSource& source);

} // namespace roadmend
