#pragma once

#include "core/formats/tables/Table.h"
#include "core/scenario/Scenario.h"
#include "core/scenario/SiteCatalogue.h"

namespace roadmend {

enum class RoadState { Unknown, Open, Closed };

/// What a cell says about the road. The heading matters for yes and no, as under "closed" or "passable". A date of
/// reopening is judged at the clock's time 0, or today where it has no start.
RoadState stateIn(const QString& heading, const QString& cell, const EventClock& clock = {});
/// The kind of the catalogue that the text names, in any language of the word lists; empty for none.
std::string kindIn(const QString& text, const SiteCatalogue& catalogue);
std::optional<Access> accessIn(const QString& cell);

} // namespace roadmend
