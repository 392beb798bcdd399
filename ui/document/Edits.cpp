#include "ui/document/Edits.h"

#include "core/formats/Limits.h"
#include "core/network/SpatialIndex.h"
#include "core/scenario/ZoneLinks.h"

namespace roadmend {
namespace {

/// The first of "Crew 1", "Crew 2" and so on, from `number`, that is free.
template <typename IsTaken>
QString freeName(const QString& pattern, qsizetype number, IsTaken isTaken)
{
    while (isTaken(pattern.arg(number)))
        ++number;
    return pattern.arg(number);
}

void addCrewAt(Scenario& scenario, Point base)
{
    const QString name = freeName(Edits::tr("Crew %1"), std::ssize(scenario.crews) + 1, [&](const QString& candidate) {
        return std::ranges::count(scenario.crews, candidate.toStdString(), &Crew::name) > 0;
    });
    scenario.crews.push_back({.name = name.toStdString(), .base = base});
}

} // namespace

void Edits::toggleLink(LinkId link)
{
    if (m_document.scenario().siteOn(link))
        return reopen({link});
    const DamageDefaults& defaults = m_document.damageDefaults();
    m_document.edit(tr("Block a link"), [&](Scenario& scenario) {
        scenario.block({{.link = link, .repairTime = defaults.repairTime, .access = defaults.access}});
    });
    m_document.selectLinks({link});
}

void Edits::reopen(const std::vector<LinkId>& links)
{
    m_document.edit(tr("Unblock %n link(s)", nullptr, static_cast<int>(links.size())),
                    [&](Scenario& scenario) { scenario.unblock(links); });
}

void Edits::changeSelection(const QString& undoText, const QString& field, const std::function<void(Site&)>& changeSite,
                            const std::function<void(Zone&)>& changeZone)
{
    const std::vector<LinkId>& links = m_document.selectedLinks();
    const Zone* selectedZone = m_document.selectedZone();
    const QString mergeKey = field.isEmpty() ? field : field + QString::number(qHashRange(links.begin(), links.end()));
    m_document.edit(
        undoText,
        [&](Scenario& scenario) {
            for (Site& site : scenario.sites)
                if (std::ranges::binary_search(links, site.link))
                    changeSite(site);
            if (selectedZone && changeZone)
                changeZone(*std::ranges::find(scenario.zones, selectedZone->id, &Zone::id));
        },
        mergeKey);
}

void Edits::changeSelected(const QString& undoText, const std::function<void(Site&)>& change)
{
    changeSelection(undoText, {}, change, {});
}

void Edits::setRepairTime(Millis time)
{
    m_document.damageDefaults().repairTime = time;
    const auto set = [time](auto& damage) { damage.repairTime = time; };
    changeSelection(tr("Set the repair time"), QStringLiteral("repair"), set, set);
}

void Edits::setAccess(Access access)
{
    m_document.damageDefaults().access = access;
    const auto set = [access](auto& damage) { damage.access = access; };
    changeSelection(tr("Set the access"), QStringLiteral("access"), set, set);
}

void Edits::drawZone(Zone zone)
{
    zone.repairTime = m_document.damageDefaults().repairTime;
    zone.access = m_document.damageDefaults().access;
    int id = none;
    m_document.edit(tr("Draw a zone"), [&](Scenario& scenario) { id = addZone(scenario, m_document.network(), zone); });
    m_document.selectZone(id);
}

void Edits::reshape(const Zone& zone, const QString& mergeKey)
{
    m_document.edit(
        tr("Reshape a zone"), [&](Scenario& scenario) { reshapeZone(scenario, m_document.network(), zone); }, mergeKey);
    m_document.selectZone(zone.id);
}

void Edits::deleteZone(int id)
{
    m_document.edit(tr("Delete a zone"), [&](Scenario& scenario) { removeZone(scenario, m_document.network(), id); });
}

void Edits::deleteSelection()
{
    if (const Zone* zone = m_document.selectedZone())
        deleteZone(zone->id);
    else if (m_document.selectedPlace() != none)
        removePlaces({m_document.selectedPlace()});
    else
        reopen(std::vector(m_document.selectedLinks()));
}

void Edits::placeBase(Point at, const std::vector<int>& crews)
{
    const RoadNetwork& network = m_document.network();
    const Point base = network.node(network.index().nearestNode(at));
    m_document.edit(tr("Place the base"), [&](Scenario& scenario) {
        for (const int crew : crews)
            scenario.crews[crew].base = base;
        if (scenario.crews.empty())
            addCrewAt(scenario, base);
    });
}

void Edits::setCrewCount(int count)
{
    m_document.edit(
        tr("Set the number of crews"),
        [&](Scenario& scenario) {
            while (std::ssize(scenario.crews) > count)
                scenario.removeCrew(static_cast<int>(scenario.crews.size()) - 1);
            while (!scenario.crews.empty() && std::ssize(scenario.crews) < count)
                addCrewAt(scenario, scenario.crews.back().base);
        },
        QStringLiteral("crews"));
}

void Edits::removeCrews(std::vector<int> crews)
{
    std::ranges::sort(crews, std::greater());
    m_document.edit(tr("Remove %n crew(s)", nullptr, static_cast<int>(crews.size())), [&](Scenario& scenario) {
        for (const int crew : crews)
            scenario.removeCrew(crew);
    });
}

void Edits::setPlace(int index, const Place& place)
{
    if (index == none)
        m_document.edit(tr("Add a place"), [&](Scenario& scenario) { scenario.places.push_back(place); });
    else
        m_document.edit(tr("Change a place"), [&](Scenario& scenario) { scenario.places[index] = place; });
}

void Edits::removePlaces(std::vector<int> places)
{
    std::ranges::sort(places, std::greater());
    m_document.edit(tr("Remove %n place(s)", nullptr, static_cast<int>(places.size())), [&](Scenario& scenario) {
        for (const int place : places)
            scenario.places.erase(scenario.places.begin() + place);
    });
}

void Edits::setPartPeople(NodeId node, const QString& name, double people)
{
    const Partition& partition = *m_document.partition();
    const PartId id = partition.partOf(node);
    const Part& part = partition.parts()[id];
    m_document.edit(tr("Set a part's population"), [&](Scenario& scenario) {
        if (part.mainPlace == none)
            return scenario.places.push_back(
                {.name = name.toStdString(), .at = partition.network().node(node), .people = people});
        scenario.places[part.mainPlace].name = name.toStdString();
        if (people == part.people)
            return;
        double rest = people;
        for (int place = 0; place < std::ssize(scenario.places); ++place) {
            if (place == part.mainPlace || partition.partOfPlace(place) != id || part.people <= 0)
                continue;
            scenario.places[place].people = std::floor(scenario.places[place].people * people / part.people);
            rest -= scenario.places[place].people;
        }
        scenario.places[part.mainPlace].people = rest;
    });
}

void Edits::keepPlan()
{
    ScenarioFile scenarioFile = m_document.scenarioFile();
    if (std::ssize(scenarioFile.keptPlans) + std::ssize(scenarioFile.stalePlans) >= limits::keptPlans) {
        emit m_document.message(Severity::Warning,
                                tr("A scenario keeps at most %1 plans. Remove one first.").arg(limits::keptPlans));
        return;
    }
    const QString name = freeName(tr("Plan %1"), std::ssize(scenarioFile.keptPlans) + 1, [&](const QString& candidate) {
        return std::ranges::count(scenarioFile.keptPlans, candidate, &KeptPlan::name) > 0 ||
               std::ranges::count(scenarioFile.stalePlans, candidate, &StalePlan::name) > 0;
    });
    scenarioFile.keptPlans.push_back({name, m_document.plan()});
    m_document.applyFile(tr("Keep the plan"), std::move(scenarioFile));
}

} // namespace roadmend
