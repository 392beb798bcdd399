#include "ui/cartography/HoursText.h"

#include <QRegularExpression>
#include <QTime>

namespace roadmend {

std::optional<WorkingHours> HoursText::parse(const QString& text)
{
    const QString typed = text.simplified();
    if (typed.isEmpty() || typed == u"24" || typed.compare(of({}), Qt::CaseInsensitive) == 0)
        return WorkingHours();
    // Nothing may follow the second time, so that "6 am to 6 pm" is refused and not misread.
    static const QRegularExpression pattern(
        R"(^([01]?\d|2[0-4])(?:[:.]([0-5]\d))? ?[^\d\s:.]+ ?([01]?\d|2[0-4])(?:[:.]([0-5]\d))?$)");
    const QRegularExpressionMatch match = pattern.match(typed);
    if (!match.hasMatch())
        return std::nullopt;
    const auto time = [&](int group) {
        return match.captured(group).toInt() * oneHour + match.captured(group + 1).toInt() * oneMinute;
    };
    return WorkingHours::between(time(1), time(3));
}

QString HoursText::of(const WorkingHours& hours)
{
    const auto shown = [](Millis time) {
        return QTime::fromMSecsSinceStartOfDay(static_cast<int>(time % oneDay)).toString(QStringLiteral("HH:mm"));
    };
    return hours.length >= oneDay ? tr("Round the clock")
                                  : tr("%1 to %2").arg(shown(hours.begin), shown(hours.begin + hours.length));
}

} // namespace roadmend
