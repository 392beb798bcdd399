#pragma once

#include <numeric>
#include <vector>

namespace roadmend {

/// Union-find that can be copied and reset without allocating, which the search does millions of times.
class DisjointSets {
public:
    explicit DisjointSets(int count = 0) { reset(count); }

    void reset(int count)
    {
        m_parent.resize(count);
        std::iota(m_parent.begin(), m_parent.end(), 0);
    }

    /// The lowest member of the item's set.
    int find(int item)
    {
        while (m_parent[item] != item)
            item = m_parent[item] = m_parent[m_parent[item]];
        return item;
    }

    /// False when the two were in one set already.
    bool join(int a, int b)
    {
        a = find(a);
        b = find(b);
        if (a < b)
            m_parent[b] = a;
        else
            m_parent[a] = b;
        return a != b;
    }

private:
    std::vector<int> m_parent;
};

} // namespace roadmend
