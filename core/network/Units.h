#pragma once

#include <cmath>
#include <cstdint>

namespace roadmend {

/// Whole milliseconds, so that sums are exact and plans compare the same everywhere.
using Millis = std::int64_t;

/// Later than any real time, yet safe to add to itself several times.
constexpr Millis never = Millis{1} << 59;
constexpr Millis oneSecond = 1000;
constexpr Millis oneMinute = 60 * oneSecond;
constexpr Millis oneHour = 60 * oneMinute;
constexpr Millis oneDay = 24 * oneHour;

inline Millis fromSeconds(double seconds)
{
    return std::llround(seconds * oneSecond);
}

constexpr double toSeconds(Millis time)
{
    return static_cast<double>(time) / oneSecond;
}

constexpr double toHours(Millis time)
{
    return static_cast<double>(time) / oneHour;
}

/// Positions in the network's arrays. They hold for one loaded network only; files use Link::key.
using NodeId = std::int32_t;
using LinkId = std::int32_t;
/// The value of any id or index that refers to nothing.
constexpr std::int32_t none = -1;

} // namespace roadmend
