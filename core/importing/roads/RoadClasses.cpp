#include "core/importing/roads/RoadClasses.h"

#include "core/formats/text/Names.h"
#include "core/formats/text/Words.h"

#include <QFile>
#include <QRegularExpression>

#include <algorithm>

namespace roadmend {
namespace {

struct ListedClass {
    const char* meaning;
    ClassMeaning value;
};

/// Speeds are averages for a heavy vehicle, not limits.
constexpr std::array listedClasses{ListedClass{"road.none", {RoadClass::Track, 0, WayKind::NoRoad}},
                                   ListedClass{"road.ferry", {RoadClass::Ferry, 15, WayKind::Ferry}},
                                   ListedClass{"class.ramp", {RoadClass::Secondary, 45, WayKind::RankedRoad}},
                                   ListedClass{"class.motorway", {RoadClass::Motorway, 90, WayKind::RankedRoad}},
                                   ListedClass{"class.tertiary", {RoadClass::Tertiary, 45, WayKind::RankedRoad}},
                                   ListedClass{"class.secondary", {RoadClass::Secondary, 55, WayKind::RankedRoad}},
                                   ListedClass{"class.primary", {RoadClass::Primary, 70, WayKind::RankedRoad}},
                                   ListedClass{"class.track", {RoadClass::Track, 20, WayKind::RankedRoad}},
                                   ListedClass{"class.service", {RoadClass::Local, 15, WayKind::RankedRoad}},
                                   ListedClass{"class.minor", {RoadClass::Local, 40, WayKind::RankedRoad}},
                                   ListedClass{"class.local", {RoadClass::Local, 30, WayKind::RankedRoad}}};

std::optional<ClassMeaning> meaningInFirstRelease(const QString& value)
{
    static const auto patterns = [] {
        std::vector<std::pair<QRegularExpression, ClassMeaning>> read;
        QFile file(":/words/first-release.tsv");
        for (const QString& line : QString::fromUtf8(file.open(QIODevice::ReadOnly) ? file.readAll() : "").split('\n'))
            for (const ListedClass& listed : listedClasses)
                if (line.section('\t', 0, 0) == listed.meaning)
                    read.emplace_back(QRegularExpression(line.section('\t', 1).trimmed()), listed.value);
        return read;
    }();
    const QString folded = foldName(value);
    for (const auto& [pattern, meaning] : patterns)
        if (folded.contains(pattern))
            return meaning;
    return {};
}

} // namespace

ClassMeaning meaningOfWords(const QString& field, const QString& value)
{
    const Phrase words(value);
    const Phrase code(field + ' ' + value);
    const auto allLetters = static_cast<int>(foldName(value).size());
    if (allLetters == 0)
        return {};
    const auto isCode = [&](const char* meaning) {
        return !field.isEmpty() && code.fit(meaning) == foldName(field).size() + allLetters;
    };
    if (words.has("road.unbuilt") || isCode("road.unbuilt"))
        return {RoadClass::Track, 0, WayKind::Unbuilt, isCode("road.unbuilt") ? allLetters : words.fit("road.unbuilt")};
    if (words.has("road.barred") || isCode("road.barred"))
        return {RoadClass::Track, 0, WayKind::NoRoad, allLetters};
    ClassMeaning best;
    for (const ListedClass& listed : listedClasses) {
        const int letters = isCode(listed.meaning) ? allLetters + 1 : words.fit(listed.meaning);
        // "National cycle route" and "forest path" are no roads, however long their other words are.
        const bool isSettled = best.kind == WayKind::NoRoad || best.kind == WayKind::Ferry;
        const bool isRank = listed.value.kind == WayKind::RankedRoad;
        if (letters > best.letters && (!isSettled || !isRank || letters >= allLetters)) {
            best = listed.value;
            best.letters = letters;
        }
    }
    if (best.kind == WayKind::Unknown && words.has("class.any"))
        return {RoadClass::Tertiary, 0, WayKind::AnyRoad, words.fit("class.any")};
    return best;
}

ClassMeaning meaningOfClass(const QString& field, const QString& value, const RoadSource& source, bool isOpenStreetMap)
{
    ClassMeaning meaning = meaningOfWords(field, value);
    if (source.isOfFirstRelease && value != "foot_ferry") {
        // Only what was plainly wrong changes: a path or a ferry that was driven as a road of no known class.
        const bool isRoad = meaning.kind == WayKind::RankedRoad || source.takenAsItIs();
        meaning = meaningInFirstRelease(value).value_or(isRoad ? ClassMeaning() : meaning);
    }
    // OpenStreetMap has many other kinds of highway, and none of them is for cars; nor are its farm tracks.
    const bool isUnranked = meaning.kind == WayKind::Unknown || meaning.kind == WayKind::AnyRoad;
    if (isOpenStreetMap && (isUnranked || meaning.roadClass == RoadClass::Track))
        meaning.speed = 0;
    else if (isUnranked)
        meaning.speed = source.defaultSpeed;
    if (source.classSpeeds.contains(value)) {
        meaning.speed = source.classSpeeds[value];
        meaning.kind = meaning.kind == WayKind::Ferry ? WayKind::Ferry : WayKind::RankedRoad;
    }
    return meaning;
}

} // namespace roadmend
