#pragma once

#include "core/importing/Reading.h"
#include "core/network/RoadNetwork.h"

#include <QStringList>

#include <memory>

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
    Reading reading;
};

} // namespace roadmend
