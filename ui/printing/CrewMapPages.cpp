#include "ui/printing/CrewMapPages.h"

#include "ui/cartography/MapPainter.h"
#include "ui/cartography/Wording.h"

namespace roadmend {
namespace {

constexpr QSizeF smallestCard(60 * mm, 50 * mm);
constexpr double cardGap = 5 * mm;

QSize mostCardsIn(const QRectF& body)
{
    return {std::max(1, static_cast<int>((body.width() + cardGap) / (smallestCard.width() + cardGap))),
            std::max(1, static_cast<int>(body.height() / smallestCard.height()))};
}

/// The columns and rows in which so many cards are largest.
QSize cardGrid(int count, const QRectF& body)
{
    const QSize most = mostCardsIn(body);
    QSize best = most;
    const auto growth = [&](QSize grid) {
        return std::min(body.width() / grid.width() / smallestCard.width(),
                        body.height() / grid.height() / smallestCard.height());
    };
    for (int columns = most.width(); columns >= 1; --columns)
        if (const QSize grid(columns, (count + columns - 1) / columns);
            grid.height() <= most.height() && growth(grid) >= growth(best))
            best = grid;
    return best;
}

} // namespace

CrewMapPages::CrewMapPages(const Sheet& sheet, const CrewOrder& order) : m_sheet(sheet), m_order(order), m_layout(sheet)
{
}

void CrewMapPages::addTo(std::vector<Page>& pages) const
{
    const double width = m_layout.panelWidth();
    const PaperMap map(m_sheet, routeBounds(*m_order.scene().plan, m_order.crew()).grown(250), m_layout.mapFrame());
    MapLayout::Panel panel{
        .top = {textBlock(m_order.name(), width, {4 * mm, true}), textBlock(m_order.facts(), width)},
        .seeMore = tr("The work order lists every job."),
        .filler = [&](QSizeF size) { return insetBlock(m_sheet, m_order.scene(), map.view().visible(), size); }};
    if (m_order.isCutShort() || m_order.directions().empty())
        panel.top.push_back(textBlock(m_order.ending(), width, {2.9 * mm, true}));
    panel.top.push_back(gapBlock(2 * mm));

    const std::vector<SiteDetail> details = SiteDetail::allOf(m_sheet, m_order);
    const QSize most = mostCardsIn(m_sheet.body());
    const auto sheetsFor = [perSheet = static_cast<std::size_t>(most.width()) * most.height()](std::size_t cards) {
        return (cards + perSheet - 1) / perSheet;
    };
    const double room = std::max(0.0, m_layout.listRoom(panel.top, m_order.scene()));
    const std::size_t beside = std::min(details.size(), static_cast<std::size_t>(room / smallestCard.height()));
    std::span<const SiteDetail> left = details;
    if (sheetsFor(details.size() - beside) < sheetsFor(details.size())) {
        for (const SiteDetail& detail : left.first(beside))
            panel.list.push_back(detail.card({width, std::min(room / static_cast<double>(beside), 70 * mm)}));
        left = left.subspan(beside);
    } else if (!details.empty()) {
        panel.list = jobList();
    }
    pages.push_back(m_layout.page(tr("%1: route").arg(m_order.name()), map, m_order.scene(), panel));

    // The sheets share the cards evenly, so that the last is not left nearly empty.
    const std::size_t sheets = sheetsFor(left.size());
    for (std::size_t sheet = 0; sheet < sheets; ++sheet) {
        const std::size_t taken = (left.size() + sheets - sheet - 1) / (sheets - sheet);
        pages.push_back(sheetOfDetails(left.first(taken), sheet == 0));
        left = left.subspan(taken);
    }
}

Blocks CrewMapPages::jobList() const
{
    Blocks list;
    TableBuilder table(list,
                       {{{}, 7}, {tr("Job"), 41}, {tr("From"), 17, Qt::AlignRight}, {tr("To"), 17, Qt::AlignRight}},
                       m_layout.panelWidth(), MapLayout::textSize);
    for (const Direction& job : m_order.jobs())
        table.add({{{},
                    job.kind == Direction::Kind::Help ? job.text : m_sheet.directions().siteOf(job.repair->site),
                    m_sheet.clock(job.begin),
                    m_sheet.clock(job.end)},
                   false,
                   m_sheet.repairSymbol(*job.repair)});
    return list;
}

Page CrewMapPages::sheetOfDetails(std::span<const SiteDetail> details, bool isFirst) const
{
    const QRectF body = m_sheet.body();
    const QSize grid = cardGrid(static_cast<int>(details.size()), body);
    const QSizeF card((body.width() + cardGap) / grid.width() - cardGap, body.height() / grid.height());
    std::vector<Painting> cards;
    for (int index = 0; const SiteDetail& detail : details) {
        const QPoint cell(index % grid.width(), index / grid.width());
        ++index;
        std::size_t next = 0;
        cards.push_back(pourBlocks(
            {detail.card(card)}, next,
            {body.topLeft() + QPointF(cell.x() * (card.width() + cardGap), cell.y() * card.height()), card}));
    }
    const QString name = tr("%1: sites").arg(m_order.name());
    return {.name = isFirst ? name : Sheet::continued(name),
            .paint = together(std::move(cards)),
            .isContinuation = !isFirst};
}

} // namespace roadmend
