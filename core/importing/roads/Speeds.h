#pragma once

#include "core/formats/geo/Projection.h"
#include "core/importing/roads/RoadSource.h"

namespace roadmend {

struct SpeedReading {
    /// In km/h; empty when the text gives no speed that can be believed.
    std::optional<double> speed;
    /// The text names no unit, so the speed is in that of the file.
    bool isBare = false;
    /// Words such as "CZ:urban", known or not, with the speed that each was taken for, or 0.
    QMap<QString, double> codes;
};

/// Reads "50", "30 mph", "CZ:urban", Overture's rules, and lists such as "50;70", of which the lowest counts.
SpeedReading readSpeed(const QString& text, const RoadSource& source);

/// The unit of speeds that name none, by where the roads lie and by the numbers. Throws OpenQuestion.
SpeedUnit judgeSpeedUnit(std::span<const double> speeds, std::optional<LonLat> place, const QString& field);

} // namespace roadmend
