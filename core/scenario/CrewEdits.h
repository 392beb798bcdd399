#pragma once

#include "core/scenario/Partition.h"

namespace roadmend {

// A `partition` here is that of the scenario before the edit.

/// How crews are added. Each gets the usual hours, and the first name that is free.
struct NewCrews {
    std::string (*nameOf)(int number);
    /// In the whole scenario.
    int most;
};

/// The nearest junction or, where a site lies between, the nearest point of the road.
Point basePointNear(const Partition& partition, Point at);
/// The crews of each base, in the order of their first crews.
std::vector<std::vector<int>> crewsByBase(const Partition& partition);
std::vector<int> crewsAtBaseOf(const Partition& partition, int crew);

/// Adds a base with one crew at basePointNear(), unless one is there. Returns its first crew, or `none`.
int addBase(Scenario& scenario, const Partition& partition, Point at, const NewCrews& added);
/// Moves these crews' base to basePointNear().
void moveBase(Scenario& scenario, const Partition& partition, Point at, const std::vector<int>& crews);
/// With no name, the base is named for the place there again.
void nameBase(Scenario& scenario, const std::vector<int>& crews, const std::string& name);
/// `there` are the crews of one base. At least the first stays.
void setCrewCount(Scenario& scenario, std::vector<int> there, int count, const NewCrews& added);
void removeCrews(Scenario& scenario, std::vector<int> crews);

} // namespace roadmend
