#include "core/importing/damage/DamageWords.h"

#include "core/formats/text/Names.h"
#include "core/formats/text/Words.h"
#include "core/importing/ClockText.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace roadmend {
namespace {

/// True where the first word for an open road is held back by the one before it: "not yet open", "being cleared".
bool isNotOpenYet(const Phrase& phrase)
{
    const QStringList words = phrase.words();
    const auto open = std::ranges::find_if(words, [](const QString& word) { return Phrase(word).has("status.open"); });
    return open != words.begin() && open != words.end() && Phrase(*std::prev(open)).has("status.notyet");
}

} // namespace

RoadState stateIn(const QString& heading, const QString& cell, const EventClock& clock)
{
    constexpr std::array states{"status.closed", "status.open"};
    const auto stateOf = [&](const Phrase& words, bool isDenied) {
        const int found = words.best(states);
        const bool isOpen = found == 1 && !isNotOpenYet(words);
        return found < 0 ? RoadState::Unknown : isOpen != isDenied ? RoadState::Open : RoadState::Closed;
    };
    // A work-zone feed nests the type of each event among other details.
    static const QRegularExpression eventType(R"re("event_type"\s*:\s*"([^"]*)")re");
    const Phrase words(cell.startsWith('{') ? eventType.match(cell).captured(1) : cell);
    if (words.is("yes") || words.is("no"))
        return stateOf(Phrase(heading), words.is("no"));
    if (const QDate date = QDate::fromString(cell.left(10), Qt::ISODate); date.isValid()) {
        const QDate today = clock.hasStart() ? wallDateTime(clock, 0).date() : QDate::currentDate();
        return Phrase(heading).has("status.reopened") && date < today ? RoadState::Open : RoadState::Unknown;
    }
    // "Closed, detour signed" is closed, although it has a word of each meaning.
    static const QRegularExpression clauseEnd(R"([,;(]|\s[-–]\s)");
    const RoadState first =
        cell.startsWith('{') ? RoadState::Unknown : stateOf(Phrase(cell.section(clauseEnd, 0, 0)), false);
    return first == RoadState::Unknown ? stateOf(words, false) : first;
}

std::string kindIn(const QString& text, const SiteCatalogue& catalogue)
{
    for (const SiteKind& kind : catalogue.kinds)
        if (foldName(QString::fromStdString(kind.name)) == foldName(text))
            return kind.name;
    // What needs a crew comes before the water that caused it, but a bridge under water is only water.
    const Phrase words(text);
    if (words.has("kind.bridge") && (words.has("kind.washout") || !words.has("kind.water")) &&
        !words.has("kind.trees") && !words.has("kind.mud") && !words.has("kind.landslide") &&
        !words.has("kind.rockfall") && catalogue.find("bridge"))
        return "bridge";
    for (const std::string kind : {"washout", "rockfall", "landslide", "mud", "trees", "water"})
        if (words.has(("kind." + kind).c_str()) && catalogue.find(kind))
            return kind;
    return {};
}

std::optional<Access> accessIn(const QString& cell)
{
    constexpr std::array meanings{"access.bypassable", "access.impassable", "access.destroyed", "access.clears"};
    const int found = Phrase(cell).best(meanings);
    return found < 0 ? std::nullopt : std::optional(static_cast<Access>(found));
}

} // namespace roadmend
