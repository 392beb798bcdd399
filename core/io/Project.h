#pragma once

#include "core/planning/Outcome.h"

#include <QStringList>

namespace roadmend {

class Projection;
struct RoadSource;
struct NetworkCheck;

/// Roads as they were read. Immutable, so threads share them.
struct Roads {
    /// The files and import settings, with every guess filled in.
    std::shared_ptr<const RoadSource> source;
    std::shared_ptr<const RoadNetwork> network;
    std::shared_ptr<const Projection> projection;
    std::shared_ptr<const NetworkCheck> check;
    QStringList warnings;
};

/// A plan that the planner has named and kept, with the scenario that it was made for.
struct KeptPlan {
    QString name;
    std::shared_ptr<const Result> result;

    bool operator==(const KeptPlan&) const = default;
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
struct Project {
    Roads roads;
    Scenario scenario;
    std::vector<KeptPlan> keptPlans;
    std::vector<BackgroundLayer> backgrounds;
    /// A JSON object of the top-level keys that this version does not read.
    QByteArray unknownKeys;
};

} // namespace roadmend
