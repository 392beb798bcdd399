#include "core/storage/CarryOver.h"

#include "core/formats/FileText.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/importing/roads/RoadSource.h"
#include "core/scenario/SiteEdits.h"
#include "core/storage/Ground.h"
#include "core/storage/json/LogJson.h"
#include "core/storage/json/SavedPlans.h"

#include <utility>

namespace roadmend {
namespace {

class Carrier {
public:
    Carrier(const Roads& from, const Roads& to) : m_from(from), m_to(to) {}

    Scenario carry(Scenario scenario, QStringList& lost, const Task& task) const
    {
        for (Crew& crew : scenario.crews) {
            crew.base = moved(crew.base);
            if (crew.start)
                crew.start = moved(*crew.start);
        }
        for (Place& place : scenario.places)
            place.at = moved(place.at);
        for (Zone& zone : scenario.zones)
            for (Point& point : zone.points)
                point = moved(point);

        for (Gateway& gateway : scenario.gateways)
            gateway.at = moved(gateway.at);

        bool anyByGround = false;
        for (Site site : std::exchange(scenario.sites, {})) {
            task.report(1);
            if (const LinkId same = unchanged(site.link); same != none) {
                site.link = same;
                scenario.sites.push_back(std::move(site));
                continue;
            }
            anyByGround = true;
            const std::vector<Site> pieces =
                sitesAlong(*m_to.network, site, moved(lineOf(*m_from.network, site.stretch())));
            if (pieces.empty())
                lost.append(QString::fromStdString(m_from.network->link(site.link).key));
            scenario.sites.insert(scenario.sites.end(), pieces.begin(), pieces.end());
        }
        if (anyByGround)
            scenario.sites = mergeSites(*m_to.network, std::move(scenario.sites), 0);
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

    Update carry(Update update, const Task& task) const
    {
        const auto earlier = std::exchange(update.held, std::make_shared<CheckedPlan>(carry(*update.held, task)));
        for (SiteReport& report : update.sites) {
            LinkStretch ground = earlier->partition->scenario().sites[report.site].stretch();
            ground.link = unchanged(ground.link);
            report.site = update.held->partition->siteWithin(ground);
            if (report.site == none)
                throw BrokenRule("a reported site has moved");
        }
        for (CrewReport& report : update.crews)
            if (report.at)
                report.at = moved(*report.at);
        return update;
    }

    EventLog carry(const EventLog& earlier, QStringList& warnings, const Task& task) const
    {
        EventLog log{{}, {nullptr, earlier.orders.issues}, earlier.staleUpdates};
        for (const Update& update : earlier.updates) {
            try {
                log.updates.push_back(carry(update, task));
            } catch (const BrokenRule&) {
                log.staleUpdates.push_back(setAside(update, m_from));
            }
        }
        if (const auto lost = std::ssize(earlier.updates) - std::ssize(log.updates); lost > 0)
            warnings.append(staleUpdatesWarning(static_cast<int>(lost)));
        try {
            if (earlier.orders.plan)
                log.orders.plan = std::make_shared<CheckedPlan>(carry(*earlier.orders.plan, task));
        } catch (const BrokenRule&) {
            warnings.append(staleOrdersWarning());
        }
        return log;
    }

private:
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
    opened.scenarioFile.log = carrier.carry(scenarioFile.log, opened.warnings, task);
    return opened;
}

} // namespace roadmend
