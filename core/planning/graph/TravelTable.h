#pragma once

#include "core/network/Units.h"

#include <span>
#include <utility>
#include <vector>

// Baseline x86-64 has no vector minimum of 32-bit integers. ThreadSanitizer cannot start with cloned functions.
#if defined(__x86_64__) && defined(__ELF__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define ROADMEND_WIDE_VECTORS __attribute__((target_clones("avx2", "default")))
#else
#define ROADMEND_WIDE_VECTORS
#endif

namespace roadmend {

/// A node that routes are planned between: an end of a blocked link, a base or a crew's start.
using Terminal = int;

/// Milliseconds in 32 bits, which halves the tables and lets the compiler vectorise over them.
using TableTime = std::int32_t;
/// No way at all. Two of these can still be added.
constexpr TableTime noWay = (1 << 30) - 1;

constexpr TableTime toTable(Millis time)
{
    return time < noWay ? static_cast<TableTime>(time) : noWay;
}

/// Shortest travel times between terminals, the same in both directions.
class TravelTable {
public:
    explicit TravelTable(int size = 0) : m_size(size), m_times(static_cast<std::size_t>(size) * size, noWay) {}

    int size() const { return m_size; }
    Millis operator()(Terminal from, Terminal to) const { return row(from)[to]; }
    const TableTime* row(Terminal from) const { return m_times.data() + static_cast<std::size_t>(from) * m_size; }
    TableTime* row(Terminal from) { return m_times.data() + static_cast<std::size_t>(from) * m_size; }

private:
    int m_size;
    std::vector<TableTime> m_times;
};

/// best[i] = min(best[i], offset + times[i]): the inner loop of the exact method and of dense shortest paths.
void relaxRow(std::span<TableTime> best, const TableTime* times, TableTime offset);

} // namespace roadmend
