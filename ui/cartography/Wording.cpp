#include "ui/cartography/Wording.h"

#include <QDateTime>
#include <QLocale>
#include <QTimeZone>

#include <map>

namespace roadmend {
namespace {

int pluralCount(double count)
{
    return static_cast<int>(std::clamp(std::round(count), 0.0, 2e9));
}

} // namespace

QString Wording::duration(Millis time)
{
    if (time > 0 && time < oneMinute - oneSecond / 2)
        return tr("%1 s").arg(std::max<Millis>(1, (time + oneSecond / 2) / oneSecond));
    const Millis minutes = (time + oneMinute / 2) / oneMinute;
    if (minutes < 60)
        return tr("%1 min").arg(minutes);
    if (minutes % 60 == 0)
        return tr("%1 h").arg(minutes / 60);
    return tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString Wording::clock(const Scenario& scenario, Millis time)
{
    const Millis minutes = (scenario.past.elapsed + time + oneMinute / 2) / oneMinute;
    const EventClock& wall = scenario.clock;
    if (!wall.hasStart())
        return QStringLiteral("%1:%2").arg(minutes / 60).arg(minutes % 60, 2, 10, QLatin1Char('0'));
    // After six days a weekday alone would be ambiguous.
    const QString format =
        minutes * oneMinute < 6 * oneDay ? QStringLiteral("ddd HH:mm") : QStringLiteral("d MMM HH:mm");
    return QLocale().toString(
        QDateTime::fromMSecsSinceEpoch(wall.wallTime(minutes * oneMinute - scenario.past.elapsed), QTimeZone::utc()),
        format);
}

QString Wording::elapsed(Millis time)
{
    if (time < 2 * oneDay)
        return duration(time);
    // Rounded up, so that "within" stays true.
    const Millis hours = (time + oneHour - 1) / oneHour;
    return hours % 24 == 0 ? tr("%1 d").arg(hours / 24) : tr("%1 d %2 h").arg(hours / 24).arg(hours % 24);
}

QString Wording::by(const Scenario& scenario, Millis time)
{
    return scenario.clock.hasStart()   ? tr("by %1").arg(clock(scenario, time))
           : scenario.past.elapsed > 0 ? tr("within %1 of the start").arg(elapsed(scenario.past.elapsed + time))
                                       : tr("within %1").arg(elapsed(time));
}

QString Wording::number(double value, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(value, 'f', decimals);
}

QString Wording::people(double count)
{
    return tr("%Ln people", nullptr, pluralCount(count));
}

QString Wording::length(double metres)
{
    if (metres < 999.5)
        return tr("%1 m").arg(number(metres));
    const bool whole = metres >= 1e5 || std::llround(metres / 100) % 10 == 0;
    return tr("%1 km").arg(number(metres / 1000, whole ? 0 : 1));
}

QString Wording::access(Access access)
{
    switch (access) {
    case Access::Bypassable: return tr("Bypassable");
    case Access::Impassable: return tr("Impassable");
    case Access::Destroyed: return tr("Destroyed");
    case Access::Clears: return tr("Clears by itself");
    }
    return {};
}

QString Wording::kind(const std::string& kind)
{
    const std::map<std::string, QString> names{{"trees", tr("Fallen trees")},  {"mud", tr("Mud")},
                                               {"landslide", tr("Landslide")}, {"rockfall", tr("Rockfall")},
                                               {"washout", tr("Washout")},     {"bridge", tr("Lost bridge")},
                                               {"water", tr("Water")}};
    const auto found = names.find(kind);
    return found == names.end() ? QString::fromStdString(kind) : found->second;
}

QString Wording::siteFacts(const Scenario& scenario, const Site& site)
{
    QString facts = access(site.access);
    if (site.access == Access::Clears)
        facts = tr("Clears by itself at %1").arg(clock(scenario, site.readyAt));
    else if (site.needsCrew())
        facts = site.readyAt > 0 ? tr("%1; the repair takes %2 and cannot begin before %3")
                                       .arg(facts, duration(site.repairTime), clock(scenario, site.readyAt))
                                 : tr("%1; the repair takes %2").arg(facts, duration(site.repairTime));
    return site.kind.empty() ? facts : QStringLiteral("%1: %2").arg(kind(site.kind), facts);
}

QString Wording::objective(Objective objective)
{
    switch (objective) {
    case Objective::Time: return tr("Finish soonest");
    case Objective::People: return tr("Most people soonest");
    case Objective::Importance: return tr("Important links first");
    }
    return {};
}

} // namespace roadmend
