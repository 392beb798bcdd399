#pragma once

#include "core/network/Units.h"

#include <algorithm>

namespace roadmend {

/// A soft maximum that stands in for the lexicographic ranking, as a sum over routes. A millisecond on the longest
/// route costs about 1, and the cost falls away exponentially on shorter ones, down to a small share that keeps them
/// short.
class SoftLongest {
public:
    SoftLongest() = default;
    SoftLongest(Millis longest, double softness, double share)
        : m_longest(longest), m_softness(softness), m_sharpness(1 / softness), m_share(share)
    {
    }

    double pressure(Millis time) const { return m_softness * urgency(time); }
    double cost(Millis time) const { return pressure(time) + m_share * static_cast<double>(time); }
    /// The cost is convex, so slope times change never overstates a change in cost.
    double slope(Millis time) const { return urgency(time) + m_share; }

private:
    double urgency(Millis time) const
    {
        // Growing only linearly far above the longest route keeps costs finite and still in order.
        constexpr double steepest = 20;
        const double excess = static_cast<double>(time - m_longest) * m_sharpness;
        return excess < steepest ? std::exp(std::max(excess, -steepest)) : std::exp(steepest) * (1 + excess - steepest);
    }

    Millis m_longest = 0;
    double m_softness = 1;
    double m_sharpness = 1;
    double m_share = 0;
};

/// The value that falls geometrically from `hot` to `cold` as `cooled` goes from 0 to 1.
inline double cool(double hot, double cold, double cooled)
{
    return hot * std::pow(cold / hot, cooled);
}

} // namespace roadmend
