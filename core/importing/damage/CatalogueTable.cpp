#include "core/importing/damage/CatalogueTable.h"

#include "core/formats/AtomicFile.h"
#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Durations.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/importing/Records.h"
#include "core/importing/damage/DamageImport.h"
#include "core/importing/damage/DamageWords.h"

#include <QLocale>

namespace roadmend {
namespace {

constexpr std::array catalogueColumns{"kind",   "usual_h",  "shortest_h", "longest_h",
                                      "access", "set_up_h", "m3_per_h",   "crews"};

/// The heading of one of these columns, or nothing. That of a time may give another unit, as in "Longest (days)".
QString headingOf(const QStringList& header, const QString& column)
{
    const QString stem = foldName(column.endsWith("_h") && column != "m3_per_h" ? column.chopped(2) : column);
    QString found;
    for (const QString& heading : header) {
        const QString name = foldName(heading);
        if (name == foldName(column))
            return heading;
        if (found.isEmpty() && column.endsWith("_h") && name.startsWith(stem) &&
            (name == stem || name == stem + "time" || secondsPerUnitOf(heading)))
            found = heading;
    }
    return found;
}

class CatalogueRow {
public:
    CatalogueRow(const Table& table, const TableRow& row, const QString& path)
        : m_table(table), m_row(row), m_path(path)
    {
    }

    SiteKind read() const
    {
        QString name = cell("kind");
        if (name.startsWith('\''))
            name.remove(0, 1);
        if (m_table.overflows(m_row))
            fail(tooManyCells());
        if (name.isEmpty())
            fail(FileText::tr("It needs a kind."));
        const SiteCatalogue standard = SiteCatalogue::standard();
        const SiteKind* known = standard.find(name.toLower().toStdString());
        SiteKind kind = known ? *known : SiteKind{name.toStdString()};
        if (cell("usual_h").isEmpty())
            fail(FileText::tr("It needs the usual number of hours."));
        kind.usualTime = time("usual_h", 0);
        kind.shortestTime = time("shortest_h", known ? std::min(kind.shortestTime, kind.usualTime) : kind.usualTime);
        kind.longestTime = time("longest_h", std::max(kind.longestTime, kind.usualTime));
        if (kind.shortestTime > kind.usualTime || kind.longestTime < kind.usualTime)
            fail(FileText::tr("The usual time must lie between the shortest and the longest."));
        if (!cell("access").isEmpty() && !accessIn(cell("access")))
            fail(FileText::tr("The access must be bypassable, impassable, destroyed or clears."));
        kind.access = accessIn(cell("access")).value_or(kind.access);
        kind.setUpTime = time("set_up_h", kind.setUpTime);
        kind.cubicMetresPerHour =
            number("m3_per_h", parseNumber(cell("m3_per_h")), 0, 1e6).value_or(kind.cubicMetresPerHour);
        kind.crewsWhenLarge = static_cast<int>(
            number("crews", parseNumber(cell("crews")), 1, limits::crews).value_or(kind.crewsWhenLarge));
        return kind;
    }

    [[noreturn]] void fail(const QString& cause) const
    {
        throw FileError(FileText::tr("Row %2 of the catalogue %1 cannot be used. %3")
                            .arg(shownPath(m_path), QString::number(m_row.number), cause));
    }

private:
    QString cell(const char* column) const
    {
        const QString heading = headingOf(m_table.header, column);
        const QString text = heading.isEmpty() ? QString() : m_row.cells.value(m_table.header.indexOf(heading));
        return meansNothing(text) ? QString() : text;
    }

    std::optional<double> number(const char* column, std::optional<double> value, double least, double most) const
    {
        if (!cell(column).isEmpty() && !(value >= least && value <= most))
            fail(FileText::tr("“%1” is not a possible value of %2.").arg(cell(column).left(40), column));
        // The point is this table's own decimal mark, but a comma may be either. So may the point in a pace that ends
        // in a zero, which the table itself never writes.
        const bool isRoundPace = qstrcmp(column, "m3_per_h") == 0 && cell(column).endsWith('0');
        if ((cell(column).contains(',') || isRoundPace) && isAmbiguousNumber(cell(column)))
            fail(FileText::tr("“%1” may have thousands or decimals. Write it as 1200 or as 1.2.").arg(cell(column)));
        return value;
    }

    Millis time(const char* column, Millis otherwise) const
    {
        const double unit = secondsPerUnitOf(headingOf(m_table.header, column)).value_or(3600);
        const std::optional<double> seconds = number(column, parseDuration(cell(column), unit), 0, limits::seconds);
        return seconds ? fromSeconds(*seconds) : otherwise;
    }

    const Table& m_table;
    const TableRow& m_row;
    const QString& m_path;
};

/// The headings of the columns that hold something and are none of the catalogue's.
QStringList unusedColumns(const Table& table)
{
    std::vector<bool> isUsed(table.header.size());
    for (const char* column : catalogueColumns)
        if (const QString heading = headingOf(table.header, column); !heading.isEmpty())
            isUsed[table.header.indexOf(heading)] = true;
    QStringList unused;
    for (qsizetype index = 0; index < table.header.size(); ++index) {
        const auto isFilled = [index](const TableRow& row) { return !meansNothing(row.cells.value(index)); };
        if (!isUsed[index] && std::ranges::any_of(table.rows, isFilled))
            unused << table.header[index];
    }
    return unused;
}

} // namespace

ImportedCatalogue readCatalogueTable(const QString& path)
{
    constexpr std::array meanings{"column.kind", "column.access"};
    const Table table = readTables(path, {}, {}, meanings).front();
    QStringList known;
    for (const char* column : catalogueColumns)
        known.append(column);
    if (headingOf(table.header, "kind").isEmpty() || headingOf(table.header, "usual_h").isEmpty())
        throw FileError(FileText::tr("%1 is not a catalogue of kinds. Its columns must be: %2. It has: %3.")
                            .arg(shownPath(path), known.join(", "), firstFew(table.header, 20)));
    SiteCatalogue catalogue;
    for (const TableRow& row : table.rows) {
        const CatalogueRow reader(table, row, path);
        SiteKind kind = reader.read();
        if (catalogue.find(kind.name))
            reader.fail(FileText::tr("An earlier row has the same kind."));
        catalogue.kinds.push_back(std::move(kind));
    }
    QStringList warnings;
    if (const QStringList unused = unusedColumns(table); !unused.isEmpty())
        warnings << FileText::tr(
                        "These columns of the catalogue %1 are not used: %2. To use one, name it as one of: %3.")
                        .arg(shownPath(path), firstFew(unused, 20), known.join(", "));
    return {catalogue, warnings};
}

void writeCatalogueTable(const SiteCatalogue& catalogue, const QString& path)
{
    const auto number = [](double value) { return QString::number(value, 'f', QLocale::FloatingPointShortest); };
    QStringList lines{QStringList(catalogueColumns.begin(), catalogueColumns.end()).join(',')};
    for (const SiteKind& kind : catalogue.kinds) {
        QString name = QString::fromStdString(kind.name).replace('"', "\"\"");
        // A spreadsheet would take it for a formula.
        if (!name.isEmpty() && QStringLiteral("=+-@'").contains(name.front()))
            name.prepend('\'');
        lines.append(QStringList{'"' + name + '"', number(toHours(kind.usualTime)), number(toHours(kind.shortestTime)),
                                 number(toHours(kind.longestTime)), accessWords[static_cast<int>(kind.access)],
                                 number(toHours(kind.setUpTime)), number(kind.cubicMetresPerHour),
                                 QString::number(kind.crewsWhenLarge)}
                         .join(','));
    }
    writeWholeFile(path, "\xef\xbb\xbf" + (lines.join("\r\n") + "\r\n").toUtf8());
}

} // namespace roadmend
