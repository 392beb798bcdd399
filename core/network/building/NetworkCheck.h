#pragma once

#include "core/network/RoadNetwork.h"

#include <optional>

namespace roadmend {

/// From a road's end to the nearest point of another road.
struct Gap {
    Point from;
    Point to;

    double metres() const { return distance(from, to); }
};

struct NearMiss {
    Gap gap;
    /// The length of the smaller of the two pieces that the gap keeps apart; 0 within one piece.
    double separatedMetres = 0;
};

/// What was done to the lines to make a network of them, and what still looks wrong.
struct NetworkCheck {
    /// The gaps that the tolerance closed, widest first.
    std::vector<Gap> joins;
    /// A point on each stretch that was in the file more than once.
    std::vector<Point> duplicates;
    /// Those that separate the most road come first.
    std::vector<NearMiss> nearMisses;
    /// A wider tolerance that would connect most of what near misses keep apart.
    std::optional<double> suggestedSnapMetres;
    /// The links that each line of the file became part of, sorted by the line's key.
    std::vector<std::pair<std::string, LinkId>> linksOfLineKeys;
};

/// Fills in the near misses and the suggested tolerance.
void findNearMisses(const RoadNetwork& network, double snapMetres, NetworkCheck& check);

} // namespace roadmend
