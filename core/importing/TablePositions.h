#pragma once

#include "core/importing/Records.h"

namespace roadmend {

/// Gives a table's rows their shapes: from two columns of coordinates, one with both, or one of geometries. Columns
/// are found by their names, or else by landing near the roads. Writes its guesses to `file`, and does nothing to a
/// layer or where it finds none. Throws FileError and OpenQuestion.
void locateRows(Records& records, ImportFile& file, const Roads& roads, Reading& reading, QStringList& warnings);

} // namespace roadmend
