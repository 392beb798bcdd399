#include "core/importing/roads/TravelTimes.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Names.h"

namespace roadmend {
namespace {

constexpr double kmhPerMetrePerSecond = 3.6;

/// In km/h, over the lines that have a time.
double impliedSpeed(std::span<const Link> lines, std::span<const LinePace> paces)
{
    double metres = 0;
    double time = 0;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (paces[line].time > 0) {
            metres += lines[line].lengthMetres;
            time += paces[line].time;
        }
    }
    return time > 0 ? kmhPerMetrePerSecond * metres / time : 0;
}

bool isLikelySpeed(double kmh)
{
    return kmh >= 5 && kmh <= 140;
}

QString describeAssumedSpeed(double share, const RoadSource& source, const RoadFacts& facts)
{
    QStringList unknown;
    for (auto entry = facts.classes.cbegin(); entry != facts.classes.cend(); ++entry)
        if (!entry.key().isEmpty() && entry->speed == source.defaultSpeed && !source.classSpeeds.contains(entry.key()))
            unknown.append(entry.key());
    const QString percent = QString::number(std::round(100 * share));
    const QString speed = QString::number(source.defaultSpeed);
    if (unknown.isEmpty())
        return FileText::tr("%1 % of the roads' length has no time, speed or class, so a speed of %2 km/h is assumed. "
                            "Paths among those lines cannot be told from roads.")
            .arg(percent, speed);
    return FileText::tr(
               "%1 % of the roads' length is driven at an assumed %2 km/h, as its class says nothing known about "
               "speed: %3. Give those classes a speed, or 0 if they are no roads.")
        .arg(percent, speed, firstFew(unknown));
}

} // namespace

double secondsPer(TimeUnit unit)
{
    return unit == TimeUnit::Hours ? 3600 : unit == TimeUnit::Minutes ? 60 : 1;
}

std::optional<TimeUnit> judgeTimeUnit(std::span<const Link> lines, std::span<const LinePace> paces)
{
    const auto withTime = std::ranges::count_if(paces, [](const LinePace& pace) { return pace.time > 0; });
    for (const TimeUnit unit : {TimeUnit::Seconds, TimeUnit::Minutes, TimeUnit::Hours})
        if (withTime * 2 >= std::ssize(paces) && isLikelySpeed(impliedSpeed(lines, paces) / secondsPer(unit)))
            return unit;
    return {};
}

void settleSpeedUnit(std::span<LinePace> paces, RoadSource& source, const QString& field, const Projection& projection,
                     QStringList& warnings)
{
    if (source.speedUnit)
        return;
    std::vector<double> bare;
    for (const LinePace& pace : paces)
        if (pace.isBare && pace.time <= 0)
            bare.push_back(pace.speed);
    if (bare.empty())
        return;
    const QString folded = foldName(field);
    const bool namesUnit = folded.contains("mph") || folded.contains("km") || folded.contains("kph");
    SpeedUnit unit =
        folded.contains("mph") && !folded.contains("kmph") ? SpeedUnit::MilesPerHour : SpeedUnit::KilometresPerHour;
    // In OpenStreetMap, and in what is saved from it, a plain number is in km/h everywhere.
    const bool mayBeMiles = !namesUnit && field != "maxspeed" && !source.takenAsItIs();
    try {
        if (mayBeMiles)
            unit = judgeSpeedUnit(bare, projection.roughCentre(), field);
    } catch (const OpenQuestion&) {
        if (!source.isOfFirstRelease)
            throw;
    }
    if (unit == SpeedUnit::MilesPerHour || !source.isOfFirstRelease)
        source.speedUnit = unit;
    if (unit == SpeedUnit::KilometresPerHour)
        return;
    for (LinePace& pace : paces)
        pace.speed *= pace.isBare ? static_cast<float>(kmPerMile) : 1;
    if (mayBeMiles)
        warnings.append(
            FileText::tr("The speeds in “%1” name no unit. By their values and by where the roads lie, they "
                         "are read as mph.")
                .arg(field));
}

QStringList setTravelTimes(std::span<Link> lines, std::span<const LinePace> paces, const RoadSource& source,
                           const RoadFacts& facts)
{
    const QString timeField = source.fieldName(RoadField::Time);
    const QString speedField = source.fieldName(RoadField::Speed);
    int withoutTime = 0;
    int withoutSpeed = 0;
    double metres = 0;
    double assumedMetres = 0;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const LinePace& pace = paces[index];
        Link& line = lines[index];
        double seconds = pace.time;
        // In most files 0 stands for "not known".
        if (seconds < 0 || seconds > limits::seconds || (seconds == 0 && !source.takenAsItIs())) {
            ++withoutTime;
            withoutSpeed += pace.hasOwnSpeed ? 0 : 1;
            assumedMetres += pace.hasOwnSpeed || pace.hasKnownClass ? 0 : line.lengthMetres;
            seconds =
                pace.crossingSeconds > 0 ? pace.crossingSeconds : kmhPerMetrePerSecond * line.lengthMetres / pace.speed;
            seconds += line.roadClass == RoadClass::Ferry ? source.ferryWaitSeconds : 0;
        }
        line.travelTime = fromSeconds(seconds);
        metres += line.lengthMetres;
    }

    QStringList warnings;
    if (assumedMetres > 0.05 * metres)
        warnings.append(describeAssumedSpeed(assumedMetres / metres, source, facts));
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
    const double speed = impliedSpeed(lines, paces);
    if (!timeField.isEmpty() && speed > 0 && !isLikelySpeed(speed) && !source.takenAsItIs())
        warnings.append(FileText::tr("The times in “%1” mean an average of %2 km/h. Check their unit.")
                            .arg(timeField, QString::number(speed, 'f', 1)));
    return warnings;
}

} // namespace roadmend
