#pragma once

#include "core/importing/roads/RoadClasses.h"
#include "core/importing/roads/RoadLayers.h"

#include <unordered_map>

namespace roadmend {

/// Tells which features crews can drive, and keeps count of the others.
class WayFilter {
public:
    WayFilter(const RoadSource& source, RoadFacts& facts) : m_source(source), m_facts(facts) {}

    void startLayer(const RoadLayer& layer);
    /// Empty for a feature that is left out.
    std::optional<ClassMeaning> classOf(const OGRFeature& feature);
    QStringList warnings() const;

private:
    struct KnownValue {
        ClassMeaning meaning;
        /// Null for a value that changes nothing.
        RoadFacts::Value* tally = nullptr;
    };

    struct Column {
        QString name;
        int index = -1;
        std::unordered_map<std::string, KnownValue> values;
    };

    ClassMeaning classValue(const std::string& value);
    ClassMeaning otherValue(Column& column, const OGRFeature& feature);

    const RoadSource& m_source;
    RoadFacts& m_facts;
    Column m_class;
    std::array<Column, 2> m_others;
    int m_carway = -1;
    int m_restricted = -1;
    bool m_emptyIsNoRoad = false;
    int m_notForCars = 0;
};

} // namespace roadmend
