#pragma once

#include "core/formats/tables/Table.h"

#include <functional>
#include <optional>

namespace roadmend {

/// 0 to 1; 0 for no cells.
double shareOf(const QStringList& cells, const std::function<bool(const QString&)>& test);
double shareOfNumbers(const QStringList& cells);
QStringList distinctValues(QStringList cells);

/// The column that the user chose, or else the guess, which is then written to `choice`. Empty for none.
/// Throws FileError when the chosen one is not there.
QString settleColumn(std::optional<QString>& choice, const Table& table, const QString& path,
                     const std::function<QString()>& guess);

/// The best-named column of this meaning in which most values pass the test; empty for none.
QString columnMeaning(const Table& table, const char* meaning, const std::function<bool(const QString&)>& test);

} // namespace roadmend
