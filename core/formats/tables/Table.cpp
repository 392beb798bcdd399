#include "core/formats/tables/Table.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/tables/Csv.h"
#include "core/formats/text/CodePage.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/vector/Archive.h"

#include <QFileInfo>

#include <ogrsf_frmts.h>

namespace roadmend {
namespace {

constexpr std::size_t deepestHeader = 30;

int knownNamesIn(const TableRow& row, const QByteArray& likelyNames)
{
    return static_cast<int>(std::ranges::count_if(
        row.cells.mid(0, 200), [&](const QString& cell) { return !guessName({cell}, likelyNames).isEmpty(); }));
}

/// The position of the header, and how many of its names are known.
std::pair<std::size_t, int> findHeader(const std::vector<TableRow>& rows, const QByteArray& likelyNames)
{
    std::size_t best = 0;
    std::pair<int, qsizetype> bestMerit{-1, 0};
    for (std::size_t index = 0; index < std::min(rows.size(), deepestHeader); ++index) {
        // A title fills fewer cells than the header; a row of data fills no more.
        const std::pair merit(knownNamesIn(rows[index], likelyNames),
                              rows[index].cells.size() - rows[index].cells.count(QString()));
        if (merit > bestMerit) {
            bestMerit = merit;
            best = index;
        }
    }
    return {best, bestMerit.first};
}

void readWorkbook(Table& table, const QString& path, const QByteArray& likelyNames)
{
    listZip(path, limits::unzippedWorkbookBytes);
    const CPLConfigOptionSetter noHeaders("OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter allText("OGR_XLSX_FIELD_TYPES", "STRING", false);
    const GdalErrors errors;
    const std::array<const char*, 2> drivers{"XLSX", nullptr};
    const GDALDatasetUniquePtr workbook(GDALDataset::Open(qUtf8Printable(path), GDAL_OF_VECTOR, drivers.data()));
    if (!workbook)
        throw FileError(
            FileText::tr("%1 is not a workbook that Roadmend reads. Save it as XLSX or CSV.").arg(shownPath(path)));
    const QString wanted = std::exchange(table.sheet, {});
    int bestKnown = -2;
    for (OGRLayer* sheet : workbook->GetLayers()) {
        table.sheets.append(QString::fromUtf8(sheet->GetName()));
        if (!wanted.isEmpty() && table.sheets.back() != wanted)
            continue;
        std::vector<TableRow> rows;
        for (const auto& feature : sheet) {
            TableRow row{static_cast<int>(feature->GetFID())};
            for (int column = 0; column < feature->GetFieldCount(); ++column)
                row.cells.append(QString::fromUtf8(feature->GetFieldAsString(column)));
            appendRow(rows, std::move(row));
        }
        if (const int known = findHeader(rows, likelyNames).second; known > bestKnown) {
            bestKnown = known;
            table.rows = std::move(rows);
            table.sheet = table.sheets.back();
        }
    }
    errors.throwIfDamaged(path);
    if (table.sheet.isEmpty() && !wanted.isEmpty())
        throw FileError(FileText::tr("%1 has no sheet “%2”. Choose one of: %3.")
                            .arg(shownPath(path), wanted, firstFew(table.sheets)));
    if (wanted.isEmpty() && table.sheets.size() > 1)
        table.warnings.append(
            FileText::tr("Of the sheets in %1, only “%2” is read.").arg(QFileInfo(path).fileName(), table.sheet));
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
    table.encoding = guessEncoding(bytes);
    table.warnings.append(
        FileText::tr("The text in %1 is read as %2, which is a guess. If names look wrong, choose another encoding.")
            .arg(QFileInfo(path).fileName(), table.encoding));
    return decodeText(bytes, table.encoding);
}

void takeHeader(Table& table, const QByteArray& likelyNames)
{
    const auto [position, known] = findHeader(table.rows, likelyNames);
    QStringList header = table.rows[position].cells;
    const bool isData =
        known == 0 && std::ranges::any_of(header, [](const QString& cell) { return parseNumber(cell).has_value(); });
    table.rows.erase(table.rows.begin(), table.rows.begin() + static_cast<std::ptrdiff_t>(isData ? 0 : position + 1));
    if (isData)
        header.fill({});
    else
        std::erase_if(table.rows, [&](const TableRow& row) { return row.cells == header; });
    for (const QString& name : std::as_const(header))
        table.header.append(name.isEmpty() || table.header.contains(name)
                                ? FileText::tr("Column %1").arg(table.header.size() + 1)
                                : name);
}

} // namespace

QStringList Table::column(const QString& name) const
{
    const int index = indexOfName(header, name);
    QStringList cells;
    for (const TableRow& row : rows)
        cells.append(row.cells.value(index));
    return cells;
}

bool isTableFile(const QString& path)
{
    static const QStringList endings{"csv", "tsv", "txt", "tab", "psv", "xlsx", "xlsm", "xls", "ods"};
    return endings.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

Table readTable(const QString& path, const QString& sheet, const QString& encoding, const QByteArray& likelyNames)
{
    const QString local = checkedLocalPath(path);
    const QByteArray bytes = readWholeFile(local, limits::tableBytes);
    Table table{.sheet = sheet, .encoding = encoding, .isWorkbook = bytes.startsWith("PK\x03\x04")};
    if (table.isWorkbook)
        readWorkbook(table, local, likelyNames);
    else
        table.rows = parseCsv(decodeTable(table, bytes, path), path);
    if (!table.rows.empty())
        takeHeader(table, likelyNames);
    if (table.rows.empty())
        throw FileError(FileText::tr("%1 has no rows of data below its header.").arg(shownPath(path)));
    return table;
}

} // namespace roadmend
