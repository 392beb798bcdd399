#include "core/formats/tables/Header.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"

#include <algorithm>

namespace roadmend {
namespace {

constexpr std::size_t deepestHeader = 30;

bool isNumberCell(const QString& cell)
{
    return parseNumber(cell).has_value();
}

bool isYearCell(const QString& cell)
{
    return cell.size() == 4 && cell.toInt() >= 1900 && cell.toInt() <= 2100;
}

bool hasFigures(const TableRow& row)
{
    return std::ranges::any_of(row.cells, [](const QString& cell) { return isNumberCell(cell) && !isYearCell(cell); });
}

qsizetype filledCells(const TableRow& row)
{
    return row.cells.size() - row.cells.count(QString());
}

int knownNamesIn(const QStringList& cells, Meanings meanings)
{
    return static_cast<int>(std::ranges::count_if(
        cells.mid(0, 200), [&](const QString& cell) { return cell.size() < 80 && Phrase(cell).best(meanings) >= 0; }));
}

std::size_t findHeader(const std::vector<TableRow>& rows, Meanings meanings)
{
    std::size_t best = 0;
    std::pair<int, qsizetype> bestMerit{-1, 0};
    for (std::size_t index = 0; index < std::min(rows.size(), deepestHeader); ++index) {
        // A title fills fewer cells than the header; a row of data fills no more. Data may hold known words too, so
        // the search ends where the header so far has rows of its own width below it.
        const TableRow& row = rows[index];
        if (index > 0 && filledCells(row) <= bestMerit.second && bestMerit.second > 2 &&
            (hasFigures(row) || (bestMerit.first > 0 && filledCells(row) == bestMerit.second)) &&
            !hasFigures(rows[best]))
            break;
        const std::pair merit(hasFigures(row) ? 0 : knownNamesIn(row.cells, meanings), filledCells(row));
        if (merit > bestMerit || (merit.second > 2 * bestMerit.second && !hasFigures(row))) {
            bestMerit = merit;
            best = index;
        }
    }
    return best;
}

/// Its words or years stand above columns of figures, and it leaves the columns of names to the row above.
bool continuesHeader(const TableRow& upper, const TableRow& lower, const TableRow& data)
{
    if (lower.number != upper.number + 1 || hasFigures(lower) || hasFigures(upper) || filledCells(upper) < 2)
        return false;
    bool fillsAGap = false;
    bool headsFigures = false;
    for (qsizetype column = 0; column < lower.cells.size(); ++column) {
        fillsAGap = fillsAGap || (!lower.cells[column].isEmpty() && upper.cells.value(column).isEmpty());
        headsFigures = headsFigures || (!lower.cells[column].isEmpty() && isNumberCell(data.cells.value(column)));
    }
    return headsFigures &&
           (lower.cells.front().isEmpty() || lower.cells.front() == upper.cells.front() ||
            (fillsAGap && std::ranges::none_of(lower.cells, isNumberCell) && upper.cells.front().isEmpty()));
}

QStringList joinHeaders(const QStringList& upper, const QStringList& lower)
{
    QStringList names;
    QString spanning;
    for (qsizetype column = 0; column < std::max(upper.size(), lower.size()); ++column) {
        const QString below = lower.value(column);
        if (!upper.value(column).isEmpty() || below.isEmpty())
            spanning = upper.value(column);
        names.append(spanning == below ? below : (spanning + ' ' + below).trimmed());
        if (below.isEmpty())
            spanning.clear();
    }
    return names;
}

/// Humanitarian data has a row of tags, such as #adm1+name, below the header.
bool isRowOfTags(const TableRow& row)
{
    return std::ranges::all_of(row.cells, [](const QString& cell) {
        return cell.isEmpty() || (cell.size() > 2 && cell[0] == '#' && cell[1].isLower());
    });
}

} // namespace

int takeHeader(Table& table, Meanings meanings)
{
    std::vector<TableRow>& rows = table.rows;
    if (rows.empty())
        return -1;
    std::size_t last = findHeader(rows, meanings);
    QStringList header = rows[last].cells;
    if (knownNamesIn(header, meanings) == 0 && hasFigures(rows[last])) {
        header.fill({});
    } else {
        const QStringList repeated = header;
        if (last > 0 && last + 1 < rows.size() && continuesHeader(rows[last - 1], rows[last], rows[last + 1]))
            header = joinHeaders(rows[last - 1].cells, header);
        for (; last + 2 < rows.size() && !isRowOfTags(rows[last + 1]) &&
               continuesHeader(rows[last], rows[last + 1], rows[last + 2]);
             ++last)
            header = joinHeaders(header, rows[last + 1].cells);
        rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(last + 1));
        if (!rows.empty() && isRowOfTags(rows.front()))
            rows.erase(rows.begin());
        std::erase_if(rows, [&](const TableRow& row) { return row.cells == repeated; });
    }
    for (const QString& name : std::as_const(header))
        table.header.append(name.isEmpty()                ? FileText::tr("Column %1").arg(table.header.size() + 1)
                            : table.header.contains(name) ? name + QStringLiteral(" (%1)").arg(table.header.size() + 1)
                                                          : name);
    return knownNamesIn(table.header, meanings);
}

} // namespace roadmend
