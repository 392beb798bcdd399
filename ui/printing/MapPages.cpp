#include "ui/printing/MapPages.h"

#include "ui/cartography/Legend.h"
#include "ui/cartography/MapPainter.h"
#include "ui/cartography/Reasons.h"
#include "ui/cartography/Wording.h"
#include "ui/printing/PaperMap.h"

#include <QPainter>

namespace roadmend {
namespace {

constexpr double panelText = 2.6 * mm;

double heightOf(const Blocks& blocks)
{
    double height = 0;
    for (const Block& block : blocks)
        height += block.height;
    return height;
}

} // namespace

MapPages::MapPages(const Sheet& sheet) : m_sheet(sheet), m_mapFrame(sheet.body())
{
    constexpr double gap = 5 * mm;
    const QRectF body = sheet.body();
    if (body.width() > body.height()) {
        m_width = 82 * mm;
        m_mapFrame.setRight(body.right() - m_width - gap);
        m_columns = {{body.right() - m_width, body.top(), m_width, body.height()}};
    } else {
        constexpr double height = 88 * mm;
        m_width = (body.width() - gap) / 2;
        m_mapFrame.setBottom(body.bottom() - height - gap);
        m_columns = {{body.left(), body.bottom() - height, m_width, height},
                     {body.right() - m_width, body.bottom() - height, m_width, height}};
    }
}

Block MapPages::legend(int crew) const
{
    // On the overview the crew table explains the routes.
    MapScene scene = m_sheet.scene();
    scene.showRoutes = crew != none;
    scene.onlyCrew = crew;
    scene.dashedRoutes = false;
    const Legend legend(scene, 0.85 * paperUnit);
    return {legend.size(m_width).height() + 2 * mm,
            [legend, width = m_width](QPainter& painter) { legend.paint(painter, {}, width); }};
}

Page MapPages::compose(const QString& name, const Box& area, const MapScene& scene,
                       const std::function<Blocks(const Box&)>& fixed, const Blocks& optional,
                       const QString& seeMore) const
{
    const PaperMap map(m_sheet, area, m_mapFrame);
    const Blocks top = fixed(map.view().visible());
    const Blocks key{legend(scene.onlyCrew),
                     textBlock(tr("Numbers give the order of a crew's repairs, and arrows its direction. "
                                  "Treat every site that has a sign as closed."),
                               m_width, {2.4 * mm, false, true})};
    const Block note = textBlock(seeMore, m_width, {panelText, false, true});

    QRectF keyFrame = m_columns.front();
    keyFrame.setTop(keyFrame.bottom() - heightOf(key) - 1);
    QRectF topFrame = m_columns.front();
    topFrame.setBottom(keyFrame.top() - 2 * mm);
    QRectF listFrame = m_columns.back();
    if (m_columns.size() == 1)
        listFrame = topFrame.adjusted(0, heightOf(top), 0, 0);

    Blocks list = optional;
    if (heightOf(list) > listFrame.height()) {
        while (!list.empty() && (heightOf(list) + note.height > listFrame.height() || list.back().keepWithNext))
            list.pop_back();
        list.push_back(note);
    }
    std::vector<Painting> panels;
    for (const auto& [blocks, frame] : {std::pair(top, topFrame), {list, listFrame}, {key, keyFrame}}) {
        std::size_t next = 0;
        panels.push_back(pourBlocks(blocks, next, frame));
    }
    return {name,
            [map, scene, panels](QPainter& painter) {
                map.paint(painter, scene);
                for (const Painting& panel : panels)
                    panel(painter);
            },
            map.view()};
}

Page MapPages::overview() const
{
    const CheckedPlan& plan = m_sheet.plan();
    const PlanFigures& figures = plan.figures;

    Blocks top{textBlock(Wording::achievement(plan), m_width, {4 * mm, true}),
               textBlock(Wording::details(plan), m_width)};
    if (figures.personHours > 0)
        top.push_back(textBlock(tr("Person-hours cut off: %1").arg(Wording::number(figures.personHours)), m_width));
    for (const QString& caveat : Wording::caveats(plan))
        top.push_back(textBlock(caveat, m_width, {panelText}));
    if (const QString reason = Reasons(plan).finish(); !reason.isEmpty())
        top.push_back(textBlock(reason, m_width, {panelText}));
    top.push_back(gapBlock(2 * mm));

    Blocks list;
    TableBuilder table(list,
                       {{{}, 17},
                        {tr("Crew"), 22},
                        {tr("Finish"), 17, Qt::AlignRight},
                        {tr("km"), 11, Qt::AlignRight},
                        {tr("Repairs"), 14, Qt::AlignRight}},
                       m_width, panelText);
    for (int crew = 0; crew < std::ssize(figures.crews); ++crew) {
        const CrewFigures& work = figures.crews[crew];
        const bool moves = !plan.routes[crew].empty();
        table.add({{{},
                    Wording::crewName(m_sheet.scenario(), crew),
                    moves ? m_sheet.clock(work.finish) : tr("stays"),
                    Wording::number(work.lengthMetres / 1000),
                    QString::number(work.repairs.size())},
                   false,
                   moves ? m_sheet.crewSymbol(crew) : Painting()});
    }
    return compose(
        tr("Overview"), m_sheet.settings().area.value_or(eventBounds(plan)), m_sheet.scene(),
        [&top](const Box&) { return top; }, list, tr("The summary lists every crew."));
}

Page MapPages::crewMap(const CrewOrder& order) const
{
    const int crew = order.crew();
    const CheckedPlan& plan = *order.scene().plan;
    const CrewFigures& work = plan.figures.crews[crew];
    const QString name = Wording::crewName(m_sheet.scenario(), crew);
    const auto top = [&](const Box& shown) {
        const QString facts = tr("%n repair(s) and %1; finished at %2.", nullptr, static_cast<int>(work.repairs.size()))
                                  .arg(Wording::length(work.lengthMetres), m_sheet.clock(work.finish));
        return Blocks{textBlock(name, m_width, {4 * mm, true}),
                      textBlock(order.directions().empty() ? QString() : facts, m_width),
                      textBlock(order.isCutShort() ? order.ending() : QString(), m_width, {2.9 * mm, true}),
                      gapBlock(1 * mm),
                      insetBlock(m_sheet, order.scene(), shown, {m_width, (m_columns.size() == 1 ? 44 : 34) * mm})};
    };

    Blocks list;
    if (!work.repairs.empty()) {
        TableBuilder table(
            list, {{{}, 7}, {tr("Repair"), 41}, {tr("From"), 17, Qt::AlignRight}, {tr("To"), 17, Qt::AlignRight}},
            m_width, panelText);
        for (const int index : work.repairs) {
            const Repair& repair = plan.figures.repairs[index];
            table.add(
                {{{}, m_sheet.directions().siteOf(repair.site), m_sheet.clock(repair.begin), m_sheet.clock(repair.end)},
                 false,
                 m_sheet.repairSymbol(repair)});
        }
    }
    return compose(tr("%1: route").arg(name), routeBounds(plan, crew), order.scene(), top, list,
                   tr("The work order lists every repair."));
}

} // namespace roadmend
