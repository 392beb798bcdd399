#pragma once

#include "core/event/EventState.h"

namespace roadmend {

/// What the planner's edits say: the facts, dated the scenario's time 0, that make the log's state the scenario.
/// Everything in the scenario must have an id.
std::vector<Fact> factsInEdits(EventState state, const Scenario& scenario, const RoadNetwork& network);

/// Gives ids to all that has none. New damage where a site has reopened is that site, closed again.
void identify(Scenario& scenario, const EventLog& log);

} // namespace roadmend
