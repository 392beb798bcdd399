#include "ui/cartography/Legend.h"

#include "ui/cartography/AreaLayer.h"
#include "ui/cartography/RoadLayer.h"
#include "ui/cartography/RoadSharing.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

#include <set>

namespace roadmend {
namespace {

constexpr double legendRowUnits = 18;
constexpr double legendSymbolUnits = 44;
constexpr double legendFontUnits = 11;
constexpr double legendTextUnits = 190;

void drawSample(QPainter& painter, QPointF at, const QColor& colour, double width, double unit,
                const QList<qreal>& dashes)
{
    QPen pen(colour, width * unit, Qt::SolidLine, Qt::FlatCap);
    if (!dashes.isEmpty())
        pen.setDashPattern(dashes);
    painter.setPen(pen);
    const QPointF half(legendSymbolUnits / 2 * unit, 0);
    painter.drawLine(at - half, at + half);
}

} // namespace

Legend::Legend(const MapScene& scene, double unit, bool withRoadClasses, bool withCrews)
    : m_style(scene.style), m_unit(unit)
{
    if (withCrews)
        addCrews(scene);
    if (scene.currentPlan() && scene.onlyCrew == none && RoadSharing(*scene.plan).hasTrunks())
        m_entries.push_back({tr("Three or more crews"), [style = m_style, unit](QPainter& painter, QPointF at) {
                                 drawSample(painter, at, style->trunk, 3.8, unit, {});
                             }});
    addPlaces(scene);
    if (scene.showSites)
        addDamage(scene);
    addAreas(scene);
    if (withRoadClasses)
        addRoadClasses(scene.partition->network());
}

void Legend::addCrews(const MapScene& scene)
{
    const Scenario& scenario = scene.partition->scenario();
    const MapStyle* style = m_style;
    const double unit = m_unit;
    if (const TimedPlan* plan = scene.currentPlan()) {
        for (int crew = 0; crew < std::ssize(scenario.crews); ++crew) {
            if (plan->routes[crew].empty() || (scene.onlyCrew != none && crew != scene.onlyCrew))
                continue;
            const QColor colour = style->crewColour(scenario, crew);
            const QList<qreal> dashes = scene.dashedRoutes ? crewDashes(crew) : QList<qreal>();
            m_entries.push_back({Wording::crewName(scenario, crew), [=](QPainter& painter, QPointF at) {
                                     drawSample(painter, at, colour, 2.6, unit, dashes);
                                     paintRepairBadge(painter, at + QPointF(15 * unit, 0), 7 * unit, crew,
                                                      QStringLiteral("#"), colour, *style);
                                 }});
        }
        if (scene.onlyCrew != none && plan->figures.crews[scene.onlyCrew].repairs.size() < plan->figures.repairs.size())
            m_entries.push_back({tr("Another crew's repair"), [=](QPainter& painter, QPointF at) {
                                     paintRepairBadge(painter, at, 4.5 * unit, 0, {}, style->faintText, *style);
                                 }});
    }
}

void Legend::addPlaces(const MapScene& scene)
{
    const Scenario& scenario = scene.partition->scenario();
    const MapStyle* style = m_style;
    const double unit = m_unit;
    if (!scenario.crews.empty())
        m_entries.push_back(
            {tr("Base"), [=](QPainter& painter, QPointF at) { paintBaseSign(painter, at, 8 * unit, *style); }});
    if (!scenario.gateways.empty())
        m_entries.push_back(
            {tr("Gateway"), [=](QPainter& painter, QPointF at) { paintGatewaySign(painter, at, 7 * unit, *style); }});
    if (std::ranges::any_of(scenario.places, [](const Place& place) { return place.dueAt.has_value(); }))
        m_entries.push_back({tr("First, or with a deadline"),
                             [=](QPainter& painter, QPointF at) { paintDueSign(painter, at, 5 * unit, *style); }});
}

void Legend::addDamage(const MapScene& scene)
{
    const Partition& partition = *scene.partition;
    const std::vector<Site>& sites = partition.scenario().sites;
    std::set<Access> plain;
    std::set<std::pair<std::string, Access>> pictured;
    for (const Site& site : sites) {
        if (hasOwnSign(site.kind) && site.access != Access::Destroyed)
            pictured.emplace(site.kind, site.access);
        else
            plain.insert(site.access);
    }
    for (const auto& sign : pictured)
        m_entries.push_back({sign.second == Access::Bypassable ? tr("%1, bypassable").arg(Wording::kind(sign.first))
                                                               : Wording::kind(sign.first),
                             [sign, style = m_style, unit = m_unit](QPainter& painter, QPointF at) {
                                 paintKindSign(painter, at, 6 * unit, sign.first, sign.second, *style);
                             }});
    for (const auto& [access, text] : {std::pair(Access::Bypassable, tr("Blocked, bypassable")),
                                       {Access::Impassable, tr("Blocked, impassable")},
                                       {Access::Destroyed, tr("Destroyed")},
                                       {Access::Clears, tr("Clears by itself")}})
        if (plain.contains(access))
            m_entries.push_back({text, [kind = access, style = m_style, unit = m_unit](QPainter& painter, QPointF at) {
                                     drawSample(painter, at,
                                                kind == Access::Destroyed ? style->text
                                                : kind == Access::Clears  ? style->water
                                                                          : style->blocked,
                                                1.8, unit, {});
                                     paintSiteSign(painter, at, 6 * unit, kind, *style);
                                 }});
}

void Legend::addAreas(const MapScene& scene)
{
    const Partition& partition = *scene.partition;
    if (scene.showParts && partition.partCount(Reach::CutOff) > 0)
        addArea(tr("Cut-off part"), m_style->cutOff, cutOffOpacity, Qt::SolidLine);
    if (scene.showParts && partition.partCount(Reach::OutOfReach) > 0)
        addArea(tr("Out of reach"), m_style->outOfReach, outOfReachOpacity, Qt::DashLine);
    if (scene.showZones && std::ranges::any_of(partition.scenario().zones, isWater))
        addArea(tr("Flooded zone"), m_style->water, 0.2, Qt::DashLine);
    if (scene.showZones && !std::ranges::all_of(partition.scenario().zones, isWater))
        addArea(tr("Damage zone"), m_style->zone, 0.2, Qt::DashLine);
}

void Legend::addArea(const QString& text, const QColor& colour, double opacity, Qt::PenStyle outline)
{
    m_entries.push_back({text, [colour, opacity, outline, unit = m_unit](QPainter& painter, QPointF at) {
                             painter.setPen(QPen(colour, unit, outline));
                             painter.setBrush(withAlpha(colour, opacity));
                             painter.drawRoundedRect(QRectF(at - QPointF(15, 6) * unit, QSizeF(30, 12) * unit),
                                                     5 * unit, 5 * unit);
                         }});
}

void Legend::addRoadClasses(const RoadNetwork& network)
{
    const std::array<QString, roadClassCount> names{tr("Motorway"),   tr("Primary road"), tr("Secondary road"),
                                                    tr("Minor road"), tr("Local road"),   tr("Track"),
                                                    tr("Ferry")};
    std::array<bool, roadClassCount> used{};
    for (const Link& link : network.links())
        used[static_cast<int>(link.roadClass)] = true;
    const bool classed = std::ranges::count(used, true) > 1;
    for (int rank = 0; rank < roadClassCount; ++rank)
        if (used[rank])
            m_entries.push_back({classed ? names[rank] : tr("Road"),
                                 [rank, style = m_style, unit = m_unit](QPainter& painter, QPointF at) {
                                     const auto roadClass = static_cast<RoadClass>(rank);
                                     drawSample(painter, at, style->roads[rank], roadWidth(roadClass), unit,
                                                roadClass == RoadClass::Ferry ? QList<qreal>{4, 3} : QList<qreal>());
                                 }});
}

double Legend::columnWidth() const
{
    double text = 0;
    for (const Entry& entry : m_entries)
        text = std::max(text, HaloText(entry.text, legendFontUnits * m_unit).size().width());
    return std::min(text, legendTextUnits * m_unit) + (legendSymbolUnits + 16) * m_unit;
}

int Legend::rowCount(double maxWidth) const
{
    const int columns = std::max(1, static_cast<int>(maxWidth / columnWidth()));
    return (static_cast<int>(m_entries.size()) + columns - 1) / columns;
}

QSizeF Legend::size(double maxWidth) const
{
    if (m_entries.empty())
        return {0, 0};
    const int rows = rowCount(maxWidth);
    const int columns = (static_cast<int>(m_entries.size()) + rows - 1) / rows;
    return {columns * columnWidth(), rows * legendRowUnits * m_unit};
}

void Legend::paint(QPainter& painter, QPointF topLeft, double maxWidth) const
{
    const int rows = rowCount(maxWidth);
    const double width = columnWidth();
    const QFontMetricsF metrics(mapFont(legendFontUnits * m_unit));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (int index = 0; index < std::ssize(m_entries); ++index) {
        const int column = index / rows;
        const QPointF left = topLeft + QPointF(column * width, (index % rows + 0.5) * legendRowUnits * m_unit);
        m_entries[index].paintSymbol(painter, left + QPointF(legendSymbolUnits / 2 * m_unit, 0));
        const HaloText text(metrics.elidedText(m_entries[index].text, Qt::ElideRight, legendTextUnits * m_unit),
                            legendFontUnits * m_unit);
        text.paint(painter, left + QPointF((legendSymbolUnits + 7) * m_unit, -text.size().height() / 2), m_style->text,
                   {});
    }
    painter.restore();
}

} // namespace roadmend
