#include "ui/document/Edits.h"

#include "core/formats/Limits.h"
#include "core/importing/ClockText.h"
#include "core/scenario/ZoneSites.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Catalogues.h"

namespace roadmend {
namespace {

constexpr NewCrews newCrews{[](int number) { return Edits::tr("Crew %1").arg(number).toStdString(); }, limits::crews};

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
    m_document.edit(tr("Close the whole link"),
                    [&](Scenario& scenario) { roadmend::closeWholeLinks(scenario, m_document.selectedSites()); });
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
            if (selectedZone && isDefault)
                changeZoneDamage(scenario, selectedZone->id, changeSite);
        },
        mergeKey);
}

void Edits::changeSelected(const QString& undoText, const std::function<void(Site&)>& change)
{
    changeSelection(undoText, {}, change, false);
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

void Edits::drawZone(const Zone& zone)
{
    int id = none;
    m_document.edit(tr("Draw a zone"),
                    [&](Scenario& scenario) { id = addZoneLike(scenario, m_document.network(), zone, nextSite()); });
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

int Edits::addBase(Point at)
{
    int crew = none;
    m_document.edit(tr("Add a base"), [&](Scenario& scenario) {
        crew = roadmend::addBase(scenario, *m_document.partition(), at, newCrews);
    });
    return crew < std::ssize(m_document.scenario().crews) ? crew : none;
}

void Edits::moveBase(Point at, const std::vector<int>& crews)
{
    m_document.edit(tr("Move a base"),
                    [&](Scenario& scenario) { roadmend::moveBase(scenario, *m_document.partition(), at, crews); });
}

void Edits::nameBase(const std::vector<int>& crews, const QString& name)
{
    m_document.edit(tr("Name a base"),
                    [&](Scenario& scenario) { roadmend::nameBase(scenario, crews, name.simplified().toStdString()); });
}

void Edits::setCrewCount(int crew, int count)
{
    const std::vector<int> there = crewsAtBaseOf(*m_document.partition(), crew);
    m_document.edit(
        tr("Set the number of crews"),
        [&](Scenario& scenario) { roadmend::setCrewCount(scenario, there, count, newCrews); },
        QStringLiteral("crews%1").arg(there.front()));
}

void Edits::removeCrews(const std::vector<int>& crews)
{
    m_document.edit(tr("Remove %n crew(s)", nullptr, static_cast<int>(crews.size())),
                    [&](Scenario& scenario) { roadmend::removeCrews(scenario, crews); });
}

void Edits::setPlace(int index, const Place& place)
{
    if (index == none)
        m_document.edit(tr("Add a place"), [&](Scenario& scenario) { scenario.places.push_back(place); });
    else
        m_document.edit(tr("Change a place"), [&](Scenario& scenario) { scenario.places[index] = place; });
}

void Edits::removePlaces(const std::vector<int>& places)
{
    m_document.edit(tr("Remove %n place(s)", nullptr, static_cast<int>(places.size())),
                    [&](Scenario& scenario) { roadmend::removePlaces(scenario, places); });
}

void Edits::setPartPeople(PartId id, Point at, const QString& name, double people)
{
    m_document.edit(tr("Set a part's population"), [&](Scenario& scenario) {
        roadmend::setPartPeople(scenario, *m_document.partition(), id, {name.toStdString(), at, people});
    });
}

void Edits::setUsualHours(const WorkingHours& hours)
{
    m_document.edit(tr("Set the working hours"),
                    [&](Scenario& scenario) { hours.makeUsual(scenario, computerClock()); });
}

void Edits::setStart(const EventClock& clock)
{
    m_document.edit(
        tr("Set the start"), [&](Scenario& scenario) { setClock(scenario, clock); }, QStringLiteral("start"));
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
    const QString plain = tr("%1, %n crew(s)", nullptr, static_cast<int>(scenario.crews.size()))
                              .arg(Wording::objective(scenario.goal.objective));
    QString name = plain;
    for (int number = 2; isTaken(name); ++number)
        name = plain + QStringLiteral(" (%1)").arg(number);
    scenarioFile.keptPlans.push_back({name, m_document.plan()});
    m_document.applyFile(tr("Keep the plan"), std::move(scenarioFile));
}

} // namespace roadmend
