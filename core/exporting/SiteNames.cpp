#include "core/exporting/SiteNames.h"

#include <QHash>
#include <QLocale>
#include <QtMath>

#include <numeric>

namespace roadmend {

SiteNames::SiteNames(const Partition& partition)
    : m_partition(partition), m_names(std::ssize(partition.scenario().sites))
{
    for (const Place& place : partition.scenario().places)
        if (!place.name.empty())
            m_places.push_back(&place);
    std::ranges::stable_sort(m_places, {}, [](const Place* place) { return place->at.x; });
}

const Place* SiteNames::placeNear(Point at) const
{
    double reach = 10'000;
    const Place* nearest = nullptr;
    const auto search = [&](auto place, const auto& end) {
        for (; place != end && std::abs((*place)->at.x - at.x) < reach; ++place) {
            if (const double away = distance((*place)->at, at); away < reach) {
                reach = away;
                nearest = *place;
            }
        }
    };
    const auto east = std::ranges::lower_bound(m_places, at.x, {}, [](const Place* place) { return place->at.x; });
    search(east, m_places.end());
    search(std::make_reverse_iterator(east), m_places.rend());
    return nearest;
}

QString SiteNames::roadAt(const RoadNetwork& network, LinkId link, double share)
{
    const Link& road = network.link(link);
    QString label = QString::fromStdString(road.number + ' ' + road.name).simplified();
    const std::optional<RoadKilometre> measure = network.kilometres().at(link, share);
    if (!measure)
        return label;
    const bool miles = network.kilometres().inMiles();
    return (miles ? tr("%1 mile %2") : tr("%1 km %2"))
        .arg(measure->road.empty() ? label : QString::fromStdString(measure->road),
             QLocale().toString(miles ? measure->km / kmPerMile : measure->km, 'f', miles ? 2 : 1))
        .simplified();
}

QString SiteNames::nameOf(const Site& site, bool withBearing) const
{
    if (site.link == none)
        return tr("A road that the road file no longer has");
    const RoadNetwork& network = m_partition.network();
    QString road = roadAt(network, site.link, site.stretch().middle());
    if (road.isEmpty())
        road = tr("Unnamed road");
    const Point at = middleOf(network, site.stretch());
    const Place* place = placeNear(at);
    if (!place)
        return road;
    const QString name = QString::fromStdString(place->name).simplified();
    if (!withBearing)
        return tr("%1, near %2").arg(road, name);
    const QStringList ways{tr("%1, %2 km north of %3"), tr("%1, %2 km north-east of %3"),
                           tr("%1, %2 km east of %3"),  tr("%1, %2 km south-east of %3"),
                           tr("%1, %2 km south of %3"), tr("%1, %2 km south-west of %3"),
                           tr("%1, %2 km west of %3"),  tr("%1, %2 km north-west of %3")};
    const double degrees = qRadiansToDegrees(std::atan2(at.x - place->at.x, at.y - place->at.y));
    return ways[std::lround(degrees / 45 + 8) % 8].arg(road, QLocale().toString(distance(at, place->at) / 1000, 'f', 1),
                                                       name);
}

void SiteNames::nameAlike(const std::vector<int>& sites) const
{
    const std::vector<Site>& all = m_partition.scenario().sites;
    QHash<QString, int> plainUses;
    for (const int site : sites)
        ++plainUses[m_names[site] = nameOf(all[site], false)];
    for (const int site : sites)
        if (plainUses[m_names[site]] > 1)
            m_names[site] = nameOf(all[site], true);
}

QString SiteNames::numbered(const Site& site, const QString& name)
{
    return site.id == none ? name : tr("#%1 · %2", "a site's number and name").arg(QString::number(site.id), name);
}

QString SiteNames::of(int site) const
{
    if (m_names[site].isEmpty()) {
        const std::vector<Site>& sites = m_partition.scenario().sites;
        const RoadNetwork& network = m_partition.network();
        // Only sites on a road of the same number, or else name, can be mistaken for each other.
        const auto roadOf = [&](int each) {
            const Link& link = network.link(sites[each].link);
            const auto measure = network.kilometres().at(sites[each].link, sites[each].stretch().middle());
            return measure && !measure->road.empty() ? measure->road : link.number.empty() ? link.name : link.number;
        };
        const std::string road = roadOf(site);
        std::vector<int> alike;
        for (int other = 0; other < std::ssize(sites); ++other)
            if (m_names[other].isEmpty() && roadOf(other) == road)
                alike.push_back(other);
        nameAlike(alike);
    }
    return numbered(m_partition.scenario().sites[site], m_names[site]);
}

QStringList SiteNames::all() const
{
    std::vector<int> sites(m_names.size());
    std::iota(sites.begin(), sites.end(), 0);
    nameAlike(sites);
    QStringList names;
    for (const int site : sites)
        names << of(site);
    return names;
}

QStringList SiteNames::plain() const
{
    all();
    QHash<QString, int> uses;
    for (const QString& name : std::as_const(m_names))
        ++uses[name];
    QStringList names;
    for (const Site& site : m_partition.scenario().sites) {
        const QString& name = m_names[names.size()];
        names << (uses[name] > 1 ? tr("%1 (site %2)").arg(name, QString::number(site.id)) : name);
    }
    return names;
}

} // namespace roadmend
