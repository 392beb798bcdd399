#pragma once

#include "core/scenario/Partition.h"

namespace roadmend::test {

/// What a random event may contain. Ties, zero times, parallel links and loops are always possible.
struct EventKind {
    int nodes = 6;
    int extraLinks = 3;
    int mostBlocked = 5;
    int mostCrews = 3;
    bool repairTimes = false;
    bool mixedAccess = false;
    bool severalBases = false;
    bool optionalParts = false;
    /// Crews that are late or away from base, and pinned repairs.
    bool underWay = false;
    bool budget = false;
    Objective objective = Objective::Time;
    /// Sites are stretches, and places and bases lie along links.
    bool sites = false;
    /// Shifts and rates.
    bool paces = false;
    bool crewKinds = false;
    /// Sites that clear, and others that are not ready at once.
    bool water = false;
    bool help = false;
    bool gateways = false;
    bool deadlines = false;
};

std::shared_ptr<const Partition> randomEvent(const EventKind& kind, unsigned seed);

/// The same network with an edited scenario.
template <class Edit>
std::shared_ptr<const Partition> edited(const Partition& partition, Edit edit)
{
    Scenario scenario = partition.scenario();
    edit(scenario);
    return std::make_shared<const Partition>(partition.sharedNetwork(), scenario);
}

} // namespace roadmend::test
