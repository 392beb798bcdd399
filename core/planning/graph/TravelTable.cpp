#include "core/planning/graph/TravelTable.h"

#include <algorithm>

namespace roadmend {

// Baseline x86-64 has no vector minimum of 32-bit integers. ThreadSanitizer cannot start with cloned functions.
#if defined(__x86_64__) && defined(__ELF__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
__attribute__((target_clones("avx2", "default")))
#endif
void relaxRow(std::span<TableTime> best, const TableTime* times, TableTime offset)
{
    for (std::size_t i = 0; i < best.size(); ++i)
        best[i] = std::min(best[i], offset + times[i]);
}

} // namespace roadmend
