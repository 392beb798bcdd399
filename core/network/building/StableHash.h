#pragma once

#include <cstdint>

namespace roadmend {

/// A hash that is the same on every machine and in every version, unlike std::hash, so files may hold it.
class StableHash {
public:
    void add(std::int64_t number)
    {
        // The finaliser of SplitMix64.
        m_value += static_cast<std::uint64_t>(number) + 0x9e3779b97f4a7c15U;
        m_value = (m_value ^ (m_value >> 30U)) * 0xbf58476d1ce4e5b9U;
        m_value = (m_value ^ (m_value >> 27U)) * 0x94d049bb133111ebU;
        m_value ^= m_value >> 31U;
    }

    std::uint64_t value() const { return m_value; }

private:
    std::uint64_t m_value = 0;
};

} // namespace roadmend
