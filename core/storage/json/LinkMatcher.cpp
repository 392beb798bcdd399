#include "core/storage/json/LinkMatcher.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/network/SpatialIndex.h"
#include "core/network/building/StableHash.h"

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

LinkMatcher::LinkMatcher(const Roads& roads, const std::optional<QString>& savedFingerprint) : m_roads(roads)
{
    if (savedFingerprint)
        m_state = *savedFingerprint == fingerprintOf(*roads.network) ? RoadState::Same : RoadState::Changed;
}

LinkId LinkMatcher::match(JsonKeys& site)
{
    const RoadNetwork& network = *m_roads.network;
    const QString key = site.identifier("link");
    const std::optional<Point> stored = site.point("at");
    const std::optional<double> metres = site.number("length_m", 0, limits::coordinate);
    if (!stored)
        site.require("link");
    const LinkId named = network.findLink(key.toStdString());
    if (named != none && (!stored || m_state != RoadState::Changed))
        return named;
    if (!stored || (m_state == RoadState::Same && !key.isEmpty()))
        site.fail("link", FileText::tr("The roads have no link “%1”.").arg(key.left(80)));

    constexpr double samePlaceMetres = 2;
    constexpr double reachMetres = 25;
    const Point at = m_roads.projection->toMap(*stored);
    LinkId link = named;
    if (named == none || !(nearestOnLine(network.line(named), at).distance <= samePlaceMetres))
        link = isFinite(at) ? network.index().nearestLink(at, reachMetres).link : none;
    if (link == none && key.isEmpty())
        site.fail("at", FileText::tr("No road is within %1 m of this position.").arg(reachMetres));

    constexpr double sameLengthShare = 0.02;
    if (link == none)
        m_lost.append(QStringLiteral("%1 (%2 %3)")
                          .arg(key, QString::number(stored->x, 'g', 10), QString::number(stored->y, 'g', 10)));
    else if (metres &&
             std::abs(network.link(link).lengthMetres - *metres) > samePlaceMetres + sameLengthShare * *metres)
        m_reshaped.append(QString::fromStdString(network.link(link).key));
    else if (link != named && !key.isEmpty())
        m_moved.append(key);
    return link;
}

QStringList LinkMatcher::warnings() const
{
    QStringList sentences;
    if (!m_moved.isEmpty())
        sentences.append(FileText::tr("The road file has changed. %n blockage(s) found their roads again by position.",
                                      nullptr, static_cast<int>(m_moved.size())));
    if (!m_reshaped.isEmpty())
        sentences.append(FileText::tr("The road file has changed, and %n blocked link(s) are now longer or shorter. "
                                      "Check that the right stretch is blocked: %1.",
                                      nullptr, static_cast<int>(m_reshaped.size()))
                             .arg(m_reshaped.join(", ")));
    if (!m_lost.isEmpty())
        sentences.append(FileText::tr("The road file has changed, and %n blockage(s) no longer fit any road and are "
                                      "left out. Mark them again: %1.",
                                      nullptr, static_cast<int>(m_lost.size()))
                             .arg(m_lost.join(", ")));
    return sentences;
}

} // namespace roadmend
