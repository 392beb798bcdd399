#pragma once

#include "core/planning/CheckedPlan.h"
#include "core/response/Itinerary.h"
#include "core/scenario/SiteReport.h"

namespace roadmend {

/// The next word on a site, which what is assumed until then must agree with.
struct Hold {
    SiteReport::State state = SiteReport::State::UnderWay;
    /// Before 0 where there is no word.
    Millis at = -1;
    /// For one that is open: it opened just then, and not by then.
    bool isTimed = false;
};

/// What becomes of orders when each crew goes on as soon as it can.
struct Followed {
    struct Work {
        Millis opens = never;
        /// The repairer's share, and when it has only to drive through.
        Millis share = 0;
        Millis ends = never;
        /// From when a hold keeps the site closed.
        Millis heldFrom = never;
    };
    /// Where a crew is stuck, and since when.
    struct Stop {
        int site = none;
        Millis since = never;
    };

    /// A repair that is held ends `never`.
    std::vector<Route> routes;
    std::vector<Work> sites;
    std::vector<Stop> stops;
};

/// `holds` has one for each site, or is empty. Times are on the partition's clock.
Followed follow(const Partition& partition, const Orders& orders, Extent extent, std::span<const Hold> holds = {});

/// What is left of the orders at the partition's time 0, as a plan. Empty when that breaks a rule there.
std::optional<CheckedPlan> continuationOf(const Orders& orders, const std::shared_ptr<const Partition>& partition);

} // namespace roadmend
