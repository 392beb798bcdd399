#include "ui/printing/MapLayout.h"

#include "ui/cartography/Legend.h"

#include <QPainter>

namespace roadmend {
namespace {

constexpr double smallestInset = 26 * mm;

double heightOf(const Blocks& blocks)
{
    double height = 0;
    for (const Block& block : blocks)
        height += block.height;
    return height;
}

void shorten(Blocks& list, double room, const Block& note)
{
    if (heightOf(list) <= room + 1)
        return;
    while (!list.empty() && (heightOf(list) + note.height > room || list.back().keepWithNext))
        list.pop_back();
    list.push_back(note);
}

} // namespace

MapLayout::MapLayout(const Sheet& sheet) : m_mapFrame(sheet.body())
{
    constexpr double gap = 5 * mm;
    const QRectF body = sheet.body();
    if (body.width() > body.height()) {
        constexpr double width = 82 * mm;
        m_mapFrame.setRight(body.right() - width - gap);
        m_columns = {{body.right() - width, body.top(), width, body.height()}};
    } else {
        constexpr double height = 96 * mm;
        const double width = (body.width() - gap) / 2;
        m_mapFrame.setBottom(body.bottom() - height - gap);
        m_columns = {{body.left(), body.bottom() - height, width, height},
                     {body.right() - width, body.bottom() - height, width, height}};
    }
}

Blocks MapLayout::key(const MapScene& scene) const
{
    // On a map of all crews, the panel's table explains the routes.
    const Legend legend(scene, 0.85 * paperUnit, true, scene.onlyCrew != none);
    const QString note = scene.showRoutes ? tr("Each site has its own number, and arrows give a crew's direction. "
                                               "A road with a red line or a sign is closed until it is repaired.")
                                          : tr("Each mark is a repair, in its crew's colour and shape. Each lettered "
                                               "sector has its own sheet, with the routes and the closed roads.");
    return {gapBlock(2 * mm),
            {legend.size(panelWidth()).height() + 2 * mm,
             [legend, width = panelWidth()](QPainter& painter) { legend.paint(painter, {}, width); }},
            textBlock(note, panelWidth(), {2.4 * mm, false, true})};
}

double MapLayout::listRoom(const Blocks& top, const MapScene& scene) const
{
    return m_columns.back().height() - (m_columns.size() == 1 ? heightOf(top) + heightOf(key(scene)) : 0);
}

Page MapLayout::page(const QString& name, const PaperMap& map, const MapScene& scene, Panel panel) const
{
    const Blocks legend = key(scene);
    const double room = listRoom(panel.top, scene);
    shorten(panel.list, room, textBlock(panel.seeMore, panelWidth(), {textSize, false, true}));

    const bool isBeside = m_columns.size() == 1;
    const double belowList = room - heightOf(panel.list);
    const double belowTop = isBeside ? 0 : m_columns.front().height() - heightOf(panel.top) - heightOf(legend);
    if (const double height = std::max(belowList, belowTop) - 4 * mm; panel.filler && height >= smallestInset) {
        Blocks& host = belowList > belowTop ? panel.list : panel.top;
        host.push_back(gapBlock(3 * mm));
        host.push_back(panel.filler({panelWidth(), height}));
    }

    const QRectF& first = m_columns.front();
    const QRectF listFrame = isBeside ? first.adjusted(0, heightOf(panel.top), 0, 0) : m_columns.back();
    std::vector<Painting> paintings{[map, scene](QPainter& painter) { map.paint(painter, scene); }};
    for (const auto& [blocks, frame] : {std::pair(panel.top, first),
                                        {panel.list, listFrame.adjusted(0, 0, 0, 2)},
                                        {legend, first.adjusted(0, first.height() - heightOf(legend) - 1, 0, 0)}}) {
        std::size_t next = 0;
        paintings.push_back(pourBlocks(blocks, next, frame));
    }
    return {name, together(std::move(paintings)), map.view()};
}

} // namespace roadmend
