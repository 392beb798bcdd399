#pragma once

#include "core/formats/FileError.h"
#include "core/formats/vector/VectorFile.h"
#include "core/importing/ImportFile.h"
#include "core/importing/roads/Roads.h"

namespace roadmend {

/// The rows of one sheet or the features of one layer, in one form, so that both are judged alike.
struct Records {
    Table table;
    /// One for each row, on the map plane. A table has none until locateRows().
    std::vector<Shapes> shapes;
    /// Of a table's rows that give a stretch by its two ends: the far end.
    std::vector<Shapes> ends;
    bool isLayer = false;
    /// Stored as numbers, so a point in them is a decimal point.
    QStringList numberFields;
    /// Those that gave the positions.
    QStringList positionFields;

    QString name() const { return table.sheet; }
};

struct WantedRecords {
    /// Of the columns that are looked for.
    Meanings meanings;
    std::initializer_list<GeometryKind> kinds;
    /// Picks among several layers; without it, all are read.
    std::function<bool(const VectorLayer&)> isLikely;
};

/// Reads the layer or sheet that `file` names, or else all that fit: at least one. Throws FileError and Cancelled.
std::vector<Records> readRecords(const ImportFile& file, const WantedRecords& wanted, const Roads& roads,
                                 FileFacts& facts, QStringList& warnings, const Task& task);

/// The reason for a row that Table::overflows().
QString tooManyCells();

} // namespace roadmend
