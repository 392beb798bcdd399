#include "ui/document/WorkingHours.h"

#include "core/scenario/EventClock.h"

#include <QRegularExpression>
#include <QTimeZone>

#include <map>

namespace roadmend {
namespace {

Millis withinDay(Millis time)
{
    return (time % oneDay + oneDay) % oneDay;
}

Millis timeOfDayAtStart(const Scenario& scenario)
{
    const EventClock clock(scenario.startsAt);
    return clock.hasStart() ? withinDay(clock.wallTime(0)) : 0;
}

} // namespace

WorkingHours WorkingHours::of(const Scenario& scenario, int crew)
{
    const std::optional<Shift>& shift = scenario.crews[crew].shift;
    return shift && shift->work < oneDay
               ? WorkingHours{withinDay(timeOfDayAtStart(scenario) + shift->start), shift->work}
               : WorkingHours();
}

WorkingHours WorkingHours::usual(const Scenario& scenario)
{
    std::map<std::pair<Millis, Millis>, int> uses;
    WorkingHours commonest;
    for (int crew = 0, most = 0; crew < std::ssize(scenario.crews); ++crew) {
        const WorkingHours hours = of(scenario, crew);
        if (const int count = ++uses[{hours.begin, hours.length}]; count > most) {
            most = count;
            commonest = hours;
        }
    }
    return commonest;
}

std::optional<WorkingHours> WorkingHours::parse(const QString& text)
{
    const QString typed = text.simplified();
    if (typed.isEmpty() || typed == u"24" || typed.compare(WorkingHours().text(), Qt::CaseInsensitive) == 0)
        return WorkingHours();
    // Nothing may follow the second time, so that "6 am to 6 pm" is refused and not misread.
    static const QRegularExpression pattern(
        R"(^([01]?\d|2[0-4])(?:[:.]([0-5]\d))? ?[^\d\s:.]+ ?([01]?\d|2[0-4])(?:[:.]([0-5]\d))?$)");
    const QRegularExpressionMatch match = pattern.match(typed);
    if (!match.hasMatch())
        return std::nullopt;
    const auto time = [&](int group) {
        return withinDay(match.captured(group).toInt() * oneHour + match.captured(group + 1).toInt() * oneMinute);
    };
    return time(1) == time(3) ? WorkingHours() : WorkingHours{time(1), withinDay(time(3) - time(1))};
}

QString WorkingHours::text() const
{
    const auto shown = [](Millis time) {
        return QTime::fromMSecsSinceStartOfDay(static_cast<int>(withinDay(time))).toString(QStringLiteral("HH:mm"));
    };
    return length >= oneDay ? tr("Round the clock") : tr("%1 to %2").arg(shown(begin), shown(begin + length));
}

void WorkingHours::applyTo(Scenario& scenario, int crew) const
{
    if (length >= oneDay)
        return scenario.crews[crew].shift.reset();
    if (!startOf(scenario).isValid()) {
        const QTime time = QTime::fromMSecsSinceStartOfDay(static_cast<int>(begin));
        setStart(scenario, QDateTime(QDate::currentDate().addDays(time < QTime::currentTime() ? 1 : 0), time));
    }
    scenario.crews[crew].shift = Shift{withinDay(begin - timeOfDayAtStart(scenario)), length};
}

QDateTime WorkingHours::startOf(const Scenario& scenario)
{
    const EventClock clock(scenario.startsAt);
    if (!clock.hasStart())
        return {};
    const QDateTime wall = QDateTime::fromMSecsSinceEpoch(clock.wallTime(0), QTimeZone::utc());
    return {wall.date(), wall.time()};
}

void WorkingHours::setStart(Scenario& scenario, const QDateTime& wall)
{
    const Millis before = timeOfDayAtStart(scenario);
    static const QRegularExpression offset(R"(T.*(Z|[+-]\d\d:?\d\d)$)");
    const QString zone = offset.match(QString::fromStdString(scenario.startsAt)).captured(1);
    scenario.startsAt =
        wall.isValid() ? (wall.toString(QStringLiteral("yyyy-MM-ddTHH:mm:ss")) + zone).toStdString() : std::string();
    const Millis later = timeOfDayAtStart(scenario) - before;
    for (Crew& crew : scenario.crews)
        if (crew.shift)
            crew.shift->start = withinDay(crew.shift->start - later);
}

} // namespace roadmend
