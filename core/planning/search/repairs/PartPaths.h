#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// Lightest chains of crossings between parts. Most searches end after a step or two and weights are drawn on the
/// way, so only what a search touched is reset; Boost.Graph resets every vertex and stops only by an exception.
class PartPaths {
public:
    explicit PartPaths(const Problem& problem) : m_problem(problem), m_labels(problem.partCount) {}

    /// Returns the first part, in order of weight, for which isGoal(part) holds, or `none`.
    template <class Weight, class IsGoal>
    PartId search(std::span<const PartId> sources, const Weight& weight, const IsGoal& isGoal)
    {
        for (const PartId part : m_touched)
            m_labels[part] = {};
        m_touched.clear();
        m_queue.clear();
        for (const PartId source : sources)
            reach(source, 0, none);
        while (!m_queue.empty()) {
            std::ranges::pop_heap(m_queue, std::greater{});
            const PartId part = m_queue.back().second;
            m_queue.pop_back();
            if (std::exchange(m_labels[part].settled, true))
                continue;
            if (isGoal(part))
                return part;
            for (const ArcId arc : m_problem.exits[part])
                if (const PartId next = m_problem.partOf[m_problem.head(arc)]; !m_labels[next].settled)
                    reach(next, m_labels[part].weight + weight(crossingOf(arc)), arc);
        }
        return none;
    }

    /// The last arc on the way to the part; `none` for a source.
    ArcId arcInto(PartId part) const { return m_labels[part].arc; }

    template <class Visit>
    void forEachCrossingTo(PartId part, Visit visit) const
    {
        for (ArcId arc = arcInto(part); arc != none; arc = arcInto(m_problem.partOf[m_problem.tail(arc)]))
            visit(crossingOf(arc));
    }

private:
    struct Label {
        double weight = std::numeric_limits<double>::infinity();
        ArcId arc = none;
        bool settled = false;
    };

    void reach(PartId part, double weight, ArcId arc)
    {
        if (weight >= m_labels[part].weight)
            return;
        m_touched.push_back(part);
        m_labels[part] = {weight, arc};
        m_queue.emplace_back(weight, part);
        std::ranges::push_heap(m_queue, std::greater{});
    }

    const Problem& m_problem;
    std::vector<Label> m_labels;
    std::vector<PartId> m_touched;
    std::vector<std::pair<double, PartId>> m_queue;
};

} // namespace roadmend
