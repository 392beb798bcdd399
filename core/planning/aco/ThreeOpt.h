#pragma once

#include "core/planning/aco/CompleteGraph.h"

#include <array>
#include <functional>

namespace roadmend {

/// 3-opt over all routes joined at the base, so that it also moves parts between crews. It keeps each part's
/// boundary node, and takes a change only when that improves the lexicographic ranking.
class ThreeOpt {
public:
    explicit ThreeOpt(const CompleteGraph& graph) : m_graph(graph), m_travel(graph.problem().travel) {}

    Candidate improve(const Stops& routes, const std::function<bool()>& mustStop);

private:
    /// Consecutive stops of the joined tour, as one move sees them.
    struct Stretch {
        /// The stops that connect to what comes before and after.
        Terminal first;
        Terminal last;
        /// The time from `first` to the first visit of the base; to `last` where there is none.
        Millis head;
        /// The time from the last visit of the base to `last`.
        Millis tail;
        bool passesBase;
    };
    /// The times of the at most three routes that a move cuts, longest first.
    using Cut = std::array<Millis, 3>;

    void index();
    Stops split(const std::vector<Terminal>& tour) const;
    Millis leg(Terminal from, Terminal to) const
    {
        return m_travel(from, to == m_graph.base() ? m_graph.finish() : to);
    }
    Stretch stretch(int from, int to) const;
    Stretch reversedStretch(int from, int to) const;
    void findNearbyCuts(int cut);
    bool improveAt(int cut);
    bool tryCuts(int i, int j, int k);
    bool beats(const Cut& before, int i, const Stretch& second, const Stretch& third, int k) const;
    bool apply(int i, int j, int k, int variant);

    const CompleteGraph& m_graph;
    const TravelTable& m_travel;
    /// Starts and ends with the base, which also stands between each two routes.
    std::vector<Terminal> m_tour;
    /// For each position: the driving time to it, and the nearest visits of the base at or before and at or after it.
    std::vector<Millis> m_driven;
    std::vector<int> m_baseBefore;
    std::vector<int> m_baseAfter;
    std::vector<int> m_nearby;
    Score m_score;
};

} // namespace roadmend
