#include "core/storage/CarryOver.h"

#include "core/formats/FileText.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/importing/roads/RoadSource.h"
#include "core/network/SpatialIndex.h"
#include "core/storage/json/SavedPlans.h"

#include <map>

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

        std::map<LinkId, Site> carried;
        for (const Site& site : scenario.sites) {
            task.report(1);
            const std::vector<LinkId> links = successorsOf(site.link);
            if (links.empty())
                lost.append(QString::fromStdString(m_from.network->link(site.link).key));
            spread(site, links, carried);
        }
        scenario.sites.clear();
        for (const auto& [link, site] : carried)
            scenario.sites.push_back(site);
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
        for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
            NodeId node = partition->startNode(crew);
            for (Step& step : plan.routes[crew]) {
                step.link = m_to.network->findLink(earlier.partition->network().link(step.link).key);
                if (step.link == none)
                    throw BrokenRule("a link is not in the network");
                step.from = std::exchange(node, m_to.network->link(step.link).otherEnd(node));
            }
        }
        return checkPlan(std::move(plan), std::move(partition));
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

    /// The links that lie along the old one, or else the one that it has become part of.
    std::vector<LinkId> successorsOf(LinkId old) const
    {
        const RoadNetwork& network = *m_to.network;
        std::vector<Point> line(m_from.network->line(old).size());
        std::ranges::transform(m_from.network->line(old), line.begin(), [this](Point point) { return moved(point); });
        const LinkId namesake = network.findLink(m_from.network->link(old).key);
        if (namesake != none && std::ranges::equal(network.line(namesake), line))
            return {namesake};

        constexpr double reachMetres = 25;
        const double metres = polylineLength(line);
        const int samples = std::clamp(static_cast<int>(metres / 5), 1, 2000);
        std::map<LinkId, double> covered;
        for (int sample = 0; sample < samples; ++sample)
            if (const LinkId link =
                    network.index().nearestLink(pointAlong(line, (sample + 0.5) / samples), reachMetres).link;
                link != none)
                covered[link] += metres / samples;
        // A side road is nearest only for the few metres round its junction.
        std::vector<LinkId> links;
        for (const auto& [link, along] : covered)
            if (along > 3 * reachMetres || along >= 0.6 * std::min(metres, polylineLength(network.line(link))))
                links.push_back(link);
        return links;
    }

    /// The work is shared by length when a link is split, and added up when links become one.
    void spread(const Site& site, const std::vector<LinkId>& links, std::map<LinkId, Site>& carried) const
    {
        double metres = 0;
        for (const LinkId link : links)
            metres += m_to.network->link(link).lengthMetres;
        for (const LinkId link : links) {
            const double share = metres > 0 ? m_to.network->link(link).lengthMetres / metres : 1;
            Site piece = site;
            piece.link = link;
            piece.repairTime = std::llround(share * static_cast<double>(site.repairTime));
            piece.cost = share * site.cost;
            piece.underWay = site.underWay && link == links.front();
            if (const auto [entry, isNew] = carried.emplace(link, piece); !isNew) {
                entry->second.repairTime += piece.repairTime;
                entry->second.cost += piece.cost;
                entry->second.access = std::max(entry->second.access, piece.access);
            }
        }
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
            FileText::tr("%n blockage(s) are on roads that these settings leave out, and are dropped: %1.", nullptr,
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
    return opened;
}

} // namespace roadmend
