#pragma once

#include "core/importing/roads/LineReader.h"

namespace roadmend {

/// Settles the unit of a time field that was only guessed, by the speed that it implies. Empty when none is likely.
std::optional<TimeUnit> judgeTimeUnit(std::span<const Link> lines, std::span<const LinePace> paces);
double secondsPer(TimeUnit unit);

/// Settles the unit of the speeds that name none, and converts them. Throws OpenQuestion.
void settleSpeedUnit(std::span<LinePace> paces, RoadSource& source, const QString& field, const Projection& projection,
                     QStringList& warnings);

/// Gives each measured line its travel time, and says what that rests on. The paces' times are in seconds by now.
QStringList setTravelTimes(std::span<Link> lines, std::span<const LinePace> paces, const RoadSource& source,
                           const RoadFacts& facts);

} // namespace roadmend
