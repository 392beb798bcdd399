#pragma once

#include "core/event/EventLog.h"
#include "core/importing/roads/Roads.h"
#include "core/planning/Replay.h"

#include <QStringList>

namespace roadmend {

/// A plan that the planner has named and kept, with the scenario that it was made for.
struct KeptPlan {
    QString name;
    std::shared_ptr<const CheckedPlan> plan;

    bool operator==(const KeptPlan&) const = default;
};

/// A kept plan that does not hold on the present roads. It is saved as it was read, and tried again on opening.
struct StalePlan {
    QString name;
    /// Its entry in the file.
    QByteArray json;

    bool operator==(const StalePlan&) const = default;
};

struct BackgroundLayer {
    enum class Kind { File, Tiles };

    Kind kind = Kind::File;
    QString name;
    /// An absolute path, or an address with {z}, {x} and {y}.
    QString source;
    QString credit;
    /// Always false for tiles that were just read from a file: opening one must not reach the network.
    bool visible = true;

    bool operator==(const BackgroundLayer&) const = default;
};

/// All that a scenario file holds. Positions are on the map plane; the file has them in the roads' CRS.
struct ScenarioFile {
    Roads roads;
    Scenario scenario;
    std::vector<KeptPlan> keptPlans;
    std::vector<BackgroundLayer> backgrounds;
    /// A JSON object of the top-level keys that this version does not read.
    QByteArray unknownKeys;
    std::vector<StalePlan> stalePlans;
    /// The plan that was on show, if any. It may have been made for an earlier state of the scenario.
    std::shared_ptr<const CheckedPlan> plan;
    /// What the map showed; empty for all roads.
    std::optional<Box> view;
    EventLog log;
};

} // namespace roadmend
