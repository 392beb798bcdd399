#include "core/formats/tables/Table.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/OtherFormats.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/tables/Csv.h"
#include "core/formats/tables/Header.h"
#include "core/formats/tables/Workbook.h"
#include "core/formats/text/CodePage.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"

#include <QFileInfo>

#include <algorithm>

namespace roadmend {
namespace {

std::vector<Table> tablesOfWorkbook(const QString& path, const QString& wanted, Meanings meanings)
{
    QStringList names;
    std::vector<Table> tables;
    std::pair<int, bool> bestMerit{-2, false};
    for (WorkbookSheet& sheet : readWorkbook(path)) {
        names.append(sheet.name);
        if (!wanted.isEmpty() && sheet.name != wanted)
            continue;
        Table table{.rows = std::move(sheet.rows), .sheet = sheet.name};
        const int known = takeHeader(table, meanings);
        const std::pair merit(table.rows.empty() ? -1 : known, !table.rows.empty());
        if (merit > bestMerit)
            tables.clear();
        if (tables.empty() || (table.header == tables.front().header && !table.rows.empty()))
            tables.push_back(std::move(table));
        bestMerit = std::max(bestMerit, merit);
    }
    if (tables.empty())
        throw FileError(
            FileText::tr("%1 has no sheet “%2”. Choose one of: %3.").arg(shownPath(path), wanted, firstFew(names)));
    QStringList read;
    for (Table& table : tables) {
        table.sheets = names;
        read.append(table.sheet);
    }
    if (wanted.isEmpty() && names.size() > read.size())
        tables.front().warnings.append(
            FileText::tr("Of the sheets in %1, only “%2” is read.").arg(QFileInfo(path).fileName(), firstFew(read)));
    return tables;
}

QString decodeTable(Table& table, const QByteArray& bytes, const QString& path)
{
    const std::optional<QString> unicode = decodeUnicode(bytes);
    if (!table.encoding.isEmpty() && !(unicode && bytes.contains('\0'))) {
        const QString standard = standardEncodingName(table.encoding);
        if (standard.isEmpty())
            throw FileError(
                FileText::tr("“%1” is not a known encoding. Choose one such as UTF-8 or CP1250.").arg(table.encoding));
        return decodeText(bytes, standard);
    }
    if (unicode)
        return *unicode;
    if (bytes.contains('\0'))
        throw FileError(FileText::tr("%1 is not a table in plain text. Save it as CSV or XLSX.").arg(shownPath(path)));
    table.encoding = settleEncoding(guessEncoding(bytes), path, table.warnings);
    return decodeText(bytes, table.encoding);
}

} // namespace

QStringList Table::column(const QString& name) const
{
    const int index = indexOfName(header, name);
    QStringList cells;
    cells.reserve(std::ssize(rows));
    for (const TableRow& row : rows)
        cells.append(row.cells.value(index));
    return cells;
}

QStringList Table::sample(const QString& name, int count) const
{
    const int index = indexOfName(header, name);
    QStringList cells;
    for (std::size_t row = 0; row < rows.size() && index >= 0; row += 1 + rows.size() / count)
        if (const QString cell = rows[row].cells.value(index); !meansNothing(cell))
            cells.append(cell);
    return cells;
}

bool isTableFile(const QString& path)
{
    static const QStringList endings{"csv", "tsv", "txt", "tab", "psv", "xlsx", "xlsm", "xls", "ods"};
    return endings.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

std::vector<Table> readTables(const QString& path, const QString& sheet, const QString& encoding, Meanings meanings)
{
    const QString local = checkedLocalPath(path);
    const QByteArray bytes = readWholeFile(local, limits::tableBytes);
    std::vector<Table> tables;
    if (isWorkbook(bytes)) {
        tables = tablesOfWorkbook(local, sheet, meanings);
    } else {
        refuseOtherFormats(local);
        Table& table = tables.emplace_back(Table{.encoding = encoding, .isText = true});
        table.rows = parseCsv(decodeTable(table, bytes, path), path);
        takeHeader(table, meanings);
    }
    if (tables.front().rows.empty())
        throw FileError(FileText::tr("%1 has no rows of data below its header.").arg(shownPath(path)));
    return tables;
}

} // namespace roadmend
