#include "core/planning/graph/TravelTable.h"

#include <algorithm>

namespace roadmend {

ROADMEND_WIDE_VECTORS void relaxRow(std::span<TableTime> best, const TableTime* times, TableTime offset)
{
    for (std::size_t i = 0; i < best.size(); ++i)
        best[i] = std::min(best[i], offset + times[i]);
}

} // namespace roadmend
