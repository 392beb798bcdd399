#pragma once

#include "core/planning/Replay.h"
#include "ui/cartography/MapStyle.h"

namespace roadmend {

class PartAreas;

/// What a map shows. It shares only immutable things, so a copy can be painted on any thread.
struct MapScene {
    std::shared_ptr<const Partition> partition;
    /// May be null. When it was made for another partition, its routes are drawn faded and without numbers.
    std::shared_ptr<const TimedPlan> plan;
    /// The areas of `partition`. When null, each painting works them out again.
    std::shared_ptr<const PartAreas> areas;
    const MapStyle* style = &MapStyle::light();
    /// The one crew whose route is drawn, or `none` for all.
    int onlyCrew = none;
    /// Shows where the crews are at this time, and what they have reopened by then.
    std::optional<Millis> moment;
    /// Gives each crew its own dashes.
    bool dashedRoutes = false;
    bool showRoutes = true;
    bool showParts = true;
    bool showZones = true;
    bool showPlaces = true;
    bool showRoadNumbers = true;
    bool showSites = true;
    /// For a detail map: the first of the one crew's steps that are drawn, and the one after the last.
    std::optional<std::pair<int, int>> approach;

    /// The result, if it is shown and was made for the partition.
    const TimedPlan* currentPlan() const
    {
        return showRoutes && plan && plan->partition == partition ? plan.get() : nullptr;
    }
};

} // namespace roadmend
