#pragma once

#include "core/formats/tables/Table.h"
#include "core/importing/roads/RoadSource.h"

namespace roadmend {

/// Some of a layer's lines, to judge its fields by.
struct RoadSample {
    Table table;
    /// One for each row, in any unit.
    std::vector<double> lengths;
    bool isOpenStreetMap = false;
};

/// Fills in the fields that are unset, by their names and their values.
void guessRoadFields(RoadFields& fields, const RoadSample& sample);
/// The share of the lines that some field calls roads.
double shareCalledRoads(const RoadSample& sample);

} // namespace roadmend
