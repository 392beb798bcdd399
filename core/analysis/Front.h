#pragma once

#include "core/network/Units.h"

#include <map>

namespace roadmend {

/// Keeps the items that no other beats in both time and delay.
template <class Item>
class Front {
public:
    struct Entry {
        double delay;
        Item item;
    };

    /// The same sum in another order differs in its last digits, and that is no gain.
    bool admits(Millis time, double delay) const
    {
        constexpr double rounding = 1e-12;
        const auto slower = m_entries.upper_bound(time);
        return slower == m_entries.begin() || delay < std::prev(slower)->second.delay * (1 - rounding);
    }

    void offer(Millis time, double delay, const Item& item)
    {
        if (!admits(time, delay))
            return;
        auto next = std::next(m_entries.insert_or_assign(time, Entry{delay, item}).first);
        while (next != m_entries.end() && !admits(next->first - 1, next->second.delay))
            next = m_entries.erase(next);
    }

    /// Fastest first.
    const std::map<Millis, Entry>& entries() const { return m_entries; }

private:
    std::map<Millis, Entry> m_entries;
};

} // namespace roadmend
