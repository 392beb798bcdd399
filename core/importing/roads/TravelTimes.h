#pragma once

#include "core/importing/roads/LineReader.h"

namespace roadmend {

/// Settles the unit of a time field that was only guessed, by the speed that it implies, or gives the field up.
void judgeGuessedTimeField(RoadSource& source, std::span<const Link> lines, std::span<const Pace> paces);

/// Gives each measured line its travel time, and says how many needed their class's speed.
QStringList setTravelTimes(std::span<Link> lines, std::span<const Pace> paces, const RoadSource& source,
                           const RoadFacts& facts);

} // namespace roadmend
