#include "core/storage/CarryOver.h"

#include "core/formats/FileText.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/importing/roads/RoadSource.h"
#include "core/scenario/SiteEdits.h"
#include "core/storage/Ground.h"
#include "core/storage/json/SavedPlans.h"
#include "core/storage/json/ScenarioJson.h"

#include <utility>

namespace roadmend {
namespace {

class Carrier {
public:
    Carrier(const Roads& from, const Roads& to) : m_from(from), m_to(to) {}

    Scenario carry(Scenario scenario, QStringList& lost, const Task& task) const
    {
        move(scenario);
        bool anyByGround = false;
        for (const Site& site : std::exchange(scenario.sites, {})) {
            task.report(1);
            anyByGround = anyByGround || unchanged(site.link) == none;
            const std::vector<Site> pieces = piecesOf(site);
            if (pieces.empty())
                lost.append(QString::fromStdString(m_from.network->link(site.link).key));
            scenario.sites.insert(scenario.sites.end(), pieces.begin(), pieces.end());
        }
        if (anyByGround)
            scenario.sites = mergeSites(*m_to.network, std::move(scenario.sites), 0);
        scenario.giveIds();
        return scenario;
    }

    /// Throws BrokenRule when the plan's steps do not hold on the new roads.
    CheckedPlan carry(const CheckedPlan& earlier, const Task& task) const
    {
        QStringList lost;
        auto partition = std::make_shared<Partition>(m_to.network, carry(earlier.partition->scenario(), lost, task));
        Plan plan = earlier;
        // Other roads may allow a better plan.
        plan.optimal = false;
        plan.lowerBound = 0;
        plan.personHoursBound = 0;
        for (Route& route : plan.routes)
            for (Step& step : route)
                step.link = m_to.network->findLink(earlier.partition->network().link(step.link).key);
        return checkPlan(std::move(plan), std::move(partition));
    }

    /// Orders name their roads by key, so they stay as they are.
    EventLog carry(const EventLog& earlier, const Task& task) const
    {
        std::vector<Fact> facts;
        for (int index = 0; index < earlier.size(); ++index) {
            task.report(1);
            std::visit([this](auto& what) { carryFact(what); }, facts.emplace_back(earlier[index]).what);
        }
        EventLog log;
        log.append(std::move(facts));
        return log;
    }

private:
    void move(Place& place) const { place.at = moved(place.at); }

    void move(Crew& crew) const
    {
        crew.base = moved(crew.base);
        if (crew.start)
            crew.start = moved(*crew.start);
    }

    void move(Scenario& scenario) const
    {
        for (Crew& crew : scenario.crews)
            move(crew);
        for (Place& place : scenario.places)
            move(place);
        for (Zone& zone : scenario.zones)
            zone.points = moved(std::move(zone.points));
        for (Gateway& gateway : scenario.gateways)
            gateway.at = moved(gateway.at);
    }

    void move(Site& site) const
    {
        if (site.link != none) {
            const std::vector<Site> pieces = piecesOf(site);
            site = pieces.empty() ? withoutRoad(site, loggedToJson(site, m_from)) : pieces.front();
        }
    }

    std::vector<Site> piecesOf(Site site) const
    {
        const LinkId same = unchanged(site.link);
        if (same == none)
            return sitesAlong(*m_to.network, site, moved(lineOf(*m_from.network, site.stretch())));
        site.link = same;
        return {site};
    }

    void carryFact(auto& what) const
    {
        if constexpr (requires { what.thing; })
            move(what.thing);
        else if constexpr (requires { *what.at; })
            what.at = what.at ? std::optional(moved(*what.at)) : std::nullopt;
    }

    Point moved(Point point) const
    {
        const Projection& before = *m_from.projection;
        const Projection& after = *m_to.projection;
        // When the same file is given another CRS, everything that was put on its roads must move with them.
        const bool sameFile = m_from.source->files.front().path == m_to.source->files.front().path;
        const bool sameReading = m_from.source->crs == m_to.source->crs && m_from.source->axes == m_to.source->axes;
        if (sameReading && before.mapWkt() == after.mapWkt())
            return point;
        if (!before.isLocal() && !after.isLocal() && (!sameFile || sameReading) &&
            before.layerWkt() != after.layerWkt())
            return after.fromLonLat(before.toLonLat(point).value_or(LonLat())).value_or(point);
        Point stored = before.toLayer(point);
        if (sameFile)
            for (const Roads* roads : {&m_from, &m_to})
                stored = turned(stored, roads->source->axes.value_or(Axes::AsStored));
        const Point onMap = after.toMap(stored);
        return isFinite(onMap) ? onMap : point;
    }

    std::vector<Point> moved(std::vector<Point> line) const
    {
        for (Point& point : line)
            point = moved(point);
        return line;
    }

    /// The link with the old one's id and line, or `none`.
    LinkId unchanged(LinkId old) const
    {
        const LinkId namesake = m_to.network->findLink(m_from.network->link(old).key);
        const auto isSame = [this](Point now, Point before) { return distance(now, moved(before)) <= sameSpotMetres; };
        return namesake != none && std::ranges::equal(m_to.network->line(namesake), m_from.network->line(old), isSame)
                   ? namesake
                   : none;
    }

    const Roads& m_from;
    const Roads& m_to;
};

} // namespace

OpenedFile carryOver(const ScenarioFile& scenarioFile, const Roads& roads, const Task& task)
{
    const Carrier carrier(scenarioFile.roads, roads);
    OpenedFile opened{{roads, {}, {}, scenarioFile.backgrounds, scenarioFile.unknownKeys, scenarioFile.stalePlans}};
    QStringList lost;
    opened.scenarioFile.scenario = carrier.carry(scenarioFile.scenario, lost, task);
    if (!lost.isEmpty())
        opened.warnings.append(
            FileText::tr("%n site(s) are on roads that these settings leave out, and are dropped: %1.", nullptr,
                         static_cast<int>(lost.size()))
                .arg(firstFew(lost, 50)));
    for (const KeptPlan& kept : scenarioFile.keptPlans) {
        try {
            opened.scenarioFile.keptPlans.push_back(
                {kept.name, std::make_shared<CheckedPlan>(carrier.carry(*kept.plan, task))});
        } catch (const BrokenRule&) {
            opened.scenarioFile.stalePlans.push_back(setAside(kept, scenarioFile.roads));
            opened.warnings.append(stalePlanWarning(kept.name));
        }
    }
    opened.scenarioFile.log = carrier.carry(scenarioFile.log, task);
    return opened;
}

} // namespace roadmend
