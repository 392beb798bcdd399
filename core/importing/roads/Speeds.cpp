#include "core/importing/roads/Speeds.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/importing/PreparedPolygon.h"
#include "core/network/Kilometres.h"

#include <QRegularExpression>

#include <algorithm>

namespace roadmend {
namespace {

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

/// The other numbers in such rules are positions, weights and hours.
QStringList limitsInRules(const QString& rules)
{
    static const QRegularExpression limit(R"(max_?speed['"]?\s*[:=]\s*([\[{][^\]}]*|['"]?\d[^,}]*))",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression number(R"(\d+(\.\d+)?)");
    QStringList limits;
    for (const QRegularExpressionMatch& match : limit.globalMatch(rules))
        if (const QString value = number.match(match.captured(1)).captured(); !value.isEmpty())
            limits.append(value + (match.captured(1).contains("mph") ? " mph" : " km/h"));
    return limits;
}

enum class Signs { InKilometres, NearMiles, InMiles };

/// The outlines are rough, so near a border only the numbers can tell.
Signs signsAt(LonLat place)
{
    static const PreparedPolygon unitedStates(
        {{{-125, 48.2},   {-123, 48.2},   {-123, 48.9}, {-95, 48.9},    {-84.6, 46.4},  {-82.6, 43},   {-83.2, 42},
          {-82.5, 41.6},  {-79, 42.7},    {-79, 43.3},  {-76.3, 44},    {-74.8, 44.9},  {-71.2, 44.9}, {-69.2, 47.2},
          {-68, 47},      {-67, 44.5},    {-80, 30},    {-79.8, 24.4},  {-97.3, 26.2},  {-99, 26.7},   {-101.3, 30},
          {-104.3, 29.9}, {-106.4, 31.9}, {-111, 31.5}, {-114.7, 32.8}, {-117.2, 32.6}, {-125, 35},    {-125, 48.2}}});
    static const PreparedPolygon britain({{{-6.5, 49.8},
                                           {0, 50.4},
                                           {1.5, 51.1},
                                           {2, 53},
                                           {-0.5, 61},
                                           {-8, 58.5},
                                           {-6.5, 55.5},
                                           {-5, 54.5},
                                           {-5.5, 52},
                                           {-6.5, 49.8}}});
    const Point at{place.longitude, place.latitude};
    const auto isIn = [&](std::initializer_list<Box> boxes) {
        return std::ranges::any_of(boxes, [&](const Box& box) { return box.contains(at); });
    };
    // Alaska, Hawaii, Puerto Rico and Guam; then the borders of North America and Northern Ireland.
    if (unitedStates.contains(at) || britain.contains(at) ||
        isIn({{-170, 52, -141, 72}, {-161, 18, -154, 23}, {-67.5, 17.5, -64.3, 18.7}, {144, 13, 146, 16}}))
        return Signs::InMiles;
    return isIn({{-141, 24, -66, 60}, {-8.2, 54, -5.4, 55.3}}) ? Signs::NearMiles : Signs::InKilometres;
}

} // namespace

SpeedReading readSpeed(const QString& text, const RoadSource& source)
{
    constexpr double kmPerNauticalMile = 1.852;
    static const QRegularExpression separators(R"([;|/](?!\s*h)|,\s+|[\[\]'"])",
                                               QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression withUnit(R"(^(-?[\d.,]+)\s*(mph|mi/h|knots|kn|km/?h|km/hod|kph|kmph)?$)",
                                             QRegularExpression::CaseInsensitiveOption);
    SpeedReading reading;
    for (const QString& part : text.contains('{') ? limitsInRules(text) : text.split(separators, Qt::SkipEmptyParts)) {
        const QString item = part.trimmed();
        double speed = 0;
        if (const QRegularExpressionMatch match = withUnit.match(item); match.hasMatch()) {
            const QString unit = match.captured(2).toLower();
            reading.isBare = unit.isEmpty();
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

SpeedUnit judgeSpeedUnit(std::span<const double> speeds, std::optional<LonLat> place, const QString& field)
{
    const Signs signs = place ? signsAt(*place) : Signs::InKilometres;
    const auto share = [&](auto test) {
        return static_cast<double>(std::ranges::count_if(speeds, test)) / static_cast<double>(speeds.size());
    };
    constexpr double highestMph = 85;
    if (speeds.empty() || signs == Signs::InKilometres || share([](double speed) { return speed > highestMph; }) > 0.02)
        return SpeedUnit::KilometresPerHour;
    // Limits in miles are multiples of five, and in America often odd ones. Those in kilometres are multiples of ten.
    const double fives = share([](double speed) { return std::fmod(speed, 5) == 0; });
    const double oddFives = share([](double speed) { return std::fmod(speed, 10) == 5; });
    const double eighties = share([](double speed) { return speed == 80; });
    const bool inAmerica = place->longitude < -20 || place->longitude > 100;
    if (fives > 0.9 && (inAmerica ? oddFives > 0.25 : signs == Signs::InMiles && eighties == 0))
        return SpeedUnit::MilesPerHour;
    if (signs == Signs::NearMiles && oddFives < 0.05 && (inAmerica || eighties > 0))
        return SpeedUnit::KilometresPerHour;
    throw OpenQuestion(FileText::tr("The speeds in “%1” name no unit, and here they could be in mph or in km/h. Choose "
                                    "their unit.")
                           .arg(field),
                       "speed-unit", {"mph", "km/h"});
}

} // namespace roadmend
