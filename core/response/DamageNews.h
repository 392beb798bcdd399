#pragma once

#include "core/event/EventLog.h"

namespace roadmend {

/// What a newer list of damage says about one stretch of road.
struct SiteNews {
    enum class Kind {
        New,
        Changed,
        Reopened,    ///< The list says that the known site is open.
        ClosedAgain, ///< The log has it repaired, yet the list has it closed.
        NotListed,
        Same,
    };

    Kind kind;
    /// An index into Scenario::sites, or `none`.
    int known = none;
    /// As it would stand in the scenario.
    Site site;
};

/// Matches a list's closed sites and open stretches to the known sites. A row with a time that the log has seen before
/// leaves the progress at its site alone. In the order of the kinds.
std::vector<SiteNews> damageNews(const Scenario& scenario, const EventLog& log, const RoadNetwork& network,
                                 const std::vector<Site>& closed, const std::vector<LinkStretch>& open);

/// Sites that are reopened or not listed are taken out.
void applyNews(Scenario& scenario, const RoadNetwork& network, std::span<const SiteNews> accepted);

} // namespace roadmend
