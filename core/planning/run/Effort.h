#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>

namespace roadmend {

/// Counts work in units of about a nanosecond, so that a proof gives up at the same point on every machine.
class Effort {
public:
    Effort(double seconds, std::function<bool()> mustStop)
        : m_left(static_cast<std::int64_t>(seconds * 1e9)), m_mustStop(std::move(mustStop))
    {
    }

    void spend(std::int64_t units) { m_left -= units; }
    bool isSpent() const { return m_left < 0; }
    bool isOver() const { return isSpent() || m_mustStop(); }
    double secondsLeft() const { return std::max(0.0, static_cast<double>(m_left) / 1e9); }

private:
    std::int64_t m_left;
    std::function<bool()> m_mustStop;
};

} // namespace roadmend
