#pragma once

#include "core/importing/roads/RoadSource.h"
#include "core/network/RoadNetwork.h"

namespace roadmend {

struct ClassMeaning {
    RoadClass roadClass = RoadClass::Tertiary;
    /// In km/h; 0 for what cars cannot use.
    double speed = 0;
};

/// What a value of the class field stands for, in OpenStreetMap's words, the US Census Bureau's codes or the
/// words of several languages. The user's own speeds come first.
ClassMeaning meaningOfClass(const QString& value, const RoadSource& source, bool isOpenStreetMap);

struct SpeedReading {
    /// In km/h; empty when the text gives no speed that can be believed.
    std::optional<double> speed;
    /// Words such as "CZ:urban", known or not, with the speed that each was taken for, or 0.
    QMap<QString, double> codes;
};

/// Reads "50", "30 mph", "CZ:urban" and lists such as "50;70", of which the lowest counts.
SpeedReading readSpeed(const QString& text, const RoadSource& source);

} // namespace roadmend
