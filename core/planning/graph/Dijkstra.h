#pragma once

#include "core/network/Units.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

namespace roadmend {

/// The labels and the queue of Dijkstra's algorithm, and with estimates of A*. The caller relaxes the edges of each
/// vertex that next() gives, so costs may depend on the time of arrival. Most searches end after a few steps, so only
/// what one has touched is reset; Boost.Graph resets every vertex and stops only by an exception.
template <class Cost, class Via = int>
class Dijkstra {
public:
    explicit Dijkstra(int vertexCount) : m_costs(vertexCount, unreached), m_labels(vertexCount) {}

    static constexpr Cost unreached = std::is_integral_v<Cost> ? never : std::numeric_limits<Cost>::infinity();

    void clear()
    {
        for (const int vertex : m_reached) {
            m_costs[vertex] = unreached;
            m_labels[vertex] = {};
        }
        m_reached.clear();
        m_queue.clear();
    }

    /// `estimate` must not be more than the cost from the vertex on.
    void reach(int vertex, Cost cost, Via via, Cost estimate = 0)
    {
        if (cost >= m_costs[vertex])
            return;
        if (std::exchange(m_costs[vertex], cost) == unreached)
            m_reached.push_back(vertex);
        m_labels[vertex] = {via, false};
        m_queue.emplace_back(cost + estimate, vertex);
        std::ranges::push_heap(m_queue, std::greater{});
    }

    /// Settles the nearest open vertex; `none` when none is left whose cost and estimate are below `limit`.
    int next(Cost limit = unreached)
    {
        while (!m_queue.empty() && m_queue.front().first < limit) {
            std::ranges::pop_heap(m_queue, std::greater{});
            const int vertex = m_queue.back().second;
            m_queue.pop_back();
            if (!std::exchange(m_labels[vertex].isSettled, true))
                return vertex;
        }
        return none;
    }

    const std::vector<Cost>& costs() const { return m_costs; }
    const Via& via(int vertex) const { return m_labels[vertex].via; }
    bool isSettled(int vertex) const { return m_labels[vertex].isSettled; }
    const std::vector<int>& reached() const { return m_reached; }

private:
    struct Label {
        Via via{};
        bool isSettled = false;
    };

    std::vector<Cost> m_costs;
    std::vector<Label> m_labels;
    std::vector<int> m_reached;
    std::vector<std::pair<Cost, int>> m_queue;
};

} // namespace roadmend
