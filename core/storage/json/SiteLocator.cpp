#include "core/storage/json/SiteLocator.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/network/SpatialIndex.h"
#include "core/network/building/StableHash.h"
#include "core/scenario/SiteEdits.h"
#include "core/storage/Ground.h"

namespace roadmend {

QString fingerprintOf(const RoadNetwork& network)
{
    std::uint64_t sum = 0;
    for (const Link& link : network.links()) {
        StableHash hash;
        for (const char letter : link.key)
            hash.add(letter);
        const Point middle = interpolate(network.node(link.from), network.node(link.to), 0.5);
        for (const double metres : {link.lengthMetres, middle.x, middle.y})
            hash.add(std::llround(metres));
        sum += hash.value();
    }
    return QString::number(sum, 16);
}

SiteLocator::SiteLocator(const Roads& roads, const std::optional<QString>& savedFingerprint) : m_roads(roads)
{
    if (savedFingerprint)
        m_state = *savedFingerprint == fingerprintOf(*roads.network) ? RoadState::Same : RoadState::Changed;
}

SiteLocator::Located SiteLocator::locate(JsonKeys& keys, Site site)
{
    const RoadNetwork& network = *m_roads.network;
    const QString key = keys.identifier("link");
    const std::optional<Point> stored = keys.point("at");
    const std::optional<double> metres = keys.number("length_m", 0, limits::coordinate);
    std::vector<Point> line = keys.points("line", limits::zonePoints);
    for (Point& point : line)
        point = m_roads.projection->toMap(point);
    if (line.size() < 2 || !std::ranges::all_of(line, isFinite))
        line.clear();
    if (!stored)
        keys.require("link");
    site.link = network.findLink(key.toStdString());
    if (site.link == none && (!stored || (m_state == RoadState::Same && !key.isEmpty())))
        keys.fail("link", FileText::tr("The roads have no link “%1”.").arg(key.left(80)));
    if (!stored)
        return {{site}};

    constexpr double samePlaceMetres = 2;
    constexpr double sameLengthShare = 0.02;
    const Point at = m_roads.projection->toMap(*stored);
    const auto isAt = [&](const LinkStretch& stretch) {
        return distance(middleOf(network, stretch), at) <= samePlaceMetres;
    };
    const auto isAsLong = [&](double length) {
        return !metres || std::abs(length - *metres) <= samePlaceMetres + sameLengthShare * *metres;
    };
    if (site.link != none) {
        // The fingerprint does not see a line that was turned round.
        if (!isAt(site.stretch()) && isAt({site.link, 1 - site.to, 1 - site.from}))
            placeSite(site, {site.link, 1 - site.to, 1 - site.from});
        if (m_state != RoadState::Changed || (isAt(site.stretch()) && isAsLong(metresOf(network, site.stretch()))))
            return {{site}};
    }

    if (line.empty() && metres && isFinite(at))
        line = lineAround(network, at, *metres, key.toStdString());
    Located located{.byGround = !line.empty()};
    if (located.byGround)
        located.sites = sitesAlong(network, site, line);
    else if (site.link = isFinite(at) ? network.index().nearestLink(at, sameRoadMetres).link : none; site.link != none)
        located.sites = {site};
    if (located.sites.empty() && key.isEmpty())
        keys.fail("at", FileText::tr("No road is within %1 m of this position.").arg(sameRoadMetres));

    double found = 0;
    for (const Site& piece : located.sites)
        found += metresOf(network, piece.stretch());
    const QString name =
        QStringLiteral("%1 (%2 %3)").arg(key, QString::number(stored->x, 'g', 10), QString::number(stored->y, 'g', 10));
    if (located.sites.empty())
        m_lost.append(name);
    else if (!isAsLong(found) || (located.sites.size() > 1 && !keys.has("line")))
        m_reshaped.append(name);
    else if (!key.isEmpty())
        ++m_moved;
    return located;
}

QStringList SiteLocator::warnings() const
{
    QStringList sentences;
    if (m_moved > 0)
        sentences.append(FileText::tr("The road file has changed. %n site(s) found their roads again by position.",
                                      nullptr, m_moved));
    if (!m_reshaped.isEmpty())
        sentences.append(FileText::tr("The road file has changed, and %n site(s) may not cover just what they did. "
                                      "Check that the right stretch is closed: %1.",
                                      nullptr, static_cast<int>(m_reshaped.size()))
                             .arg(m_reshaped.join(", ")));
    if (!m_lost.isEmpty())
        sentences.append(FileText::tr("The road file has changed, and %n site(s) no longer fit any road and are "
                                      "left out. Mark them again: %1.",
                                      nullptr, static_cast<int>(m_lost.size()))
                             .arg(m_lost.join(", ")));
    return sentences;
}

} // namespace roadmend
