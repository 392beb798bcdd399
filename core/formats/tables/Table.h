#pragma once

#include <QStringList>

#include <vector>

namespace roadmend {

struct TableRow {
    /// As a spreadsheet or a text editor shows it, counting from 1.
    int number = 0;
    /// Trimmed. There may be fewer than the header has.
    QStringList cells;
};

struct Table {
    QStringList header;
    /// Those below the header, without empty rows and repeated headers.
    std::vector<TableRow> rows;
    QStringList sheets;
    QString sheet;
    /// Of a text file.
    QString encoding;
    /// A workbook stores numbers apart from how it shows them, so a point in one is always a decimal point.
    bool isWorkbook = false;
    QStringList warnings;

    /// One cell for each row; all empty for an empty name.
    QStringList column(const QString& name) const;
    /// True when a separator inside an unquoted value has pushed cells beyond the header.
    bool overflows(const TableRow& row) const { return row.cells.size() > header.size(); }
};

/// Judged by the name's ending: CSV and its relatives, and workbooks.
bool isTableFile(const QString& path);

/// Reads a table as a spreadsheet saves it. The header is the row that best fits `likelyNames`, which are patterns
/// as for guessName(). An empty `sheet` or `encoding` is guessed. Throws FileError.
Table readTable(const QString& path, const QString& sheet, const QString& encoding, const QByteArray& likelyNames);

} // namespace roadmend
