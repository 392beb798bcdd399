#pragma once

#include "core/planning/rules/JoinedParts.h"
#include "core/planning/run/Candidate.h"
#include "core/planning/run/Random.h"
#include "core/planning/search/repairs/PartPaths.h"

#include <functional>

namespace roadmend {

/// A set of crossings to repair, with the water that it relies on, and ways to make it whole. Order and crews are not
/// its concern. Only pinned repairs are forced: any set will do that joins the required parts, fits the budget and lets
/// the crews through to their repairs and home.
class LinkChoice {
public:
    /// How unwelcome a crossing is; 0 or more.
    using Weight = std::function<double(int crossing)>;

    explicit LinkChoice(const Problem& problem);

    const Problem& problem() const { return m_problem; }
    /// The pinned repairs are always added.
    void assign(std::span<const int> crossings);
    void add(int crossing);
    /// Does nothing to a pinned repair.
    void remove(int crossing);
    bool has(int crossing) const { return m_has[crossing] != 0; }
    const std::vector<int>& crossings() const { return m_crossings; }
    /// Without the water.
    std::vector<int> repairs() const;
    double cost() const;
    bool fitsBudget() const;
    /// All water counts, whether it is chosen or not.
    Coverage coverage();

    /// Adds ways home from the places that are due and, for the objective People, from the parts with most people.
    /// They are a blend of the least work and the shortest chains of repairs. Like the next three, it ignores the
    /// budget.
    void joinUrgent(const Weight& weight);
    /// Adds the lightest chains that join all required parts.
    void joinRequired(const Weight& weight);
    /// Adds the lightest chains that get a crew to each chosen repair, and each crew home.
    void letCrewsThrough(const Weight& weight);
    /// Adds the crossing, and where it ends in the void the lightest chain on to somewhere that matters.
    void addShortCut(int crossing, const Weight& weight);
    /// Takes out the chains that lead from the crossing's ends to nothing.
    void dropDeadEndsAt(int crossing);
    void dropDeadEnds();
    void dropDeadWater();
    /// Takes out the repairs that no crew can get to, unless they are pinned.
    void dropUnreachable();
    /// Adds, again and again, the chain with the most people for its cost, give or take `noise`, while the budget
    /// lasts. The choice must let the crews through and fit the budget before.
    void joinWhatBudgetAllows(Random& random, double noise);

private:
    void findSets(bool withAllWater);
    void addPathTo(PartId goal);
    bool isDeadEnd(PartId part) const { return m_degree[part] == 1 && !m_matters[part]; }
    void dropDeadEndFrom(PartId part, bool onlyWater);
    /// Fills `m_access`, and leaves in `m_stuck` the chosen repairs that no crew can get to.
    void findAccess();
    bool addWayTo(int crossing, const Weight& weight, bool onlyEarlier);
    PartId bestBuy(Random& random, double noise, const std::vector<bool>& tooDear);
    bool buyPathTo(PartId goal, const Weight& price);

    const Problem& m_problem;
    /// Required parts, and those where crews start.
    std::vector<bool> m_matters;
    std::vector<PartId> m_required;
    std::vector<PartId> m_crewParts;
    std::vector<int> m_pinned;
    /// An order in which crews could open the restricted crossings, from 1; 0 for the others.
    std::vector<int> m_openingRank;
    /// Otherwise, joining the required parts is enough to let every crew through.
    bool m_crewsCanBeShutOut;

    std::vector<int> m_crossings;
    std::vector<char> m_has;
    std::vector<int> m_degree;
    JoinedParts m_sets;
    DisjointSets m_access;
    std::vector<int> m_stuck;
    PartPaths m_paths;
    std::vector<char> m_marks;
};

} // namespace roadmend
