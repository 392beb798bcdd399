#include "core/importing/roads/RoadClasses.h"

#include "core/formats/Limits.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

struct ClassWords {
    QRegularExpression folded;
    ClassMeaning meaning;
};

/// Speeds are averages for a heavy vehicle, not limits. The first match counts.
const std::vector<ClassWords>& classWords()
{
    const auto words = [](const char* pattern, RoadClass roadClass, double speed) {
        return ClassWords{QRegularExpression(pattern), {roadClass, speed}};
    };
    static const std::vector<ClassWords> table{
        words("ferry|privoz|trajekt|^fahre|^prom$", RoadClass::Ferry, 15),
        words("^(foot(way|path)|path|cycleway|steps|pedestrian|bridleway|corridor|platform|elevator|proposed|"
              "construction|abandoned|raceway|rail(way)?|chodnik|pesina|s17[12]0|s18[23]0)$",
              RoadClass::Track, 0),
        words("^(motorway|trunk|primary|secondary|tertiary)link$|^ramp|^s1630$", RoadClass::Secondary, 45),
        words("motorway|freeway|expressway|interstate|dalnic|dialnic|rychlostni|autobahn|autopista|autoroute|"
              "autostrad|^s1100$",
              RoadClass::Motorway, 90),
        words("tertiary|terciari|iiitr|3tri|^iii$|kreisstr|county|vecinal|powiat|^c$", RoadClass::Tertiary, 45),
        words("secondary|se[ck]und|iitr|2tri|^ii$|landesstr|regional|provincial|collector|departement|wojewod|^s1200$|^"
              "b$",
              RoadClass::Secondary, 55),
        words("trunk|primar|itri|1tri|^i$|bundesstr|na[tc]ional|troncal|arterial|krajow|^nh$|^a$|^main",
              RoadClass::Primary, 70),
        words("^track|unpaved|forest|lesni|polni|^s1500$", RoadClass::Track, 20),
        words("^(livingstreet|service|alley|s1730|s174.|s1780)$", RoadClass::Local, 15),
        words("^(unclassified|road|minor|s1400)$|neevidov", RoadClass::Local, 40),
        words("residential|local|street|mistni|ucelov|miestn|gemeinde|gminn|township|^s1640$", RoadClass::Local, 30)};
    return table;
}

double speedOfCode(const QString& code)
{
    static const std::array<std::pair<const char*, double>, 8> usual{{{"urban", 50},
                                                                      {"rural", 90},
                                                                      {"motorway", 130},
                                                                      {"trunk", 110},
                                                                      {"livingstreet", 20},
                                                                      {"walk", 5},
                                                                      {"nslsingle", 96},
                                                                      {"nsldual", 112}}};
    const QString folded = foldName(code);
    static const QRegularExpression zone("zone(\\d\\d)$");
    for (const auto& [ending, speed] : usual)
        if (folded.endsWith(ending))
            return speed;
    return zone.match(folded).captured(1).toDouble();
}

} // namespace

ClassMeaning meaningOfClass(const QString& value, const RoadSource& source, bool isOpenStreetMap)
{
    // OpenStreetMap has many other kinds of highway, and none of them is for cars; nor are its farm tracks.
    ClassMeaning meaning{RoadClass::Tertiary, isOpenStreetMap ? 0 : source.defaultSpeed};
    const QString folded = foldName(value);
    const auto known = std::ranges::find_if(
        classWords(), [&](const ClassWords& words) { return words.folded.match(folded).hasMatch(); });
    if (known != classWords().end())
        meaning = known->meaning;
    if (isOpenStreetMap && meaning.roadClass == RoadClass::Track)
        meaning.speed = 0;
    meaning.speed = source.classSpeeds.value(value, meaning.speed);
    return meaning;
}

SpeedReading readSpeed(const QString& text, const RoadSource& source)
{
    constexpr double kmPerMile = 1.609344;
    constexpr double kmPerNauticalMile = 1.852;
    static const QRegularExpression separators(R"([;|/](?!\s*h)|,\s+|[\[\]'"])",
                                               QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression withUnit(R"(^(-?[\d.,]+)\s*(mph|mi/h|knots|kn|km/?h|km/hod|kph|kmph)?$)",
                                             QRegularExpression::CaseInsensitiveOption);
    SpeedReading reading;
    for (const QString& part : text.split(separators, Qt::SkipEmptyParts)) {
        const QString item = part.trimmed();
        double speed = 0;
        if (const QRegularExpressionMatch match = withUnit.match(item); match.hasMatch()) {
            const QString unit = match.captured(2).toLower();
            const bool inMiles = unit.isEmpty() ? source.speedUnit == SpeedUnit::MilesPerHour : unit.startsWith('m');
            speed = parseNumber(match.captured(1)).value_or(0) * (inMiles                 ? kmPerMile
                                                                  : unit.startsWith("kn") ? kmPerNauticalMile
                                                                                          : 1);
        } else if (item == "none" || !meansNothing(item)) {
            speed = reading.codes[item] = source.codeSpeeds.value(item, speedOfCode(item));
        }
        if (speed >= limits::minSpeedKmh && speed <= limits::maxSpeedKmh)
            reading.speed = std::min(speed, reading.speed.value_or(speed));
    }
    return reading;
}

} // namespace roadmend
