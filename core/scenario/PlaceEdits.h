#pragma once

#include "core/scenario/Partition.h"

namespace roadmend {

enum class Priority { Usual, First, Deadline };

Priority priorityOf(const Place& place);
void givePriority(Place& place, Priority priority);
void removePlaces(Scenario& scenario, std::vector<int> places);
/// Scales the part's places to the people of `whole`, and gives its name to the main one. A part with none gets
/// `whole`.
void setPartPeople(Scenario& scenario, const Partition& partition, PartId id, const Place& whole);
/// Where `edited` has the first people and the goal is still the plain one, aims it at people, leaves out the empty
/// parts and returns true. If all those people are cut off, they are to be reconnected to a base.
bool aimAtFirstPeople(Scenario& edited, const Partition& before);

} // namespace roadmend
