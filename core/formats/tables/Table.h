#pragma once

#include <QStringList>

#include <span>
#include <vector>

namespace roadmend {

/// Keys of the word lists.
using Meanings = std::span<const char* const>;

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
    /// Its cells were split at a separator, so a row may have too many.
    bool isText = false;
    QStringList warnings;

    /// One cell for each row; all empty for an empty name.
    QStringList column(const QString& name) const;
    /// The same for rows spread evenly over the table, without the cells that say nothing.
    QStringList sample(const QString& name, int count = 400) const;
    /// True when a separator inside an unquoted value has pushed cells beyond the header.
    bool overflows(const TableRow& row) const { return isText && row.cells.size() > header.size(); }
};

/// Judged by the name's ending: CSV and its relatives, and workbooks.
bool isTableFile(const QString& path);

/// Reads a table as a spreadsheet saves it. The header is the row with most names of these `meanings`. An empty
/// `encoding` is guessed. With no `sheet`, it gives the sheet that fits best, followed by those with the same header.
/// Throws FileError.
std::vector<Table> readTables(const QString& path, const QString& sheet, const QString& encoding, Meanings meanings);

} // namespace roadmend
