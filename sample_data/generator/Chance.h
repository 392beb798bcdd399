#pragma once

#include "core/network/Geometry.h"
#include "core/network/building/StableHash.h"

namespace roadmend::samples {

/// Random numbers that are the same with every standard library.
class Chance {
public:
    explicit Chance(int seed) { m_state.add(seed); }

    double between(double low, double high)
    {
        m_state.add(1);
        return low + (high - low) * static_cast<double>(m_state.value() >> 11U) * 0x1p-53;
    }
    int below(std::size_t count) { return static_cast<int>(between(0, static_cast<double>(count))); }

private:
    StableHash m_state;
};

/// Smooth noise between -1 and 1, whose features are about `wavelength` apart.
inline double noise(Point at, double wavelength, int seed)
{
    // Turned, so that the lattices of several noises do not line up.
    const double x = (at.x * std::cos(seed) - at.y * std::sin(seed)) / wavelength;
    const double y = (at.x * std::sin(seed) + at.y * std::cos(seed)) / wavelength;
    const auto corner = [&](int right, int up) {
        const int column = static_cast<int>(std::floor(x)) + right;
        const int row = static_cast<int>(std::floor(y)) + up;
        return Chance((column * 1009 + row) * 211 + seed).between(-1, 1);
    };
    const auto ease = [](double value) {
        const double share = value - std::floor(value);
        return share * share * (3 - 2 * share);
    };
    return std::lerp(std::lerp(corner(0, 0), corner(1, 0), ease(x)), std::lerp(corner(0, 1), corner(1, 1), ease(x)),
                     ease(y));
}

} // namespace roadmend::samples
