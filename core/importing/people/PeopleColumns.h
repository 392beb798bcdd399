#pragma once

#include "core/importing/Records.h"

namespace roadmend {

/// The column with the number of people, by its name and its values; empty when no name says so.
/// Throws OpenQuestion when several are likely and differ.
QString guessPeopleColumn(const Records& records, const QString& path);
/// The columns of whole numbers that are no codes and no coordinates.
QStringList columnsOfCounts(const Records& records);
/// The column with the places' names, never one of codes; empty for none.
QString guessNameColumn(const Records& records);

/// One for each row; empty where the cell is no number.
std::vector<std::optional<double>> countsIn(const Records& records, const QString& column);

} // namespace roadmend
