#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

namespace roadmend {

/// SplitMix64. Unlike the standard distributions, it gives the same numbers on every platform.
class Random {
public:
    /// Each (seed, stream, step) starts an unrelated sequence, so work can be shared out among threads freely.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0, std::uint64_t step = 0) : m_state(seed)
    {
        m_state = next() + stream;
        m_state = next() + step;
        m_state = next();
    }

    std::uint64_t next()
    {
        std::uint64_t z = m_state += 0x9e3779b97f4a7c15;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return z ^ (z >> 31);
    }

    /// From 0 to `count` - 1.
    int below(std::size_t count) { return static_cast<int>(((next() >> 32) * count) >> 32); }
    /// Above 0 and below 1.
    double unit() { return (static_cast<double>(next() >> 12) + 0.5) * 0x1p-52; }
    bool chance(double probability) { return unit() < probability; }
    double exponential() { return -std::log(unit()); }
    /// A worsening that annealing takes less than once in 2,900 tries, and so is not worth a logarithm.
    static bool isHopeless(double worsening, double temperature) { return worsening > 8 * temperature; }
    /// The Metropolis criterion of simulated annealing.
    bool accepts(double worsening, double temperature)
    {
        return worsening <= 0 || (!isHopeless(worsening, temperature) && worsening <= temperature * exponential());
    }

    template <class Items>
    auto pick(const Items& items)
    {
        return items[below(items.size())];
    }

    template <class Items>
    void shuffle(Items& items)
    {
        for (std::size_t count = items.size(); count > 1; --count)
            std::swap(items[count - 1], items[below(count)]);
    }

    /// An index, with a chance in proportion to its weight.
    int roulette(std::span<const double> weights)
    {
        double total = 0;
        for (const double weight : weights)
            total += weight;
        double left = unit() * total;
        std::size_t index = 0;
        while (index + 1 < weights.size() && (left -= weights[index]) > 0)
            ++index;
        return static_cast<int>(index);
    }

private:
    std::uint64_t m_state;
};

} // namespace roadmend
