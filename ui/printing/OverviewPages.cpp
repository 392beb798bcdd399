#include "ui/printing/OverviewPages.h"

#include "ui/cartography/PartNames.h"
#include "ui/cartography/Reasons.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

namespace roadmend {
namespace {

Box boundsOfSectors(const std::vector<Sector>& sectors)
{
    Box area;
    for (const Sector& sector : sectors)
        area.include(sector.area);
    return area;
}

void paintSectorOutline(QPainter& painter, const MapView& view, const Sector& sector)
{
    painter.setPen(QPen(MapStyle::paper().text, 0.2 * mm));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(view.toDots(sector.area));
}

QRectF sectorTagOf(const MapView& view, const Sector& sector)
{
    return {view.toDots(sector.area).topLeft(), QSizeF(7, 4.6) * mm};
}

void paintSector(QPainter& painter, const MapView& view, const Sector& sector)
{
    paintSectorOutline(painter, view, sector);
    painter.fillRect(sectorTagOf(view, sector), MapStyle::paper().text);
    painter.setFont(mapFont(3.2 * mm, true));
    painter.setPen(Qt::white);
    painter.drawText(sectorTagOf(view, sector), Qt::AlignCenter, sector.name);
}

/// The grid alone, to find a sheet's neighbours by.
Block sectorKey(const std::vector<Sector>& sectors, const QString& current, QSizeF size)
{
    return {size.height(), [=](QPainter& painter) {
                const MapView view = MapView::fitting(boundsOfSectors(sectors), QRectF({}, size), paperUnit, 1);
                painter.setFont(mapFont(3 * mm, true));
                for (const Sector& sector : sectors) {
                    if (sector.name == current)
                        painter.fillRect(view.toDots(sector.area), MapStyle::paper().grid);
                    paintSectorOutline(painter, view, sector);
                    painter.setPen(sector.name == current ? MapStyle::paper().text : MapStyle::paper().faintText);
                    painter.drawText(view.toDots(sector.area), Qt::AlignCenter, sector.name);
                }
            }};
}

} // namespace

OverviewPages::OverviewPages(const Sheet& sheet)
    : m_sheet(sheet), m_plan(sheet.plan()), m_layout(sheet), m_width(m_layout.panelWidth())
{
}

void OverviewPages::addTo(std::vector<Page>& pages) const
{
    const std::optional<Box>& chosen = m_sheet.settings().area;
    const std::vector<Sector> sectors = chosen ? std::vector<Sector>() : sectorsOf(m_plan, m_layout.mapFrame().size());
    if (sectors.empty()) {
        const PaperMap map(m_sheet, chosen.value_or(eventBounds(m_plan)), m_layout.mapFrame());
        pages.push_back(m_layout.page(tr("Overview"), map, m_sheet.scene(), headlines()));
        return;
    }
    pages.push_back(index(sectors));
    for (const Sector& sector : sectors) {
        pages.push_back(sectorSheet(sector, sectors));
        pages.back().section = tr("Sectors");
    }
}

MapLayout::Panel OverviewPages::headlines() const
{
    MapLayout::Panel panel{.top = {textBlock(Wording::achievement(m_plan), m_width, {4 * mm, true}),
                                   textBlock(Wording::details(m_plan), m_width)},
                           .seeMore = tr("The summary lists every crew and village.")};
    if (m_plan.eventPersonHours() > 0)
        panel.top.push_back(
            textBlock(tr("Person-hours cut off: %1").arg(Wording::number(m_plan.eventPersonHours())), m_width));
    for (const QString& sentence : Wording::caveats(m_plan) + QStringList(Reasons(m_plan).finish()))
        panel.top.push_back(textBlock(sentence, m_width, {MapLayout::textSize}));
    panel.top.push_back(gapBlock(2 * mm));
    listCrews(panel.list);
    listLargestParts(panel.list);
    return panel;
}

void OverviewPages::listCrews(Blocks& list) const
{
    TableBuilder table(list,
                       {{{}, 17},
                        {tr("Crew"), 22},
                        {tr("Finish"), 17, Qt::AlignRight},
                        {tr("km"), 11, Qt::AlignRight},
                        {tr("Repairs"), 14, Qt::AlignRight}},
                       m_width, MapLayout::textSize);
    for (int crew = 0; crew < std::ssize(m_plan.routes); ++crew) {
        const CrewFigures& work = m_plan.figures.crews[crew];
        const bool moves = !m_plan.routes[crew].empty();
        table.add({{{},
                    Wording::crewName(m_sheet.scenario(), crew),
                    moves ? m_sheet.clock(work.finish) : tr("stays"),
                    Wording::number(work.lengthMetres / 1000),
                    QString::number(work.repairs.size())},
                   false,
                   moves ? m_sheet.crewSymbol(crew) : Painting()});
    }
}

void OverviewPages::listLargestParts(Blocks& list) const
{
    const std::vector<Part>& parts = m_sheet.partition().parts();
    std::vector<PartId> largest;
    for (PartId part = 0; part < std::ssize(parts); ++part)
        if (parts[part].people > 0 && (parts[part].reach == Reach::CutOff || parts[part].reach == Reach::OutOfReach))
            largest.push_back(part);
    if (largest.empty())
        return;
    std::ranges::stable_sort(largest, std::greater(), [&](PartId part) { return parts[part].people; });
    list.push_back(gapBlock(3 * mm));
    TableBuilder table(
        list, {{tr("Cut off"), 39}, {tr("People"), 18, Qt::AlignRight}, {tr("Reconnected"), 24, Qt::AlignRight}},
        m_width, MapLayout::textSize);
    const PartNames names(m_sheet.partition());
    for (const PartId part : largest) {
        const Reconnection& joined = m_plan.figures.reconnections[part];
        table.add({{names.of(part), Wording::number(parts[part].people),
                    joined.happens() ? m_sheet.clock(joined.at) : tr("not in this plan")}});
    }
}

Page OverviewPages::index(const std::vector<Sector>& sectors) const
{
    MapScene scene = m_sheet.scene();
    scene.showRoutes = scene.showSites = scene.showRoadNumbers = false;
    PaperMap map(m_sheet, boundsOfSectors(sectors), m_layout.mapFrame(), PaperMap::Role::Sector);
    const MapView& view = map.view();
    constexpr double radius = 3.6 * paperUnit;
    for (const Repair& repair : m_plan.figures.repairs) {
        const QPointF at =
            view.toDots(middleOf(m_sheet.partition().network(), m_sheet.scenario().sites[repair.site].stretch()));
        map.addLayer(
            [at, crew = repair.crew, colour = MapStyle::paper().crewColour(m_sheet.scenario(), repair.crew)](
                QPainter& painter) { paintRepairBadge(painter, at, radius, crew, {}, colour, MapStyle::paper()); },
            {squareAround(at, radius)});
    }
    for (const Sector& sector : sectors)
        map.addLayer([view, sector](QPainter& painter) { paintSector(painter, view, sector); },
                     {sectorTagOf(view, sector)});
    return m_layout.page(tr("Overview and index of sectors"), map, scene, headlines());
}

Page OverviewPages::sectorSheet(const Sector& sector, const std::vector<Sector>& all) const
{
    const QString name = tr("Sector %1").arg(sector.name);
    std::map<int, QStringList> numbersOfCrew;
    for (const int index : sector.repairs)
        numbersOfCrew[m_plan.figures.repairs[index].crew] << QString::number(m_plan.figures.repairs[index].siteId);
    MapLayout::Panel panel{.top = {textBlock(name, m_width, {4 * mm, true})},
                           .seeMore = tr("The summary lists every crew and village."),
                           .filler = [&](QSizeF size) { return sectorKey(all, sector.name, size); }};
    TableBuilder table(panel.list, {{{}, 17}, {tr("Crew"), 24}, {tr("Repairs in this sector"), 40}}, m_width,
                       MapLayout::textSize);
    for (const auto& [crew, numbers] : numbersOfCrew)
        table.add({{{}, Wording::crewName(m_sheet.scenario(), crew), numbers.join(QStringLiteral(", "))},
                   false,
                   m_sheet.crewSymbol(crew)});
    PaperMap map(m_sheet, sector.area, m_layout.mapFrame(), PaperMap::Role::Sector);
    map.addLayer([view = map.view(), sector](QPainter& painter) { paintSectorOutline(painter, view, sector); });
    return m_layout.page(name, map, m_sheet.scene(), panel);
}

} // namespace roadmend
