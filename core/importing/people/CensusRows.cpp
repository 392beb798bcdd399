#include "core/importing/people/CensusRows.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Words.h"

#include <map>
#include <set>

namespace roadmend {
namespace {

using Counts = std::vector<std::optional<double>>;

/// The row's people are those of two or more rows next to it.
bool sumsItsNeighbours(int row, const Counts& counts, const QStringList& reasons)
{
    for (const int step : {-1, 1}) {
        double sum = 0;
        int added = 0;
        for (int other = row + step; other >= 0 && other < std::ssize(counts) && sum < counts[row]; other += step) {
            sum += reasons[other].isEmpty() ? counts[other].value_or(0) : 0;
            if (++added > 1 && sum == counts[row])
                return true;
        }
    }
    return false;
}

class RepeatJudge {
public:
    RepeatJudge(const Records& records, const Counts& counts, const PeopleSource& source)
        : m_table(records.table), m_counts(counts), m_source(source)
    {
    }

    /// Of several rows for one place, those that count.
    std::vector<int> rowsThatCount(std::vector<int> rows, const QString& place) const
    {
        bool isBreakdown = false;
        for (int column = 0; column < m_table.header.size() && rows.size() > 1; ++column) {
            const auto cell = [&](int row) { return m_table.rows[row].cells.value(column); };
            const Phrase heading(m_table.header[column]);
            if (m_table.header[column] == m_source.peopleField ||
                std::ranges::all_of(rows, [&](int row) { return cell(row) == cell(rows[0]); }))
                continue;
            const auto isTotal = [&](int row) { return Phrase(cell(row)).has("total") || cell(row) == "T"; };
            const auto hasYear = [&](int row) {
                return cell(row).left(4).toInt() >= 1900 && cell(row).left(4).toInt() <= 2100;
            };
            if (std::ranges::any_of(rows, isTotal)) {
                std::erase_if(rows, std::not_fn(isTotal));
            } else if (std::ranges::all_of(rows, hasYear) &&
                       (heading.has("column.year") || !heading.has("people.other"))) {
                const QString newest = cell(std::ranges::max(rows, {}, cell));
                std::erase_if(rows, [&](int row) { return cell(row) != newest; });
            } else {
                isBreakdown = isBreakdown || heading.has("people.part") || Phrase(cell(rows[0])).has("people.part");
            }
        }
        const int largest = std::ranges::max(rows, {}, [&](int row) { return m_counts[row]; });
        double sum = 0;
        for (const int row : rows)
            sum += m_counts[row].value_or(0);
        const bool areCopies =
            std::ranges::all_of(rows, [&](int row) { return m_counts[row] == m_counts[largest]; }) && !isBreakdown;
        if (m_source.repeats != Repeats::Add &&
            (rows.size() == 1 || areCopies || (rows.size() > 2 && m_counts[largest] == sum / 2) || m_source.repeats))
            return {largest};
        if (isBreakdown || m_source.repeats)
            return rows;
        throw OpenQuestion(
            FileText::tr("%1 has several rows with the same name and position, such as “%2”. Choose whether they add "
                         "up, or only the largest counts.")
                .arg(shownPath(m_source.file.path), place),
            "repeats", {"add", "largest"});
    }

private:
    const Table& m_table;
    const Counts& m_counts;
    const PeopleSource& m_source;
};

void markRepeats(const Records& records, const QStringList& names, const Counts& counts, const PeopleSource& source,
                 QStringList& reasons)
{
    std::map<std::tuple<QString, double, double>, std::vector<int>> groups;
    for (int row = 0; row < names.size(); ++row) {
        const Shapes& shapes = records.shapes[row];
        if (names[row].isEmpty() || counts[row].value_or(0) <= 0 || shapes.isEmpty())
            continue;
        const Point at = !shapes.points.empty()  ? shapes.points[0]
                         : !shapes.lines.empty() ? shapes.lines[0][0]
                                                 : boundsOf(shapes.polygons[0][0]).centre();
        groups[{names[row], at.x, at.y}].push_back(row);
    }
    const RepeatJudge judge(records, counts, source);
    for (const auto& [place, rows] : groups) {
        if (rows.size() == 1)
            continue;
        const std::vector<int> kept = judge.rowsThatCount(rows, std::get<0>(place));
        for (const int row : rows)
            if (std::ranges::find(kept, row) == kept.end())
                reasons[row] = FileText::tr("Another row for the same place counts its people.");
    }
}

} // namespace

QStringList rowsCountedTwice(const Records& records, const QStringList& names, const Counts& counts,
                             const PeopleSource& source)
{
    QStringList reasons(names.size());
    markRepeats(records, names, counts, source, reasons);
    const QString isTotal = FileText::tr("It is a total of other rows.");
    constexpr int mostRowsToLookUp = 50'000;
    for (int row = 0; row < names.size() && names.size() < mostRowsToLookUp; ++row)
        if (const Phrase name(names[row]);
            reasons[row].isEmpty() && name.has("total") && counts[row] &&
            (sumsItsNeighbours(row, counts, reasons) || (name.is("total") && name.fit("total") > 4)))
            reasons[row] = isTotal;
    // Under any name, a row is the total when it has exactly half of all the people in a table of some length.
    double sum = 0;
    int counted = 0;
    for (int row = 0; row < names.size(); ++row) {
        sum += reasons[row].isEmpty() ? counts[row].value_or(0) : 0;
        counted += reasons[row].isEmpty() && counts[row] > 0 ? 1 : 0;
    }
    for (int row = 0; row < names.size() && counted > 4; ++row)
        if (reasons[row].isEmpty() && counts[row] == sum / 2 && (row == 0 || row == names.size() - 1))
            reasons[row] = isTotal;
    return reasons;
}

} // namespace roadmend
