#pragma once

#include "core/importing/roads/RoadSource.h"
#include "core/network/RoadNetwork.h"

namespace roadmend {

/// What a value of the road file says about a line, by the word lists.
enum class WayKind {
    Unknown,
    /// A road, with no word of its rank.
    AnyRoad,
    RankedRoad,
    Ferry,
    /// A path, a railway or a river.
    NoRoad,
    Unbuilt
};

struct ClassMeaning {
    RoadClass roadClass = RoadClass::Tertiary;
    /// In km/h; 0 for what cars cannot use.
    double speed = 0;
    WayKind kind = WayKind::Unknown;
    /// How many letters of the value the word covers.
    int letters = 0;
};

/// By the words alone, with no speed for an unknown class. The field's name matters for codes, such as FUNC_CLASS 2.
ClassMeaning meaningOfWords(const QString& field, const QString& value);
/// What a value of the class field stands for. The user's own speeds come first.
ClassMeaning meaningOfClass(const QString& field, const QString& value, const RoadSource& source, bool isOpenStreetMap);

} // namespace roadmend
