#include "ui/printing/response/SituationPage.h"

#include "ui/cartography/LineBatch.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"
#include "ui/printing/Booklet.h"
#include "ui/printing/PaperMap.h"

#include <QPainter>
#include <numeric>

namespace roadmend {
namespace {

constexpr double reportText = 2.5 * mm;
const QColor reopenedColour(0x1a, 0x7f, 0x4b);

/// An opening that is only assumed is hollow.
void paintReopenedSign(QPainter& painter, QPointF at, bool isAssumed)
{
    constexpr double radius = 5.5 * paperUnit;
    painter.setPen(QPen(isAssumed ? reopenedColour : Qt::white, paperUnit));
    painter.setBrush(isAssumed ? Qt::white : reopenedColour);
    painter.drawEllipse(at, radius, radius);
    painter.setPen(
        QPen(isAssumed ? reopenedColour : Qt::white, 1.5 * paperUnit, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF{at + QPointF(-0.45, 0) * radius, at + QPointF(-0.1, 0.38) * radius,
                                   at + QPointF(0.48, -0.35) * radius});
}

void paintWorkRing(QPainter& painter, QPointF at)
{
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(MapStyle::paper().text, 1.4 * paperUnit));
    painter.drawEllipse(at, 14 * paperUnit, 14 * paperUnit);
}

double totalHeight(const Blocks& blocks)
{
    return std::transform_reduce(blocks.begin(), blocks.end(), 0.0, std::plus(), std::mem_fn(&Block::height));
}

/// Drops blocks from the end until they fit with a note of `noteHeight`, and says how many.
int cutToFit(Blocks& blocks, double height, double noteHeight)
{
    double total = totalHeight(blocks);
    int dropped = 0;
    for (; blocks.size() > 1 && total + (dropped > 0 ? noteHeight : 0) > height; blocks.pop_back(), ++dropped)
        total -= blocks.back().height;
    return dropped;
}

Painting poured(const Blocks& blocks, const QRectF& frame)
{
    std::size_t next = 0;
    return pourBlocks(blocks, next, frame);
}

} // namespace

QByteArray SituationPage::pdf(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                              const Situation& situation, QPageSize::PageSizeId paper, const Task& task)
{
    auto sheet = std::make_unique<const Sheet>(
        scenarioFile, plan, PrintSettings{.paper = paper, .orientation = QPageLayout::Portrait}, task);
    const SituationPage report(*sheet, situation);
    return Booklet(std::move(sheet), {report.page()}).pdf(task);
}

Blocks SituationPage::villages(double width, double height) const
{
    Blocks blocks{headingBlock(tr("Cut off, and when reconnected"), width)};
    if (m_situation.villages.empty())
        return {blocks.front(), textBlock(tr("No place is cut off."), width, {reportText})};
    TableBuilder table(blocks,
                       {{tr("Place"), 31},
                        {tr("People"), 13, Qt::AlignRight},
                        {tr("Planned"), 19, Qt::AlignRight},
                        {tr("Likely"), 19, Qt::AlignRight},
                        {tr("4 in 5 by"), 19, Qt::AlignRight}},
                       width, reportText);
    for (const Situation::Village& village : m_situation.villages)
        table.add({{village.name, village.people > 0 ? Wording::number(village.people) : QString(),
                    village.times.value(0), village.times.value(1), village.times.value(2)}});
    if (const int dropped = std::min<int>(cutToFit(blocks, height, 3 * reportText), m_situation.villages.size());
        dropped > 0) {
        double people = 0;
        for (const Situation::Village& village : std::span(m_situation.villages).last(dropped))
            people += village.people;
        blocks.push_back(textBlock(tr("Further places: %1, with %2.").arg(dropped).arg(Wording::people(people)), width,
                                   {reportText, false, true}));
    }
    return blocks;
}

Blocks SituationPage::crewsAndChanges(double width, double height) const
{
    const auto fitted = [&](const QString& heading, const QStringList& lines, double room) {
        Blocks blocks{headingBlock(heading, width)};
        for (const QString& line : lines)
            blocks.push_back(textBlock(line, width, {reportText}));
        if (const int dropped = cutToFit(blocks, room, 3 * reportText); dropped > 0)
            blocks.push_back(
                textBlock(tr("Further lines that do not fit: %1.").arg(dropped), width, {reportText, false, true}));
        return blocks;
    };
    QStringList crews;
    for (int crew = 0; crew < m_situation.activities.size(); ++crew)
        crews << Wording::crewName(m_sheet.scenario(), crew) + QStringLiteral(": ") + m_situation.activities[crew];
    Blocks blocks = fitted(tr("The crews"), crews, m_situation.changes ? 0.5 * height : height);
    blocks.push_back(gapBlock(2 * mm));
    height -= totalHeight(blocks);
    if (m_situation.changes)
        std::ranges::copy(
            fitted(tr("Since the last report"),
                   m_situation.changes->isEmpty() ? QStringList{tr("Nothing has changed.")} : *m_situation.changes,
                   height),
            std::back_inserter(blocks));
    return blocks;
}

std::vector<const SiteState*> SituationPage::reopened() const
{
    std::vector<const SiteState*> open = m_situation.state.reopened();
    std::erase_if(open, [](const SiteState* each) { return each->site.link == none; });
    return open;
}

void SituationPage::paintStates(QPainter& painter, const MapView& view) const
{
    const RoadNetwork& network = m_sheet.partition().network();
    painter.save();
    painter.setClipRect(view.frame, Qt::IntersectClip);
    LineBatch lines(view);
    for (const SiteState* open : reopened())
        lines.add(lineOf(network, open->site.stretch()));
    lines.stroke(painter, reopenedColour, 2.5);
    for (const SiteState* open : reopened())
        paintReopenedSign(painter, view.toDots(middleOf(network, open->site.stretch())),
                          open->certainty == Certainty::Assumed);
    for (const Site& site : m_sheet.scenario().sites)
        if (site.underWay)
            paintWorkRing(painter, view.toDots(middleOf(network, site.stretch())));
    painter.restore();
}

void SituationPage::paintKey(QPainter& painter, QPointF at)
{
    const MapStyle& style = MapStyle::paper();
    const auto entry = [&](const QString& name, const std::function<void()>& paintSign) {
        at.rx() += 4 * mm;
        paintSign();
        const HaloText text(name, reportText);
        text.paint(painter, at + QPointF(4.5 * mm, -text.size().height() / 2), style.text, {});
        at.rx() += text.size().width() + 6 * mm;
    };
    entry(tr("Closed"), [&] { paintSiteSign(painter, at, 6 * paperUnit, Access::Impassable, style); });
    entry(tr("Under water"), [&] { paintKindSign(painter, at, 6 * paperUnit, "water", Access::Clears, style); });
    entry(tr("Being worked on"), [&] { paintWorkRing(painter, at); });
    entry(tr("Reopened"), [&] { paintReopenedSign(painter, at, false); });
    entry(tr("Assumed open"), [&] { paintReopenedSign(painter, at, true); });
    entry(tr("Crew"), [&] { paintCrewSign(painter, at, 11 * paperUnit, style.faintText, style); });
    entry(tr("Base"), [&] { paintBaseSign(painter, at, 10 * paperUnit, style); });
}

Page SituationPage::page() const
{
    constexpr double gap = 5 * mm;
    constexpr double keyHeight = 9 * mm;
    const QRectF body = m_sheet.body();
    const Blocks top{textBlock(m_situation.headline, body.width(), {4 * mm, true}),
                     textBlock(m_situation.outlook.join(' '), body.width(), {2.8 * mm})};
    const double mapTop = body.top() + top[0].height + top[1].height + 2 * mm;
    // The lists take what they need, up to a little over half, and the map takes the rest.
    const double width = (body.width() - gap) / 2;
    const double room = 0.56 * (body.bottom() - mapTop);
    const Blocks places = villages(width, room);
    const Blocks work = crewsAndChanges(width, room);
    const double listHeight = std::max(totalHeight(places), totalHeight(work)) + 1;
    const QRectF left(body.left(), body.bottom() - listHeight, width, listHeight);
    const QRectF right = left.translated(width + gap, 0);
    const QRectF mapFrame(QPointF(body.left(), mapTop), QPointF(body.right(), left.top() - keyHeight - 2 * mm));

    Box area = eventBounds(m_sheet.plan());
    for (const SiteState* open : reopened())
        area.include(middleOf(m_sheet.partition().network(), open->site.stretch()));
    const PaperMap map(m_sheet, area, mapFrame);
    const std::vector<Painting> texts{poured(top, body), poured(places, left), poured(work, right)};
    return {m_situation.title,
            [this, map, texts](QPainter& painter) {
                MapScene scene = m_sheet.scene();
                scene.plan = nullptr;
                map.paint(painter, scene);
                paintStates(painter, map.view());
                paintKey(painter, map.view().frame.bottomLeft() + QPointF(0, keyHeight / 2));
                for (const Painting& text : texts)
                    text(painter);
            },
            map.view()};
}

} // namespace roadmend
