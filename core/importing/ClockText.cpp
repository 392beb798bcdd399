#include "core/importing/ClockText.h"

#include "core/formats/FileText.h"

#include <QRegularExpression>
#include <QTimeZone>

#include <cmath>
#include <map>
#include <mutex>
#include <optional>

namespace roadmend {
namespace {

/// Takes "+02:00", "-0330" and "+9", also after "UTC", and "Z" or "UTC" alone.
std::optional<Millis> offsetIn(const QString& text)
{
    static const QRegularExpression form(R"(^(?:[Zz]|UTC|GMT|(?:UTC|GMT)?([+-])(0?\d|1[0-4]):?([0-5]\d)?)$)");
    const QRegularExpressionMatch parts = form.match(text);
    if (!parts.hasMatch())
        return std::nullopt;
    return (parts.captured(1) == u"-" ? -1 : 1) *
           (parts.captured(2).toInt() * oneHour + parts.captured(3).toInt() * oneMinute);
}

QString offsetText(Millis offset)
{
    return (offset < 0 ? u'-' : u'+') + QTime::fromMSecsSinceStartOfDay(std::abs(offset)).toString(u"HH:mm");
}

std::shared_ptr<const TimeZone> fixedZone(Millis offset)
{
    return std::make_shared<const TimeZone>(
        TimeZone{offset == 0 ? "UTC" : "UTC" + offsetText(offset).toStdString(), {{0, offset}}});
}

/// Null for an unknown name.
std::shared_ptr<const TimeZone> findZone(const QString& name)
{
    if (const std::optional<Millis> offset = offsetIn(name))
        return fixedZone(*offset);
    // Qt takes the name for a path. A rule after a comma is how TZ spells out a zone that has no name.
    static const QRegularExpression form(R"(^[A-Z][\w/+:-]*(,[\w/+:.-]+)*$)");
    static std::mutex mutex;
    static std::map<QString, std::shared_ptr<const TimeZone>> known;
    const std::scoped_lock lock(mutex);
    if (known.contains(name))
        return known[name];
    const QTimeZone rules = form.match(name).hasMatch() ? QTimeZone(name.toUtf8()) : QTimeZone();
    if (!rules.isValid())
        return nullptr;
    const QDateTime first = QDateTime::fromMSecsSinceEpoch(0, QTimeZone::utc());
    TimeZone zone{name.toStdString(), {{0, rules.offsetFromUtc(first) / 60 * oneMinute}}};
    // QTimeZone::transitions() stops where the database's list ends and its rule takes over.
    for (auto change = rules.nextTransition(first); change.atUtc.isValid() && change.atUtc.date().year() < 2100;
         change = rules.nextTransition(change.atUtc.addSecs(1)))
        zone.periods.push_back({change.atUtc.toMSecsSinceEpoch(), change.offsetFromUtc / 60 * oneMinute});
    // Qt takes any one word, such as "Prague", for a zone that keeps UTC.
    if (!name.contains('/') && zone.periods.size() == 1)
        return nullptr;
    return known[name] = std::make_shared<const TimeZone>(std::move(zone));
}

std::shared_ptr<const TimeZone> computerZone()
{
    const auto zone = findZone(QString::fromUtf8(QTimeZone::systemTimeZoneId()));
    return zone ? zone : fixedZone(QDateTime::currentDateTime().offsetFromUtc() / 60 * oneMinute);
}

struct WrittenTime {
    Millis wall;
    std::optional<Millis> offset;
};

WrittenTime writtenTime(const QString& text)
{
    static const QRegularExpression form(R"(^(\d{4})\D(\d\d)\D(\d\d))"
                                         R"((?:[Tt ](\d\d?)(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?(?:[.,]\d+)?)"
                                         R"(\s*([Zz+-].*)?)?$)");
    const QRegularExpressionMatch parts = form.match(text.trimmed());
    const auto number = [&parts](int index) { return parts.captured(index).toInt(); };
    const QDate date(number(1), number(2), number(3));
    const Millis time =
        number(4) * oneHour + number(5) * oneMinute + fromSeconds(parts.captured(6).replace(',', '.').toDouble());
    const std::optional<Millis> offset = offsetIn(parts.captured(7));
    if (!date.isValid() || time > oneDay || (!offset && !parts.captured(7).isEmpty()))
        throw ClockError(FileText::tr("“%1” is not a date and time. One is written like 2025-09-15T06:30, or "
                                      "2025-09-15T06:30+02:00 with its offset.")
                             .arg(text.left(60)));
    return {QDate(1970, 1, 1).daysTo(date) * oneDay + time, offset};
}

Millis timeOn(const EventClock& clock, const QString& text, QStringList* notes)
{
    const auto [wall, offset] = writtenTime(text);
    if (offset)
        return wall - *offset - clock.instant(0);
    const Millis time = clock.timeAt(wall);
    const auto offsetAt = [&clock](Millis each) { return clock.wallTime(each) - clock.instant(each); };
    const Millis putBack = offsetAt(time) - offsetAt(time + oneDay);
    const bool isSkipped = clock.wallTime(time) != wall;
    if (!isSkipped && (putBack <= 0 || clock.wallTime(time + putBack) != wall))
        return time;
    const QString cause = (isSkipped ? FileText::tr("%1 does not exist in %2, because the clocks go forward then.")
                                     : FileText::tr("%1 comes twice in %2, because the clocks go back then."))
                              .arg(text, QString::fromStdString(clock.zoneName())) +
                          ' ';
    const QString likely = QString::fromStdString(clock.isoTime(time));
    if (!notes)
        throw ClockError(cause + FileText::tr("Write %1 or %2.")
                                     .arg(likely, QString::fromStdString(clock.isoTime(
                                                      time + (isSkipped ? wall - clock.wallTime(time) : putBack)))));
    notes->append(cause + FileText::tr("It is taken as %1.").arg(likely));
    return time;
}

/// Invalid where the text is no date, or may be either of two.
QDate localDateIn(const QString& text, QDate near)
{
    for (const auto* form : {u"d.M.yyyy", u"d. M. yyyy", u"d MMM yyyy", u"d-MMM-yyyy", u"MMM d, yyyy"})
        if (const QDate date = QDate::fromString(text, form); date.isValid())
            return date;
    const QDate dayFirst = QDate::fromString(text, u"d/M/yyyy");
    const QDate monthFirst = QDate::fromString(text, u"M/d/yyyy");
    if (!dayFirst.isValid() || !monthFirst.isValid() || dayFirst == monthFirst)
        return dayFirst.isValid() ? dayFirst : monthFirst;
    // The two are at least 27 days apart.
    constexpr int nearDays = 7;
    for (const QDate date : {dayFirst, monthFirst})
        if (std::abs(date.daysTo(near)) <= nearDays)
            return date;
    return {};
}

/// Invalid for any other text.
QDateTime spreadsheetTime(const QString& cell, QDate near)
{
    static const QRegularExpression serial(R"(^[3-6]\d{4}[.,]\d+$)");
    if (serial.match(cell).hasMatch())
        return QDateTime(QDate(1899, 12, 30), QTime(0, 0), QTimeZone::utc())
            .addSecs(60 * std::llround(QString(cell).replace(',', '.').toDouble() * 24 * 60));
    static const QRegularExpression dateAndTime(R"(^(.+?),? (\d\d?:\d\d.*)$)");
    const QRegularExpressionMatch parts = dateAndTime.match(cell);
    for (const auto* form : {u"H:mm", u"H:mm:ss", u"h:mm AP", u"h:mm:ss AP"})
        if (const QTime time = QTime::fromString(parts.captured(2).toUpper(), form); time.isValid())
            return {localDateIn(parts.captured(1), near), time, QTimeZone::utc()};
    return {};
}

} // namespace

std::shared_ptr<const TimeZone> timeZoneNamed(const QString& name)
{
    if (auto zone = findZone(name.trimmed()))
        return zone;
    throw ClockError(FileText::tr("“%1” is not a time zone that this computer knows. Give a name such as "
                                  "Europe/Prague, or an offset such as +02:00.")
                         .arg(name.left(60)));
}

EventClock computerClock()
{
    return {computerZone(), QDateTime::currentMSecsSinceEpoch()};
}

EventClock clockStartingAt(const QString& isoText, const QString& zoneName, QStringList* notes)
{
    const auto [wall, offset] = writtenTime(isoText);
    auto zone = zoneName.isEmpty() ? computerZone() : timeZoneNamed(zoneName);
    if (zoneName.isEmpty() && offset && zone->offsetAt(wall - *offset) != *offset)
        zone = fixedZone(*offset);
    const EventClock epoch(std::move(zone), 0);
    return epoch.after(timeOn(epoch, isoText, notes));
}

Millis timeOnClock(const QString& text, const EventClock& clock)
{
    if (!clock.hasStart())
        throw ClockError(FileText::tr("The event has no start, so “%1” cannot be placed in it. Set the start first.")
                             .arg(text.left(60)));
    return timeOn(clock, text, nullptr);
}

Millis timeInCell(const QString& cell, const EventClock& clock)
{
    const QDateTime time =
        clock.hasStart() ? spreadsheetTime(cell.simplified(), wallDateTime(clock, 0).date()) : QDateTime();
    return timeOnClock(time.isValid() ? time.toString(u"yyyy-MM-dd HH:mm:ss") : cell, clock);
}

bool namesOffset(const QString& isoText)
{
    return writtenTime(isoText).offset.has_value();
}

QDateTime wallDateTime(const EventClock& clock, Millis time)
{
    return QDateTime::fromMSecsSinceEpoch(clock.wallTime(time), QTimeZone::utc());
}

} // namespace roadmend
