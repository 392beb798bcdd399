#pragma once

#include "core/planning/graph/Problem.h"
#include "core/planning/proof/CrewSplit.h"
#include "core/planning/run/Candidate.h"

namespace roadmend {

/// The exact method for crews that only have to visit parts. Dynamic programming over sets of parts, in the manner of
/// Held and Karp, gives the best tour through each set. A second pass finds the split into sets with the least times.
class ExactTours {
public:
    /// Beyond this, time and memory, which double with each part, are out of proportion.
    static constexpr int mostParts = 20;

    /// Whether the whole problem is of this kind, and small enough.
    static bool canProve(const Problem& problem);
    /// Takes in every part that matters.
    ExactTours(const Problem& problem, std::function<bool()> mustStop);
    /// Only visits `parts`, which relaxes any problem.
    ExactTours(const Problem& problem, std::vector<PartId> parts, std::function<bool()> mustStop);

    /// Lowers the first `ranks` of a known plan's times to their optimum. False when it gave up.
    bool optimise(std::vector<Millis>& times, int ranks);
    /// After optimise(): the terminals of the routes, or nothing when the known plan was optimal.
    std::optional<Stops> betterTours() const;

private:
    TourGraph graphFor(int crew) const;

    const Problem& m_problem;
    std::function<bool()> m_mustStop;
    std::vector<PartId> m_parts;
    bool m_joinsHomes = false;
    std::vector<Terminal> m_stops;
    std::vector<std::vector<int>> m_crewsOfKind;
    GroupsToShare m_split;
    std::optional<std::vector<Share>> m_shares;
};

} // namespace roadmend
