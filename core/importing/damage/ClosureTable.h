#pragma once

#include "core/importing/damage/DamageImport.h"

namespace roadmend {

/// Blocks the links that a table names by id or by coordinates. Throws FileError and Cancelled.
ImportedDamage readClosureTable(DamageSource& source, const Roads& roads, FileFacts& facts, const Task& task);

} // namespace roadmend
