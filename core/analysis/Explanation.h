#pragma once

#include "core/planning/CheckedPlan.h"

namespace roadmend {

enum class WhyClosed { Destroyed, NoCrewCan, NoCrewReaches, Budget, NobodyRequired, OtherWay };
enum class WhyRepaired { Reconnects, Pinned, JoinsBases, Ordered, OnACrewsWay };
enum class WhyIdle { TooLate, NoWorkOfItsKind, CannotGetThere, NotNeeded };

/// What the last required part waits for.
struct Bottleneck {
    enum class Kind {
        None,
        NotReady, ///< Mostly for the time from which `sites`, which is one site, may be entered.
        Chain,    ///< Mostly for the repairs of `sites`, one after the other.
        Workload, ///< For its turn among the other repairs of `crew`.
    };

    Kind kind = Kind::None;
    PartId part = none;
    std::vector<int> sites;
    int crew = none;
    /// There is no way round the chain, no more crews fit on it, and it fills nearly all the time.
    bool moreCrewsGainLittle = false;
};

/// Why a plan is as it is. The plan must outlive it.
class Explanation {
public:
    explicit Explanation(const CheckedPlan& plan);

    /// The sites on the first way that opens to the part, from home outwards. Empty when none does.
    std::vector<int> chainTo(PartId part) const;
    /// The parts whose chain holds the site.
    std::vector<PartId> waitingFor(int site) const;
    /// For a site that never opens.
    WhyClosed whyClosed(int site) const;
    /// For a site that the plan repairs: the first reason that holds.
    WhyRepaired whyRepaired(int site) const;
    /// For a crew that neither repairs nor helps.
    WhyIdle whyIdle(int crew) const;
    Bottleneck bottleneck() const;

private:
    bool isOnlyWay(int site, PartId part) const;
    bool isFullyManned(int site) const;

    const CheckedPlan& m_plan;
    const Partition& m_partition;
    /// For each part, the last site of its chain and the part before that.
    std::vector<std::pair<int, PartId>> m_wayIn;
    /// The reconnected parts, each after the one before it.
    std::vector<PartId> m_outwards;
};

} // namespace roadmend
