#include "core/importing/roads/FieldGuess.h"

#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"
#include "core/importing/Columns.h"
#include "core/importing/roads/RoadClasses.h"
#include "core/importing/roads/Speeds.h"

#include <QHash>

#include <algorithm>

namespace roadmend {
namespace {

/// What the values of one field say about the lines. The shares are of those that have a value.
struct FieldWords {
    QString name;
    bool isCalledClass = false;
    double known = 0;
    double ranked = 0;
    double noRoad = 0;
    double unbuilt = 0;
    double built = 0;
};

FieldWords wordsOfField(const Table& table, const QString& name)
{
    const Phrase heading(name);
    FieldWords words{name, heading.has("column.class")};
    const QStringList cells = table.sample(name, static_cast<int>(table.rows.size()) + 1);
    QHash<QString, int> counts;
    for (const QString& cell : cells)
        ++counts[cell];
    // "Church Path" and "Ferry Road" are names, and a class has few values.
    constexpr int mostClasses = 80;
    const bool isFreeText =
        heading.has("column.name") || heading.has("column.remark") || (heading.has("column.number") && name != "route");
    if (counts.size() > mostClasses || (isFreeText && !words.isCalledClass) || heading.has("column.aside"))
        return {name};
    for (auto value = counts.cbegin(); value != counts.cend(); ++value) {
        const double share = value.value() / static_cast<double>(cells.size());
        const ClassMeaning meaning = meaningOfWords(name, value.key());
        const auto letters = static_cast<int>(foldName(value.key()).size());
        words.unbuilt += meaning.kind == WayKind::Unbuilt ? share : 0;
        words.built += Phrase(value.key()).has("road.built") ? share : 0;
        // Under any other heading, a lone letter or a word among many says little.
        const bool isTelling =
            words.isCalledClass || meaning.letters > letters || (letters > 1 && 3 * meaning.letters >= letters);
        if (meaning.kind == WayKind::Unknown || !isTelling)
            continue;
        words.known += share;
        words.ranked += meaning.kind == WayKind::RankedRoad ? share : 0;
        words.noRoad += meaning.kind == WayKind::NoRoad || meaning.kind == WayKind::Ferry ? share : 0;
    }
    const double filled =
        static_cast<double>(cells.size()) / static_cast<double>(std::max<std::size_t>(table.rows.size(), 1));
    words.ranked *= filled;
    return words;
}

std::vector<FieldWords> wordsOfFields(const Table& table)
{
    std::vector<FieldWords> all;
    for (const QString& name : table.header)
        all.push_back(wordsOfField(table, name));
    return all;
}

template <typename Merit>
QString bestField(const std::vector<FieldWords>& all, const QStringList& taken, Merit merit)
{
    QString best;
    double most = 0;
    for (const FieldWords& words : all) {
        if (!taken.contains(words.name) && merit(words) > most) {
            most = merit(words);
            best = words.name;
        }
    }
    return best;
}

void guessKindFields(RoadFields& fields, const Table& table)
{
    auto& roadClass = fields[static_cast<int>(RoadField::Class)];
    auto& use = fields[static_cast<int>(RoadField::Use)];
    auto& status = fields[static_cast<int>(RoadField::Status)];
    if (roadClass && use && status)
        return;
    const std::vector<FieldWords> all = wordsOfFields(table);
    if (!roadClass)
        roadClass = bestField(all, {}, [&](const FieldWords& words) {
            const bool varies = distinctValues(table.sample(words.name)).size() > 1;
            const double byName = !words.isCalledClass ? 0 : Phrase(words.name).is("column.class") ? 0.3 : 0.2;
            const bool isClass = words.isCalledClass ||
                                 (words.known >= 0.5 && words.known > words.unbuilt && words.known > words.noRoad);
            return isClass ? byName + 2 * words.ranked + words.known + (varies ? 0.15 : 0) : 0;
        });
    if (!status)
        status = bestField(all, {*roadClass}, [](const FieldWords& words) {
            const bool isCalledSo = Phrase(words.name).has("column.status");
            return words.unbuilt > 0 && (isCalledSo || words.isCalledClass || words.built > 0)
                       ? words.unbuilt + words.built
                       : 0;
        });
    if (!use)
        use = bestField(all, {*roadClass, *status}, [&](const FieldWords& words) {
            const bool barsCars =
                std::ranges::any_of(distinctValues(table.sample(words.name)), [&](const QString& value) {
                    return Phrase(value).has("road.barred") || Phrase(words.name + ' ' + value).is("road.barred");
                });
            const bool mixes = words.known >= 0.7 && words.known > words.noRoad;
            const bool isOsmRoute = words.name == "route";
            return words.noRoad > 0 && (words.isCalledClass || mixes || isOsmRoute || barsCars) ? words.noRoad : 0;
        });
}

bool isPositive(const QString& cell)
{
    return parseNumber(cell).value_or(0) > 0;
}

QString timeField(const Table& table, bool backwards)
{
    for (const QString& name : namesMeaning(table.header, "column.time")) {
        const Phrase heading(name);
        if (!heading.has("column.notdriving") && heading.has("column.backward") == backwards &&
            shareOf(table.sample(name), isPositive) > 0.3)
            return name;
    }
    return {};
}

QString speedField(const Table& table)
{
    QStringList names = namesMeaning(table.header, "column.speed");
    std::ranges::stable_partition(names, [](const QString& name) { return Phrase(name).has("column.average"); });
    for (const QString& name : std::as_const(names)) {
        const Phrase heading(name);
        const QStringList values = distinctValues(table.sample(name));
        // A category of speed counts from 1 to 8 or so.
        const bool hasSpeeds = std::ranges::any_of(
            values, [](const QString& value) { return readSpeed(value, {}).speed.value_or(0) >= 10; });
        if (!heading.has("column.notdriving") && (hasSpeeds || (values.isEmpty() && heading.is("column.speed"))))
            return name;
    }
    return {};
}

/// Most of any network lies on the ground. A "level" of which little is 0 is a rank, a height or a drawing layer.
QString levelField(const RoadSample& sample, const char* meaning)
{
    for (const QString& name : namesMeaning(sample.table.header, meaning)) {
        const QStringList cells = sample.table.column(name);
        double onGround = 0;
        double all = 0;
        for (qsizetype row = 0; row < cells.size(); ++row) {
            onGround += meansNothing(cells[row]) || parseNumber(cells[row]) == 0.0 ? sample.lengths[row] : 0;
            all += sample.lengths[row];
        }
        // In a file from CAD, "layer" is a drawing layer. It is a level where bridges are marked too.
        const bool isDrawingLayer =
            foldName(name) == "layer" && nameMeaning(sample.table.header, "column.bridge").isEmpty();
        const bool isPerEnd = !nameMeaning(sample.table.header, "column.endlevel").isEmpty();
        if (onGround >= (isPerEnd ? 0.2 : 0.4) * all && !isDrawingLayer)
            return name;
    }
    return {};
}

QString measureField(const Table& table, const char* end)
{
    for (const QString& name : namesMeaning(table.header, end)) {
        const Phrase heading(name);
        const bool isMeasure = heading.has("column.kilometre") || heading.has("unit.metres");
        if (isMeasure &&
            shareOf(table.sample(name), [](const QString& cell) { return parseMeasure(cell).has_value(); }) > 0.5)
            return name;
    }
    return {};
}

QString labelField(const Table& table, const char* meaning, const RoadFields& fields)
{
    for (const QString& name : namesMeaning(table.header, meaning))
        if (std::ranges::find(fields, name) == fields.end() && !Phrase(name).has("column.class") &&
            !table.sample(name).value(0).startsWith('{'))
            return name;
    return {};
}

QString guessField(RoadField use, const RoadSample& sample, const RoadFields& fields)
{
    const Table& table = sample.table;
    switch (use) {
    case RoadField::Id: return nameMeaning(table.header, "column.id");
    case RoadField::Time: return timeField(table, false);
    case RoadField::BackTime:
        return fields[static_cast<int>(RoadField::Time)] == "" ? QString() : timeField(table, true);
    case RoadField::Speed: return speedField(table);
    case RoadField::Number: return labelField(table, "column.number", fields);
    case RoadField::Name: return labelField(table, "column.name", fields);
    case RoadField::Level: return levelField(sample, "column.level");
    case RoadField::EndLevel: return levelField(sample, "column.endlevel");
    case RoadField::Bridge: return nameMeaning(table.header, "column.bridge");
    case RoadField::Tunnel: return nameMeaning(table.header, "column.tunnel");
    case RoadField::StartNode: return nameMeaning(table.header, "column.startnode");
    case RoadField::EndNode: return nameMeaning(table.header, "column.endnode");
    case RoadField::FromKm: return measureField(table, "from");
    case RoadField::ToKm: return measureField(table, "to");
    default: return {};
    }
}

} // namespace

void guessRoadFields(RoadFields& fields, const RoadSample& sample)
{
    const auto field = [&](RoadField use) -> std::optional<QString>& { return fields[static_cast<int>(use)]; };
    const auto guessAs = [&](RoadField use, const QString& name) { field(use) = field(use).value_or(name); };
    if (sample.isOpenStreetMap) {
        for (const auto& [use, name] : {std::pair(RoadField::Class, "carway"),
                                        {RoadField::Speed, "maxspeed"},
                                        {RoadField::Level, "layer"},
                                        {RoadField::Number, "ref"},
                                        {RoadField::Use, ""},
                                        {RoadField::Status, ""}})
            guessAs(use, name);
    }
    const RoadFields given = fields;
    guessKindFields(fields, sample.table);
    for (int use = 0; use < roadFieldCount; ++use)
        if (!fields[use])
            fields[use] = guessField(static_cast<RoadField>(use), sample, fields);
    // Each of these is of use only with its partner.
    for (const auto& [first, second] :
         {std::pair(RoadField::StartNode, RoadField::EndNode), {RoadField::FromKm, RoadField::ToKm}})
        if (field(first) == "" || field(second) == "" || field(first) == field(second))
            for (const RoadField use : {first, second})
                field(use) = given[static_cast<int>(use)].value_or(QString());
}

double shareCalledRoads(const RoadSample& sample)
{
    double most = 0;
    for (const FieldWords& words : wordsOfFields(sample.table))
        most = std::max(most, words.known - words.noRoad);
    return most;
}

} // namespace roadmend
