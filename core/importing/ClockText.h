#pragma once

#include "core/formats/FileError.h"
#include "core/scenario/EventClock.h"

#include <QDateTime>

namespace roadmend {

/// A time or a time zone cannot be read. The message gives the cause and the remedy, and the caller adds the place.
class ClockError : public FileError {
public:
    using FileError::FileError;
};

/// Its name is an IANA name or an offset, such as "UTC+02:00". Throws ClockError.
std::shared_ptr<const TimeZone> timeZoneNamed(const QString& name);
/// Time 0 is this moment, in this computer's zone.
EventClock computerClock();

/// Reads an ISO date and time, with or without an offset. With no `zoneName` the zone is the computer's, or the text's
/// own offset where that zone does not have it. Throws ClockError, also for a time that summer time skips or repeats;
/// given `notes`, it takes the likelier reading of such a time and says so there.
EventClock clockStartingAt(const QString& isoText, const QString& zoneName, QStringList* notes = nullptr);
/// Reads the same, as the time from the clock's time 0. Throws ClockError, also when the clock has no start.
Millis timeOnClock(const QString& text, const EventClock& clock);
/// The same for a table's cell, which may also be as a spreadsheet shows or stores it: "15.9.2025 6:30",
/// "9/15/2025 6:30 AM", "15 Sep 2025 06:30" or 45915.27. Of 3/4 and 4/3, only one within days of time 0 is taken.
Millis timeInCell(const QString& cell, const EventClock& clock);
bool namesOffset(const QString& isoText);

/// What the wall clock shows. It is labelled UTC, so that Qt does not convert it. Needs a start.
QDateTime wallDateTime(const EventClock& clock, Millis time);

} // namespace roadmend
