#pragma once

#include "core/event/EventLog.h"
#include "core/network/Task.h"

namespace roadmend {

/// Something that a report made impossible or left open, and how it was settled. It names ids.
struct Correction {
    enum class Kind {
        CrewHeldUp,  ///< Its paper had the crew beyond the site by now, so it stands before it.
        CrewShutOut, ///< The crew cannot be at work on the site, so the work that is left is free for any crew.
        NoTimeGiven, ///< The site should be open by now and the report gives no time, so all of its time is left.
    };

    Kind kind;
    Millis at;
    int site;
    int crew = none;

    bool operator==(const Correction&) const = default;
};

/// Works out again what is assumed by the updates from the time `from` on: that between reports, the crews follow their
/// papers as far as the reports allow. An update whose assumed facts differ has them taken back and entered anew.
/// `start` is the clock of the event's start. Throws Cancelled.
std::vector<Correction> deriveAssumed(EventLog& log, Millis from, const std::shared_ptr<const RoadNetwork>& network,
                                      const EventClock& start, const Task& task = {});

/// The earliest time from which what is assumed can change when the fact is entered, or is taken back.
Millis reachOf(const EventLog& log, const Fact& fact, bool isTakenBack);

} // namespace roadmend
