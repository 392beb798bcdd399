#pragma once

#include "core/formats/tables/Table.h"

namespace roadmend {

/// Takes the header out of the table's rows, with any title above it, and gives how many of its names have one of the
/// `meanings`. A heading that spans several columns is put before each of theirs: "Population Total".
int takeHeader(Table& table, Meanings meanings);

} // namespace roadmend
