#include "core/storage/json/OldLog.h"

#include "core/event/Differences.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/response/Response.h"
#include "core/storage/PlanFile.h"
#include "core/storage/json/PlanEntry.h"
#include "core/storage/json/ScenarioJson.h"

#include <ranges>
#include <set>

namespace roadmend {
namespace {

/// Compares only things with the same key.
template <typename Thing>
void takeIds(std::vector<Thing>& things, const std::vector<Thing>& known, auto keyOf, auto isSame)
{
    std::set<int> taken;
    for (const Thing& thing : things)
        taken.insert(thing.id);
    std::multimap<decltype(keyOf(known.front())), const Thing*> byKey;
    for (const Thing& other : known)
        byKey.emplace(keyOf(other), &other);
    for (Thing& thing : things)
        for (auto [other, end] = byKey.equal_range(keyOf(thing)); thing.id == none && other != end; ++other)
            if (isSame(thing, *other->second) && taken.insert(other->second->id).second)
                thing.id = other->second->id;
}

/// Lives through the old updates again, with the openings at the times that they were given then.
class Migration {
public:
    Migration(const QString& fingerprint, ScenarioFile& file) : m_fingerprint(fingerprint), m_file(file) {}

    void readUpdate(JsonKeys& item)
    {
        item.require("at_s");
        Update update{*readTime(item, "at_s")};
        const std::optional<Partition> held = readOrders(item);
        if (!held)
            return item.warn(FileText::tr("An update of the log is out of order or cannot be read, and is left out."));
        const Scenario& before = held->scenario();
        if (update.time < before.past.elapsed)
            item.fail("at_s", FileText::tr("An update cannot come before the start of its plan."));
        readReports(item, *held, update);

        // The next scenario tells which sites have opened. They are entered when it is read.
        m_update = std::move(update);
        m_opens.clear();
        for (const Site& site : before.sites)
            if (site.access == Access::Clears)
                m_opens[site.id] = {before.past.elapsed + site.readyAt, before.past.elapsed + site.readyAt};
        for (const CrewOrders& crew : m_planned.crews)
            for (const Assignment& job : crew.jobs)
                if (job.kind == Assignment::Kind::Repair)
                    m_opens[job.site] = {job.begin, job.end, crew.crew};
    }

    void finish(JsonKeys orders)
    {
        const Scenario& top = m_file.scenario;
        const bool isNewer = orders.has("plan") &&
                             fromSeconds(orders.value("scenario")["past"]["elapsed_s"].toDouble()) == top.past.elapsed;
        if (isNewer)
            readOrders(orders);
        reach(m_file.scenario);
        std::vector<Fact> facts;
        for (int index = 0; index < m_log.size(); ++index)
            markIfAssumed(facts.emplace_back(m_log[index]));
        if (const int last = m_log.ordersBefore(never); last != none) {
            Orders& held = std::get<Orders>(facts[last].what);
            held.areSteady = std::ranges::any_of(top.sites, [](const Site& site) { return site.order.has_value(); });
            readPapers(orders, held);
        }
        m_file.log.append(std::move(facts));
    }

private:
    struct Opening {
        Millis begin = never;
        Millis end = never;
        int crew = none;
    };

    /// Openings were entered as reports so that they keep their times, and crews' positions differ by rounding.
    void markIfAssumed(Fact& fact) const
    {
        auto* report = std::get_if<SiteReport>(&fact.what);
        const auto* crew = fact.as<Described<Crew>>();
        const auto isPosition = [](const std::string& field) { return field == "start" || field == "available_s"; };
        if (report && report->openedAt && m_assumed.contains({report->site, fact.update})) {
            fact.source = Source::Assumed;
            report->openedAt.reset();
        } else if (crew && !crew->fields.empty() && std::ranges::all_of(crew->fields, isPosition)) {
            fact.source = Source::Assumed;
        }
    }

    static void readPapers(JsonKeys& orders, Orders& held)
    {
        auto crew = held.crews.begin();
        orders.forEach("issues", limits::crews, [&](JsonKeys& item) {
            if (crew == held.crews.end())
                return;
            const Millis until = readTime(item, "until_s").value_or(never);
            const auto isLater = [until](const Assignment& job) { return job.site != none && job.begin >= until; };
            crew->onPaper = static_cast<int>(std::ranges::find_if(crew->jobs, isLater) - crew->jobs.begin());
            crew->revision = static_cast<int>(item.wholeNumber("revision", 0, limits::sites).value_or(0));
            crew->issuedAt = readTime(item, "at_s").value_or(0);
            ++crew;
        });
    }

    /// Enters the update that was read last, and then the edits that made `scenario` of what it left.
    void reach(Scenario& scenario)
    {
        takeIdsByGround(scenario, m_scenario, m_log);
        if (m_update)
            enterUpdate(*std::exchange(m_update, std::nullopt), scenario);
        if (scenario.past.elapsed >= m_log.present()) {
            m_log = Response(m_file.roads.network, scenario, m_log).log();
            m_scenario = scenario;
        }
    }

    void enterUpdate(Update update, const Scenario& after)
    {
        for (const Site& site : m_scenario.sites) {
            const Opening planned = m_opens[site.id];
            auto report = std::ranges::find(update.sites, site.id, &SiteReport::site);
            if (report == update.sites.end() && indexOfId(after.sites, site.id) == none &&
                planned.begin <= update.time) {
                m_assumed.emplace(site.id, update.time);
                report = update.sites.insert(report, {site.id, SiteReport::State::Open});
            }
            if (report != update.sites.end() && report->state == SiteReport::State::Open) {
                report->openedAt =
                    std::clamp(report->openedAt.value_or(planned.end), m_scenario.past.elapsed, update.time);
                report->crew = planned.crew;
            }
        }
        Response response(m_file.roads.network, m_scenario, m_log);
        response.report(update);
        m_log = response.log();
    }

    /// Enters an entry's scenario and its plan as orders. The plan is not replayed, as the roads may have changed.
    std::optional<Partition> readOrders(JsonKeys& item)
    {
        JsonFile quiet{item.filePath()};
        JsonKeys entry(item.json(), quiet);
        const QString fingerprint = item.json().value("fingerprint").toString(m_fingerprint);
        SiteLocator locator(m_file.roads, fingerprint.isEmpty() ? std::nullopt : std::optional(fingerprint));
        std::optional<Partition> partition;
        m_planned = {};
        try {
            JsonKeys keys = entry.object("scenario");
            Scenario scenario = readScenario(keys, m_file.roads, locator, versionOf(item.json(), 2));
            scenario.clock = startOf(m_file.scenario).after(scenario.past.elapsed);
            if (!entry.has("scenario") || scenario.past.elapsed > m_file.scenario.past.elapsed ||
                scenario.past.elapsed < (m_update ? m_update->time : m_log.present()))
                return std::nullopt;
            reach(scenario);
            partition.emplace(m_file.roads.network, scenario);
            JsonKeys plan = entry.object("plan");
            const std::vector<Route> routes = readRoutes(plan, *partition);
            const auto isAmiss = [&](const Step& step) { return step.helps >= std::ssize(scenario.sites); };
            if (std::ranges::any_of(routes | std::views::join, isAmiss))
                return partition;
            m_planned = ordersOf(*partition, routes);
            for (CrewOrders& crew : m_planned.crews)
                std::tie(crew.revision, crew.issuedAt) = std::pair(1, scenario.past.elapsed);
            m_log.append({{scenario.past.elapsed, Source::Planner, m_planned}});
        } catch (const BrokenRule&) {
            item.warn(FileText::tr("Earlier orders use roads that the road file no longer has, so their sites count as "
                                   "opened at the time of the next update."));
        } catch (const KeyError&) {
            return partition;
        }
        return partition;
    }

    void readReports(JsonKeys& keys, const Partition& held, Update& update) const
    {
        constexpr std::array oldStateNames{"open", "under way", "not started"};
        const Scenario& before = held.scenario();
        const auto crewIn = [&](JsonKeys& item) {
            const std::optional<qint64> number = item.wholeNumber("crew", 1, std::ssize(before.crews));
            return number ? before.crews[*number - 1].id : none;
        };
        keys.forEach("sites", limits::sites, [&](JsonKeys& item) {
            const int site =
                held.siteWithin({held.network().findLink(item.identifier("link").toStdString()),
                                 item.number("from", 0, 1).value_or(0), item.number("to", 0, 1).value_or(1)});
            item.require("state");
            const std::optional<Millis> opened = readTime(item, "opened_s");
            if (site != none)
                update.sites.push_back({before.sites[site].id, *item.choice<SiteReport::State>("state", oldStateNames),
                                        readTime(item, "remaining_s"), crewIn(item),
                                        opened ? std::optional(before.past.elapsed + *opened) : std::nullopt});
        });
        keys.forEach("crews", limits::crews, [&](JsonKeys& item) {
            item.require("crew");
            CrewReport& report =
                update.crews.emplace_back(CrewReport{crewIn(item), item.flag("out_of_service").value_or(false)});
            if (const std::optional<Point> at = item.point("at"); at && isFinite(m_file.roads.projection->toMap(*at)))
                report.at = m_file.roads.projection->toMap(*at);
        });
    }

    const QString& m_fingerprint;
    ScenarioFile& m_file;
    EventLog m_log;
    /// As the log has it, before `m_update`.
    Scenario m_scenario;
    Orders m_planned;
    std::optional<Update> m_update;
    std::map<int, Opening> m_opens;
    /// The sites, with the times of their updates, that opened with no report.
    std::set<std::pair<int, Millis>> m_assumed;
};

} // namespace

void takeIdsByGround(Scenario& scenario, const Scenario& known, const EventLog& log)
{
    const auto always = [](const auto& /*first*/, const auto& /*second*/) { return true; };
    takeIds(
        scenario.sites, known.sites, [](const Site& site) { return site.link; },
        [](const Site& a, const Site& b) { return a.stretch().overlaps(b.stretch()); });
    takeIds(scenario.crews, known.crews, [](const Crew& crew) { return crew.name; }, always);
    takeIds(scenario.crews, known.crews, [](const Crew& crew) { return std::pair(crew.base.x, crew.base.y); }, always);
    takeIds(
        scenario.places, known.places, [](const Place& place) { return std::pair(place.at.x, place.at.y); }, always);
    scenario.lastIds = known.lastIds;
    identify(scenario, log);
}

void readOldLog(JsonKeys& keys, const QString& fingerprint, ScenarioFile& scenarioFile)
{
    JsonKeys log = keys.object("log");
    Migration migration(fingerprint, scenarioFile);
    log.forEach("updates", limits::updates, [&](JsonKeys& item) {
        if (readTime(item, "at_s") > scenarioFile.scenario.past.elapsed)
            item.fail("at_s", FileText::tr("It comes after the latest update."));
        migration.readUpdate(item);
    });
    migration.finish(log.object("orders"));
}

} // namespace roadmend
