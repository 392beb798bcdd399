#include "core/importing/Columns.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"

#include <algorithm>

namespace roadmend {

double shareOf(const QStringList& cells, const std::function<bool(const QString&)>& test)
{
    return cells.isEmpty()
               ? 0
               : static_cast<double>(std::ranges::count_if(cells, test)) / static_cast<double>(cells.size());
}

double shareOfNumbers(const QStringList& cells)
{
    return shareOf(cells, [](const QString& cell) { return parseNumber(cell).has_value(); });
}

QStringList distinctValues(QStringList cells)
{
    cells.removeDuplicates();
    return cells;
}

QString settleColumn(std::optional<QString>& choice, const Table& table, const QString& path,
                     const std::function<QString()>& guess)
{
    if (!choice)
        choice = guess();
    else if (!choice->isEmpty() && indexOfName(table.header, *choice) < 0)
        throw FileError(FileText::tr("%1 has no field “%2”. Choose one of: %3.")
                            .arg(shownPath(path), *choice, firstFew(table.header, 40)));
    return *choice;
}

QString columnMeaning(const Table& table, const char* meaning, const std::function<bool(const QString&)>& test)
{
    for (const QString& name : namesMeaning(table.header, meaning))
        if (shareOf(table.sample(name), test) >= 0.5)
            return name;
    return {};
}

} // namespace roadmend
