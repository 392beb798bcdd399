#pragma once

#include "core/scenario/Scenario.h"

namespace roadmend {

/// What is assumed about one kind of damage. For a kind that clears, the times are those until it does.
struct SiteKind {
    /// As in Site::kind.
    std::string name;
    Millis usualTime = 0;
    Millis shortestTime = 0;
    Millis longestTime = 0;
    Access access = Access::Impassable;
    /// With a volume, the time is this plus the volume's own. A pace of 0 means that the volume does not matter.
    Millis setUpTime = 0;
    double cubicMetresPerHour = 0;
    /// How many crews fit on a site with a long repair.
    int crewsWhenLarge = 1;

    bool operator==(const SiteKind&) const = default;
    Millis timeFor(double volume) const;
};

struct SiteCatalogue {
    std::vector<SiteKind> kinds;

    /// The starting values, which an authority replaces with its own.
    static SiteCatalogue standard();

    bool operator==(const SiteCatalogue&) const = default;
    /// Null for a kind that it does not have.
    const SiteKind* find(std::string_view name) const;
    /// Fills in what the site marks as assumed, from its kind and volume. With a kind that is not known, nothing
    /// changes.
    void resolve(Site& site) const;
};

} // namespace roadmend
