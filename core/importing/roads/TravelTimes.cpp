#include "core/importing/roads/TravelTimes.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"

namespace roadmend {
namespace {

constexpr double kmhPerMetrePerSecond = 3.6;

double secondsPer(TimeUnit unit)
{
    return unit == TimeUnit::Hours ? 3600 : unit == TimeUnit::Minutes ? 60 : 1;
}

/// In km/h, over the lines that have a time.
double impliedSpeed(std::span<const Link> lines, std::span<const Pace> paces, TimeUnit unit)
{
    double metres = 0;
    double time = 0;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (paces[line].time > 0) {
            metres += lines[line].lengthMetres;
            time += paces[line].time;
        }
    }
    return time > 0 ? kmhPerMetrePerSecond * metres / (time * secondsPer(unit)) : 0;
}

bool isLikelySpeed(double kmh)
{
    return kmh >= 5 && kmh <= 140;
}

} // namespace

void judgeGuessedTimeField(RoadSource& source, std::span<const Link> lines, std::span<const Pace> paces)
{
    const auto withTime = std::ranges::count_if(paces, [](const Pace& pace) { return pace.time > 0; });
    if (withTime * 10 >= std::ssize(paces) * 9) {
        for (const TimeUnit unit : {TimeUnit::Seconds, TimeUnit::Minutes, TimeUnit::Hours}) {
            if (isLikelySpeed(impliedSpeed(lines, paces, unit))) {
                source.timeUnit = unit;
                return;
            }
        }
    }
    source.field(RoadField::Time) = QString();
}

QStringList setTravelTimes(std::span<Link> lines, std::span<const Pace> paces, const RoadSource& source,
                           const RoadFacts& facts)
{
    const QString timeField = source.fieldName(RoadField::Time);
    const QString speedField = source.fieldName(RoadField::Speed);
    int withoutTime = 0;
    int withoutSpeed = 0;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const Pace& pace = paces[index];
        Link& line = lines[index];
        double seconds = timeField.isEmpty() ? -1 : pace.time * secondsPer(source.timeUnit);
        // In most files 0 stands for "not known".
        if (seconds < 0 || seconds > limits::seconds || (seconds == 0 && !source.takenAsItIs())) {
            ++withoutTime;
            withoutSpeed += pace.hasOwnSpeed ? 0 : 1;
            seconds =
                pace.crossingSeconds > 0 ? pace.crossingSeconds : kmhPerMetrePerSecond * line.lengthMetres / pace.speed;
            seconds += line.roadClass == RoadClass::Ferry ? source.ferryWaitSeconds : 0;
        }
        line.travelTime = fromSeconds(seconds);
    }

    QStringList warnings;
    if (!timeField.isEmpty() && withoutTime > 0)
        warnings.append(
            FileText::tr("%n line(s) have no usable time in “%1”, and take one from their speed.", nullptr, withoutTime)
                .arg(timeField));
    if (!speedField.isEmpty() && withoutSpeed > 0)
        warnings.append(FileText::tr("%n line(s) have no usable speed in “%1”, and take that of their class.", nullptr,
                                     withoutSpeed)
                            .arg(speedField));
    QStringList unknownCodes;
    for (auto code = facts.speedCodes.cbegin(); code != facts.speedCodes.cend(); ++code)
        if (code->speed == 0)
            unknownCodes.append(QStringLiteral("%1 (%2)").arg(code.key(), QString::number(code->lines)));
    if (!unknownCodes.isEmpty())
        warnings.append(FileText::tr("These speed codes have no speed yet: %1.").arg(firstFew(unknownCodes)));
    const double speed = impliedSpeed(lines, paces, source.timeUnit);
    if (!timeField.isEmpty() && speed > 0 && !isLikelySpeed(speed) && !source.takenAsItIs())
        warnings.append(FileText::tr("The times in “%1” mean an average of %2 km/h. Check their unit.")
                            .arg(timeField, QString::number(speed, 'f', 1)));
    return warnings;
}

} // namespace roadmend
