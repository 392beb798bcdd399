#include "core/event/Differences.h"

#include "core/event/Fields.h"

#include <set>

namespace roadmend {
namespace {

bool isClose(double first, double second)
{
    return std::abs(first - second) <= 1e-9 * std::max({1.0, first, second});
}

/// With the crews' ids in place of their positions, without what follows from the orders, and with one way of
/// writing each shift.
Scenario withIds(Scenario scenario)
{
    for (Site& site : scenario.sites) {
        site.pinnedCrew = site.pinnedCrew == none ? none : scenario.crews[site.pinnedCrew].id;
        site.order.reset();
    }
    for (Crew& crew : scenario.crews)
        if (crew.shift)
            crew.shift->start = (crew.shift->start % oneDay + oneDay) % oneDay;
    return scenario;
}

Scenario settingOf(Scenario scenario)
{
    scenario.crews.clear();
    scenario.sites.clear();
    scenario.places.clear();
    scenario.clock = {};
    scenario.past.elapsed = 0;
    scenario.lastIds = {};
    return scenario;
}

class Comparison {
public:
    Comparison(EventState state, const Scenario& scenario, const RoadNetwork& network)
        : m_state(std::move(state)), m_network(network), m_edited(withIds(scenario)), m_dated(m_edited)
    {
        moveTimes(m_dated, -now(), scenario.clock);
    }

    std::vector<Fact> run()
    {
        // Each step can change what the next has to find: a crew that leaves frees its site, and openings cost money.
        for (const Crew& crew : compare(&Scenario::crews))
            add(Removed{.crew = crew.id});
        const auto idsOf = [](const std::vector<Crew>& crews) {
            std::vector<int> ids;
            std::ranges::transform(crews, std::back_inserter(ids), &Crew::id);
            return ids;
        };
        if (idsOf(logged().crews) != idsOf(m_edited.crews))
            add(Roster{idsOf(m_edited.crews)});
        for (const Site& site : compare(&Scenario::sites))
            add(hasOpened(site) ? Fact::What(SiteReport{site.id, SiteReport::State::Open}) : Removed{.site = site.id});
        // Its road has left the road file, and the planner was told to mark it again.
        for (const std::map sites = m_state.sites(); const auto& [id, state] : sites)
            if (state.site.link == none && !state.openedAt)
                add(Removed{.site = id});
        compare(&Scenario::sites);
        compare(&Scenario::crews);
        for (const Place& place : compare(&Scenario::places))
            add(Removed{.place = place.id});
        compareSetting();
        return std::move(m_facts);
    }

private:
    Millis now() const { return m_edited.past.elapsed; }
    Scenario logged() const { return withIds(m_state.scenarioAt(now(), m_network, startOf(m_edited))); }

    void add(Fact::What what) { m_state.apply(m_facts.emplace_back(Fact{now(), Source::Planner, std::move(what)})); }

    /// Adds what is new or changed, and returns what is gone.
    template <typename Thing>
    std::vector<Thing> compare(std::vector<Thing> Scenario::* list)
    {
        std::map<int, Thing> known;
        for (Scenario before = logged(); Thing & thing : before.*list)
            known.emplace(thing.id, std::move(thing));
        for (std::size_t index = 0; const Thing& thing : m_edited.*list) {
            const auto before = known.extract(thing.id);
            if (!before || before.mapped() != thing)
                add(Described<Thing>{(m_dated.*list)[index],
                                     before ? changedFields(before.mapped(), thing) : std::vector<std::string>()});
            ++index;
        }
        std::vector<Thing> gone;
        gone.reserve(known.size());
        for (auto& [id, thing] : known)
            gone.push_back(std::move(thing));
        return gone;
    }

    /// Otherwise it was marked by mistake, or has become part of another.
    bool hasOpened(const Site& site) const
    {
        const auto covers = [&](const Site& other) { return other.stretch().overlaps(site.stretch()); };
        return m_state.sites().at(site.id).reportedAt < now() && std::ranges::none_of(m_edited.sites, covers);
    }

    void compareSetting()
    {
        Scenario before = settingOf(logged());
        const Scenario after = settingOf(m_edited);
        if (isClose(before.past.personHours, after.past.personHours))
            before.past = after.past;
        if (before.goal.budget && after.goal.budget && isClose(*before.goal.budget, *after.goal.budget))
            before.goal.budget = after.goal.budget;
        if (before == after)
            return;
        Scenario setting = settingOf(m_dated);
        setting.past.personHours -= m_state.personHoursBy(now());
        if (setting.goal.budget)
            *setting.goal.budget += m_state.spent();
        add(Described<Scenario>{setting, changedFields(before, after)});
    }

    EventState m_state;
    const RoadNetwork& m_network;
    Scenario m_edited;
    /// The same, with its times from the event's start.
    Scenario m_dated;
    std::vector<Fact> m_facts;
};

} // namespace

std::vector<Fact> factsInEdits(EventState state, const Scenario& scenario, const RoadNetwork& network)
{
    return Comparison(std::move(state), scenario, network).run();
}

void identify(Scenario& scenario, const EventLog& log)
{
    LastIds& last = scenario.lastIds;
    for (int index = 0; index < log.size(); ++index) {
        const auto* place = log[index].as<Described<Place>>();
        last = {std::max(last.site, log[index].site()), std::max(last.crew, log[index].crew()),
                std::max(last.place, place ? place->thing.id : 0)};
    }
    std::set<int> inUse;
    for (const Site& site : scenario.sites)
        inUse.insert(site.id);
    if (inUse.contains(none) && !log.isEmpty()) {
        const EventState state = stateAt(log);
        std::multimap<LinkId, const Site*> gone;
        for (const auto& [id, known] : state.sites())
            if (!inUse.contains(id))
                gone.emplace(known.site.link, &known.site);
        for (Site& site : scenario.sites)
            for (auto [known, end] = gone.equal_range(site.link); site.id == none && known != end; ++known)
                if (known->second->stretch().overlaps(site.stretch()) && inUse.insert(known->second->id).second)
                    site.id = known->second->id;
    }
    scenario.giveIds();
}

} // namespace roadmend
