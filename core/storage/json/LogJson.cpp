#include "core/storage/json/LogJson.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/storage/json/OrdersJson.h"
#include "core/storage/json/ScenarioJson.h"

namespace roadmend {
namespace {

// In the order of Fact::What, Source and SiteReport::State.
constexpr std::array factNames{"site",        "crew",        "place",  "setting",   "removed",          "roster",
                               "site report", "crew report", "update", "orders",    "situation report", "taken back",
                               "crew moved",  "put to work", "worked", "held back", "cut off"};
static_assert(factNames.size() == std::variant_size_v<Fact::What>);
constexpr std::array sourceNames{"report", "planner", "assumed"};
constexpr std::array stateNames{"open", "under way", "not started", "stopped"};

/// Lists a fact's keys once, for reading and for writing. A key is left out where its value is that of a new fact.
template <typename Kind>
void forEachKey(Kind& what, auto& key)
{
    using Plain = std::remove_const_t<Kind>;
    if constexpr (requires { what.site; })
        key("site", what.site);
    if constexpr (requires { what.crew; })
        key("crew", what.crew);
    if constexpr (requires { what.at; })
        key("at", what.at);
    if constexpr (requires { what.thing; }) {
        key.thing("is", what.thing);
        key("changes", what.fields);
    } else if constexpr (std::is_same_v<Plain, Removed>) {
        key("place", what.place);
    } else if constexpr (std::is_same_v<Plain, Roster>) {
        key.numbers("crews", what.crews, false);
    } else if constexpr (std::is_same_v<Plain, SiteReport>) {
        key("state", what.state);
        key("remaining_s", what.remaining);
        key("opened_s", what.openedAt);
    } else if constexpr (std::is_same_v<Plain, CrewReport>) {
        key("out_of_service", what.outOfService);
        key("until_s", what.until);
    } else if constexpr (std::is_same_v<Plain, Orders>) {
        key("orders", what);
    } else if constexpr (std::is_same_v<Plain, Briefed>) {
        key("plan", what.plan);
    } else if constexpr (std::is_same_v<Plain, TakenBack>) {
        key.numbers("entries", what.facts, true);
    } else if constexpr (std::is_same_v<Plain, CrewMoved>) {
        key("free_s", what.freeAt);
        key("through", what.through, -1, 1);
    } else if constexpr (std::is_same_v<Plain, Worked>) {
        key("since_s", what.since);
        key("work_s", what.work);
        key("helped", what.helped);
    } else if constexpr (std::is_same_v<Plain, CutOff>) {
        key("people", what.people, 0, limits::amount);
        key("parts", what.parts, 0, limits::amount);
        key("waiting", what.waiting, 0, limits::amount);
    }
}

struct KeyWriter {
    const Roads& roads;
    OrdersWriter& orders;
    QJsonObject json;

    void set(bool isUnusual, const char* key, const QJsonValue& value)
    {
        if (isUnusual)
            json[QLatin1String(key)] = value;
    }
    void operator()(const char* key, int id) { set(id != none, key, id); }
    void operator()(const char* key, bool flag) { set(flag, key, flag); }
    void operator()(const char* key, Millis time) { set(time != 0, key, toSeconds(time)); }
    void operator()(const char* key, std::optional<Millis> time)
    {
        set(time.has_value(), key, toSeconds(time.value_or(0)));
    }
    void operator()(const char* key, double value, double /*lowest*/, double /*highest*/)
    {
        set(value != 0, key, value);
    }
    void operator()(const char* key, SiteReport::State state) { set(true, key, nameOf(state, stateNames)); }
    void operator()(const char* key, const Orders& value) { set(value != Orders(), key, orders.write(value)); }
    void operator()(const char* key, const std::vector<std::string>& words)
    {
        set(!words.empty(), key, wordsToJson(words));
    }
    void operator()(const char* key, const std::optional<Point>& at)
    {
        if (at)
            set(true, key, toJson(roads.projection->toLayerRounded(*at)));
    }
    void thing(const char* key, const auto& item) { set(true, key, loggedToJson(item, roads)); }
    void numbers(const char* key, const std::vector<int>& values, bool areEntries)
    {
        QJsonArray list;
        for (const int value : values)
            list.append(value + (areEntries ? 1 : 0));
        set(true, key, list);
    }
};

struct KeyReader {
    JsonKeys& keys;
    const Roads& roads;
    const OrdersReader& orders;
    /// From the numbers of the earlier entries to their positions.
    const QHash<qint64, int>& positions;

    void operator()(const char* key, int& id)
    {
        id = static_cast<int>(keys.wholeNumber(key, 1, limits::id).value_or(none));
    }
    void operator()(const char* key, bool& flag) { flag = keys.flag(key).value_or(false); }
    void operator()(const char* key, Millis& time) { time = readTime(keys, key).value_or(0); }
    void operator()(const char* key, std::optional<Millis>& time) { time = readTime(keys, key); }
    void operator()(const char* key, double& value, double lowest, double highest)
    {
        value = keys.number(key, lowest, highest).value_or(0);
    }
    void operator()(const char* key, Orders& value) { value = orders.read(keys.object(key)); }
    void operator()(const char* key, std::vector<std::string>& words) { words = readWords(keys, key).value_or(words); }
    void operator()(const char* key, SiteReport::State& state)
    {
        keys.require("site");
        keys.require(key);
        state = *keys.choice<SiteReport::State>(key, stateNames);
    }
    void operator()(const char* key, std::optional<Point>& at)
    {
        if (const std::optional<Point> stored = keys.point(key); stored && isFinite(roads.projection->toMap(*stored)))
            at = roads.projection->toMap(*stored);
    }
    void thing(const char* key, auto& item)
    {
        keys.require(key);
        JsonKeys own = keys.object(key);
        readLogged(own, roads, item);
    }
    void numbers(const char* key, std::vector<int>& values, bool areEntries)
    {
        for (const QJsonValue value : keys.list(key, limits::facts)) {
            if (areEntries && !positions.contains(value.toInteger()))
                keys.fail(key, FileText::tr("No earlier entry has the number %1.").arg(value.toVariant().toString()));
            values.push_back(areEntries ? positions[value.toInteger()] : value.toInt());
        }
    }
};

template <std::size_t... Index>
Fact::What factOfKind(std::size_t kind, std::index_sequence<Index...> /*kinds*/)
{
    Fact::What what;
    ((kind == Index ? (void)what.emplace<Index>() : void()), ...);
    return what;
}

Fact readFact(KeyReader reader)
{
    JsonKeys& keys = reader.keys;
    keys.require("fact");
    keys.require("at_s");
    Fact fact{*readTime(keys, "at_s"), keys.choice<Source>("source", sourceNames).value_or(Source::Report),
              factOfKind(*keys.choice<std::size_t>("fact", factNames), std::make_index_sequence<factNames.size()>())};
    fact.update = readTime(keys, "update_s").value_or(fact.at);
    fact.entered = readTime(keys, "entered_s").value_or(fact.update);
    std::visit([&reader](auto& what) { forEachKey(what, reader); }, fact.what);
    if (fact.update < fact.at)
        keys.fail("at_s", FileText::tr("It comes after the update that it belongs to."));
    if (const auto* report = fact.as<SiteReport>(); report && report->openedAt && report->openedAt != fact.at)
        keys.fail("opened_s", FileText::tr("It must be the same as “at_s”."));
    keys.unknownKeys();
    return fact;
}

} // namespace

QString causeOf(const BrokenLog& broken)
{
    switch (broken.reason) {
    case BrokenLog::Reason::UnknownSite:
        return FileText::tr("It names a site, %1, that the log never reports.").arg(broken.id);
    case BrokenLog::Reason::UnknownCrew:
        return FileText::tr("It names a crew, %1, that the log does not have.").arg(broken.id);
    case BrokenLog::Reason::BeforeItsSite:
        return FileText::tr("It comes before site %1 was first reported.").arg(broken.id);
    case BrokenLog::Reason::AfterThePresent: break;
    }
    return FileText::tr("It comes after the latest update.");
}

EventLog readLog(JsonKeys& keys, const Roads& roads, const Scenario& scenario)
{
    const OrdersReader orders(keys);
    QHash<qint64, int> positions;
    std::vector<Fact> facts;
    keys.forEach("facts", limits::facts, [&](JsonKeys& item) {
        const std::optional<qint64> number = item.wholeNumber("entry", 1, limits::id);
        if (number && positions.contains(*number))
            item.fail("entry", FileText::tr("An earlier entry has the same number."));
        facts.push_back(readFact({item, roads, orders, positions}));
        if (number)
            positions[*number] = static_cast<int>(facts.size()) - 1;
    });
    EventLog log;
    log.append(std::move(facts));
    try {
        log.check();
    } catch (const BrokenLog& broken) {
        const qint64 number = positions.key(broken.index);
        throw KeyError(keys.filePath(), QStringLiteral("facts[%1]").arg(broken.index),
                       (number > 0 ? FileText::tr("That is entry %1 of the log.").arg(number) + ' ' : QString()) +
                           causeOf(broken));
    }
    if (scenario.past.elapsed < log.present())
        throw KeyError(keys.filePath(), QStringLiteral("past.elapsed_s"),
                       FileText::tr("It must be the time of the log's latest update, %1.")
                           .arg(toSeconds(log.present()), 0, 'g', 15));
    return log;
}

void writeLog(const EventLog& log, const Roads& roads, QJsonObject& json)
{
    OrdersWriter orders;
    QJsonArray facts;
    for (int index = 0; index < log.size(); ++index) {
        const Fact& fact = log[index];
        KeyWriter writer{roads,
                         orders,
                         {{"entry", index + 1},
                          {"fact", nameOf(fact.what.index(), factNames)},
                          {"at_s", toSeconds(fact.at)},
                          {"source", nameOf(fact.source, sourceNames)}}};
        writer.set(fact.update != fact.at, "update_s", toSeconds(fact.update));
        writer.set(fact.entered != fact.update, "entered_s", toSeconds(fact.entered));
        std::visit([&writer](const auto& what) { forEachKey(what, writer); }, fact.what);
        facts.append(writer.json);
    }
    if (!facts.isEmpty())
        json["facts"] = facts;
    if (!orders.ways().isEmpty())
        json["ways"] = orders.ways();
}

} // namespace roadmend
