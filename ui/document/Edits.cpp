#include "ui/document/Edits.h"

#include "core/formats/Limits.h"
#include "core/network/SpatialIndex.h"
#include "core/scenario/SiteEdits.h"
#include "core/scenario/ZoneGeometry.h"
#include "core/scenario/ZoneSites.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Catalogues.h"

#include <map>
#include <set>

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

template <typename From, typename To>
void copyDamage(const From& from, To& to)
{
    to.repairTime = from.repairTime;
    to.access = from.access;
    to.kind = from.kind;
    to.readyAt = from.readyAt;
    to.crewsMax = from.crewsMax;
}

void addCrewAt(Scenario& scenario, Point base, std::string baseName = {})
{
    const QString name = freeName(Edits::tr("Crew %1"), std::ssize(scenario.crews) + 1, [&](const QString& candidate) {
        return std::ranges::count(scenario.crews, candidate.toStdString(), &Crew::name) > 0;
    });
    const WorkingHours hours = WorkingHours::usual(scenario);
    scenario.crews.push_back({.name = name.toStdString(), .base = base, .baseName = std::move(baseName)});
    hours.applyTo(scenario, static_cast<int>(scenario.crews.size()) - 1);
}

} // namespace

Site Edits::nextSite() const
{
    return m_document.damageDefaults().site;
}

void Edits::closeStretches(const std::vector<LinkStretch>& stretches)
{
    std::vector<Site> sites(stretches.size(), nextSite());
    for (std::size_t index = 0; index < sites.size(); ++index)
        placeSite(sites[index], stretches[index]);
    m_document.edit(tr("Add a site"), [&](Scenario& scenario) { addSites(scenario, m_document.network(), sites); });
    selectWithin(stretches);
}

void Edits::selectWithin(const std::vector<LinkStretch>& stretches)
{
    std::vector<int> sites;
    sites.reserve(stretches.size());
    for (const LinkStretch& stretch : stretches)
        sites.push_back(m_document.partition()->siteWithin(stretch));
    m_document.selectSites(std::move(sites));
}

void Edits::resize(int site, double from, double to)
{
    m_document.edit(tr("Resize a site"), [&](Scenario& scenario) { resizeSite(scenario, site, from, to); });
    m_document.selectSites({site});
}

void Edits::closeWholeLinks()
{
    std::set<LinkId> links;
    for (const int site : m_document.selectedSites())
        links.insert(m_document.scenario().sites[site].link);
    m_document.edit(tr("Close the whole link"), [&](Scenario& scenario) {
        for (const LinkId link : links)
            closeWholeLink(scenario, static_cast<int>(std::ranges::find(scenario.sites, link, &Site::link) -
                                                      scenario.sites.begin()));
    });
}

void Edits::reopen(const std::vector<int>& sites)
{
    m_document.edit(tr("Remove %n site(s)", nullptr, static_cast<int>(sites.size())),
                    [&](Scenario& scenario) { removeSites(scenario, sites); });
}

void Edits::changeSelection(const QString& undoText, const QString& field, const std::function<void(Site&)>& changeSite,
                            bool isDefault)
{
    const std::vector<int>& sites = m_document.selectedSites();
    if (isDefault)
        changeSite(m_document.damageDefaults().site);
    const Zone* selectedZone = m_document.selectedZone();
    const QString mergeKey = field.isEmpty() ? field : field + QString::number(qHashRange(sites.begin(), sites.end()));
    m_document.edit(
        undoText,
        [&](Scenario& scenario) {
            for (const int site : sites)
                changeSite(scenario.sites[site]);
            if (selectedZone && isDefault) {
                Zone& zone = *std::ranges::find(scenario.zones, selectedZone->id, &Zone::id);
                Site usual;
                copyDamage(zone, usual);
                usual.timeIsAssumed = usual.accessIsAssumed = true;
                changeSite(usual);
                copyDamage(sites.empty() || usual.kind.empty() ? usual : scenario.sites[sites.front()], zone);
            }
        },
        mergeKey);
}

void Edits::changeSelected(const QString& undoText, const std::function<void(Site&)>& change)
{
    changeSelection(undoText, {}, change, false);
}

void Edits::giveTime(Site& site, Millis time)
{
    (site.access == Access::Clears ? site.readyAt : site.repairTime) = time;
    site.timeIsAssumed = false;
}

void Edits::giveAccess(Site& site, Access access)
{
    // Water that turns out to need a crew still has to fall first.
    if (access == Access::Clears && site.access != access && site.readyAt == 0)
        site.readyAt = std::exchange(site.repairTime, 0);
    else if (site.access == Access::Clears && access != site.access && site.kind != "water" && site.repairTime == 0)
        site.repairTime = std::exchange(site.readyAt, 0);
    site.access = access;
    site.accessIsAssumed = false;
}

void Edits::giveKind(Site& site, const std::string& kind, const SiteCatalogue& catalogue)
{
    if (kind.empty() && site.accessIsAssumed && site.access == Access::Clears) {
        giveAccess(site, Access::Impassable);
        site.repairTime = std::max(site.repairTime, std::exchange(site.readyAt, 0));
        site.accessIsAssumed = true;
    }
    site.kind = kind;
    catalogue.resolve(site);
}

void Edits::setRepairTime(Millis time)
{
    changeSelection(
        tr("Set the repair time"), QStringLiteral("repair"), [time](Site& site) { giveTime(site, time); }, true);
}

void Edits::setAccess(Access access)
{
    changeSelection(
        tr("Set the access"), QStringLiteral("access"), [access](Site& site) { giveAccess(site, access); }, true);
}

void Edits::setKind(const std::string& kind)
{
    // A time typed for earlier damage says nothing about the next of another kind.
    Site& next = m_document.damageDefaults().site;
    next = DamageDefaults().site;
    const SiteCatalogue catalogue = userCatalogue();
    changeSelection(tr("Set the kind"), {}, [&](Site& site) { giveKind(site, kind, catalogue); }, true);
}

void Edits::setNote(const QString& note)
{
    changeSelection(
        tr("Write a note"), QStringLiteral("note"), [&](Site& site) { site.note = note.toStdString(); }, false);
}

void Edits::drawZone(Zone zone)
{
    const Site usual = nextSite();
    copyDamage(usual, zone);
    int id = none;
    m_document.edit(tr("Draw a zone"), [&](Scenario& scenario) {
        id = addZone(scenario, m_document.network(), zone);
        for (Site& site : scenario.sites) {
            if (site.zone == id) {
                site.timeIsAssumed = usual.timeIsAssumed;
                site.accessIsAssumed = usual.accessIsAssumed;
            }
        }
    });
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
        reopen(std::vector(m_document.selectedSites()));
}

Point Edits::basePointNear(const Partition& partition, Point at)
{
    const RoadNetwork& network = partition.network();
    const NodeId node = network.index().nearestNode(at);
    const Spot spot = nearestSpot(network, at);
    // The nearest junction may lie beyond a site.
    return partition.partAt(spot) == partition.partOf(node) ? network.node(node) : pointOf(network, spot);
}

std::vector<std::vector<int>> Edits::crewsByBase(const Partition& partition)
{
    std::vector<std::vector<int>> bases;
    std::map<NodeId, std::size_t> baseOfNode;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew) {
        const auto [entry, isNew] = baseOfNode.emplace(partition.baseNode(crew), bases.size());
        if (isNew)
            bases.emplace_back();
        bases[entry->second].push_back(crew);
    }
    return bases;
}

int Edits::addBase(Point at)
{
    const Point base = basePointNear(*m_document.partition(), at);
    const int crews = static_cast<int>(m_document.scenario().crews.size());
    for (int crew = 0; crew < crews; ++crew)
        if (distance(m_document.partition()->basePoint(crew), base) < sameSpotMetres)
            return crew;
    if (crews < limits::crews)
        m_document.edit(tr("Add a base"), [&](Scenario& scenario) { addCrewAt(scenario, base); });
    return crews < std::ssize(m_document.scenario().crews) ? crews : none;
}

void Edits::moveBase(Point at, const std::vector<int>& crews)
{
    const Point base = basePointNear(*m_document.partition(), at);
    const auto isMoved = [&crews](int crew) { return std::ranges::count(crews, crew) > 0; };
    // The name stays with the crews that are left behind.
    std::vector<int> leavers;
    for (const std::vector<int>& there : crewsByBase(*m_document.partition()))
        if (!std::ranges::all_of(there, isMoved))
            std::ranges::copy_if(there, std::back_inserter(leavers), isMoved);
    m_document.edit(tr("Move a base"), [&](Scenario& scenario) {
        for (const int crew : crews)
            scenario.crews[crew].base = base;
        for (const int crew : leavers)
            scenario.crews[crew].baseName.clear();
    });
}

void Edits::nameBase(const std::vector<int>& crews, const QString& name)
{
    m_document.edit(tr("Name a base"), [&](Scenario& scenario) {
        for (const int crew : crews)
            scenario.crews[crew].baseName = name.simplified().toStdString();
    });
}

void Edits::setCrewCount(int crew, int count)
{
    const Partition& partition = *m_document.partition();
    std::vector<int> there;
    for (int other = 0; other < std::ssize(partition.scenario().crews); ++other)
        if (partition.baseNode(other) == partition.baseNode(crew))
            there.push_back(other);
    m_document.edit(
        tr("Set the number of crews"),
        [&](Scenario& scenario) {
            for (; std::ssize(there) > std::max(1, count); there.pop_back())
                scenario.removeCrew(there.back());
            for (auto has = std::ssize(there); has < count && std::ssize(scenario.crews) < limits::crews; ++has)
                addCrewAt(scenario, scenario.crews[there.front()].base, scenario.crews[there.front()].baseName);
        },
        QStringLiteral("crews%1").arg(there.front()));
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

Priority Edits::priorityOf(const Place& place)
{
    return !place.dueAt ? Priority::Usual : *place.dueAt == 0 ? Priority::First : Priority::Deadline;
}

void Edits::givePriority(Place& place, Priority priority)
{
    if (priority == Priority::Usual)
        place.dueAt.reset();
    else if (priority != priorityOf(place))
        place.dueAt = priority == Priority::First ? 0 : oneDay;
}

void Edits::removePlaces(std::vector<int> places)
{
    std::ranges::sort(places, std::greater());
    m_document.edit(tr("Remove %n place(s)", nullptr, static_cast<int>(places.size())), [&](Scenario& scenario) {
        for (const int place : places)
            scenario.places.erase(scenario.places.begin() + place);
    });
}

void Edits::setPartPeople(PartId id, Point at, const QString& name, double people)
{
    const Partition& partition = *m_document.partition();
    const Part& part = partition.parts()[id];
    m_document.edit(tr("Set a part's population"), [&](Scenario& scenario) {
        if (part.mainPlace == none)
            return scenario.places.push_back({.name = name.toStdString(), .at = at, .people = people});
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

void Edits::setUsualHours(const WorkingHours& hours)
{
    const WorkingHours usual = WorkingHours::usual(m_document.scenario());
    m_document.edit(tr("Set the working hours"), [&](Scenario& scenario) {
        for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
            if (hours != usual && WorkingHours::of(scenario, crew) == usual)
                hours.applyTo(scenario, crew);
    });
}

void Edits::setStart(const QDateTime& wall)
{
    m_document.edit(
        tr("Set the start"), [&](Scenario& scenario) { WorkingHours::setStart(scenario, wall); },
        QStringLiteral("start"));
}

void Edits::addGateway(Point at)
{
    const Point onRoad = pointOf(m_document.network(), nearestSpot(m_document.network(), at));
    m_document.edit(tr("Add a gateway"), [&](Scenario& scenario) { scenario.gateways.push_back({.at = onRoad}); });
}

void Edits::removeGateway(int gateway)
{
    m_document.edit(tr("Remove a gateway"),
                    [&](Scenario& scenario) { scenario.gateways.erase(scenario.gateways.begin() + gateway); });
}

void Edits::keepPlan()
{
    ScenarioFile scenarioFile = m_document.scenarioFile();
    if (std::ssize(scenarioFile.keptPlans) + std::ssize(scenarioFile.stalePlans) >= limits::keptPlans) {
        emit m_document.message(Severity::Warning,
                                tr("A scenario keeps at most %1 plans. Remove one first.").arg(limits::keptPlans));
        return;
    }
    const auto isTaken = [&](const QString& candidate) {
        return std::ranges::count(scenarioFile.keptPlans, candidate, &KeptPlan::name) > 0 ||
               std::ranges::count(scenarioFile.stalePlans, candidate, &StalePlan::name) > 0;
    };
    const Scenario& scenario = m_document.plan()->partition->scenario();
    QString name = tr("%1, %n crew(s)", nullptr, static_cast<int>(scenario.crews.size()))
                       .arg(Wording::objective(scenario.goal.objective));
    if (isTaken(name))
        name = freeName(name + QStringLiteral(" (%1)"), 2, isTaken);
    scenarioFile.keptPlans.push_back({name, m_document.plan()});
    m_document.applyFile(tr("Keep the plan"), std::move(scenarioFile));
}

} // namespace roadmend
