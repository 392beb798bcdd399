#pragma once

#include "core/event/EventLog.h"
#include "core/formats/json/JsonKeys.h"
#include "core/importing/roads/Roads.h"

namespace roadmend {

/// Reads the keys "facts" and "ways" of a file whose top level is `scenario`. Throws KeyError.
EventLog readLog(JsonKeys& keys, const Roads& roads, const Scenario& scenario);
/// Adds those keys, unless the log is empty.
void writeLog(const EventLog& log, const Roads& roads, QJsonObject& json);

/// Why the fact cannot stand, as a sentence.
QString causeOf(const BrokenLog& broken);

} // namespace roadmend
