#include "ui/printing/WorkOrder.h"

#include "ui/cartography/Wording.h"
#include "ui/printing/Position.h"

#include <QPainter>

#include <set>

namespace roadmend {
namespace {

void paintDayMark(QPainter& painter)
{
    painter.fillRect(QRectF(-3.5 * mm, -0.5 * mm, 6 * mm, 1 * mm), MapStyle::paper().text);
}

} // namespace

QStringList WorkOrder::villagesOf(const Partition& partition, const std::vector<PartId>& parts, int perLine)
{
    const std::vector<Place>& places = partition.scenario().places;
    std::vector<std::pair<double, QString>> villages;
    std::set<PartId> nameless(parts.begin(), parts.end());
    const std::set<PartId> wanted = nameless;
    for (int place = 0; place < std::ssize(places); ++place) {
        if (wanted.contains(partition.partOfPlace(place)) && !places[place].name.empty()) {
            villages.emplace_back(places[place].people, QString::fromStdString(places[place].name).simplified());
            nameless.erase(partition.partOfPlace(place));
        }
    }
    for (const PartId part : nameless)
        villages.emplace_back(partition.parts()[part].people, Wording::partName(partition, part));
    std::ranges::stable_sort(villages, std::greater{}, &std::pair<double, QString>::first);

    QStringList lines;
    for (int index = 0; const auto& [people, name] : villages) {
        const QString entry = people > 0 ? QStringLiteral("%1 (%2)").arg(name, Wording::number(people)) : name;
        if (index++ % perLine == 0)
            lines.append(entry);
        else
            lines.back() += QStringLiteral(", ") + entry;
    }
    return lines;
}

QString WorkOrder::outcomeOf(const Repair& repair) const
{
    constexpr int mostVillages = 8;
    const QStringList villages = villagesOf(m_sheet.partition(), repair.reconnects, mostVillages);
    if (villages.isEmpty())
        return tr("It reconnects nobody yet, but opens a way for the crews.");
    const QString names = villages.size() > 1 ? tr("%1 and others").arg(villages.front()) : villages.front();
    return repair.people > 0 ? tr("Reconnects %1: %2").arg(Wording::people(repair.people), names)
                             : tr("Reconnects: %1").arg(names);
}

QStringList WorkOrder::briefing(const Direction& job) const
{
    const Site& site = m_sheet.scenario().sites[job.repair->site];
    const bool isOwn = job.kind == Direction::Kind::Repair;
    QStringList lines;
    if (!site.kind.empty())
        lines << (site.volume > 0 ? tr("%1, about %2 m³").arg(Wording::kind(site.kind), Wording::number(site.volume))
                                  : Wording::kind(site.kind));
    if (!site.note.empty())
        lines << tr("Note: %1").arg(QString::fromStdString(site.note).simplified());
    for (const Help& help : m_sheet.plan().figures.helps)
        if (isOwn && help.site == job.repair->site && help.begin < job.end && help.end > job.begin)
            lines << tr("%1 helps from %2 until %3.")
                         .arg(Wording::crewName(m_sheet.scenario(), help.crew), m_sheet.clock(help.begin),
                              m_sheet.clock(help.end));
    if (job.isUnfinished)
        lines << tr("The work goes on in the next shift.");
    else if (isOwn)
        lines << outcomeOf(*job.repair);
    return lines;
}

OrderLine WorkOrder::lineFor(const Direction& direction) const
{
    const QString span =
        m_sheet.clock(direction.begin) + '\n' + tr("to %1", "a time").arg(m_sheet.clock(direction.end));
    OrderLine line{.text = direction.text,
                   .distance = direction.lengthMetres > 0 ? Wording::length(direction.lengthMetres) : QString(),
                   .time = m_sheet.clock(direction.end)};
    switch (direction.kind) {
    case Direction::Kind::Drive: break;
    case Direction::Kind::PassWork:
        line.weight = OrderLine::Weight::Stressed;
        line.details << tr("Caution: %1 is at work there from %2 until %3. Pass only when they let you.")
                            .arg(Wording::crewName(m_sheet.scenario(), direction.repair->crew),
                                 m_sheet.clock(direction.repair->begin), m_sheet.clock(direction.repair->end));
        break;
    case Direction::Kind::Wait:
        line.weight = OrderLine::Weight::Stressed;
        line.details << tr("The wait takes %1.").arg(Wording::duration(direction.end - direction.begin));
        line.time = span;
        break;
    case Direction::Kind::Rest:
        line.time = m_sheet.clock(direction.begin);
        line.position = direction.at;
        break;
    case Direction::Kind::Repair:
    case Direction::Kind::Help:
        return {direction.text,
                OrderLine::Weight::Stressed,
                briefing(direction),
                line.distance,
                span,
                direction.at,
                direction.repair,
                direction.step};
    }
    return line;
}

OrderLine WorkOrder::startLine() const
{
    const int crew = m_order.crew();
    const Point start = m_sheet.partition().startPoint(crew);
    const QString place = m_sheet.directions().placeNear(start);
    const QString time =
        m_sheet.clock(m_sheet.partition().clockOf(crew).onShiftFrom(m_sheet.scenario().crews[crew].availableFrom));
    return {.text = place.isEmpty() ? tr("Start at %1").arg(time) : tr("Start at %1 from %2").arg(time, place),
            .position = start};
}

QStringList WorkOrder::introduction() const
{
    if (m_order.directions().empty())
        return {};
    const CrewFigures& work = m_order.figures();
    QStringList sentences;
    if (!m_order.isCutShort())
        sentences << tr("%1 in all: driving %2, repairing %3, waiting %4.")
                         .arg(Wording::length(work.lengthMetres), Wording::duration(work.driving),
                              Wording::duration(work.repairing),
                              Wording::duration(work.waiting < oneMinute ? 0 : work.waiting));
    sentences << tr("Between two lines, follow the road's number, and where it has none or ends, go straight on.");
    sentences << (m_sheet.projection().isLocal()
                      ? tr("Coordinates mark the end of each site where the crew arrives.")
                      : tr("Coordinates are in WGS 84 and mark the end of each site where the crew arrives."));
    return sentences;
}

std::vector<OrderLine> WorkOrder::lines() const
{
    const std::vector<Direction>& directions = m_order.directions();
    if (directions.empty())
        return {{m_order.ending(), OrderLine::Weight::Stressed}};
    std::vector<OrderLine> lines;
    int day = 1;
    if (std::ranges::count(directions, Direction::Kind::Rest, &Direction::kind) > 0)
        lines.push_back({tr("Day %1").arg(day), OrderLine::Weight::Day});
    lines.push_back(startLine());
    for (const Direction& direction : directions) {
        lines.push_back(lineFor(direction));
        if (direction.kind == Direction::Kind::Rest)
            lines.push_back({tr("Day %1, from %2").arg(QString::number(++day), m_sheet.clock(direction.end)),
                             OrderLine::Weight::Day});
    }
    lines.push_back({m_order.ending(),
                     OrderLine::Weight::Stressed,
                     {},
                     Wording::length(m_order.figures().lengthMetres),
                     m_sheet.clock(m_order.figures().finish)});
    return lines;
}

void WorkOrder::addTo(std::vector<Page>& pages) const
{
    const int columns = m_sheet.columnsOf(120 * mm);
    const double width = m_sheet.columnWidth(columns);
    Blocks blocks{headingBlock(m_order.name(), width)};
    for (const QString& note : m_order.notes())
        blocks.push_back(textBlock(note, width, {3.1 * mm, true}));
    blocks.push_back(textBlock(introduction().join(' '), width, {2.7 * mm}));
    blocks.push_back(gapBlock(1 * mm));

    const double timeWidth = m_sheet.scenario().clock.hasStart() ? 23 : 15;
    TableBuilder table(blocks,
                       {{{}, 7},
                        {tr("What to do"), width / mm - 23 - timeWidth},
                        {tr("Distance"), 16, Qt::AlignRight},
                        {tr("Time"), timeWidth, Qt::AlignRight}},
                       width);
    for (const OrderLine& line : lines()) {
        const bool isDay = line.weight == OrderLine::Weight::Day;
        const QString position = line.position ? positionText(m_sheet.projection(), *line.position) : QString();
        table.add({{{}, (QStringList{line.text, position} + line.details).join('\n'), line.distance, line.time},
                   line.weight != OrderLine::Weight::Plain,
                   line.repair ? m_sheet.repairSymbol(*line.repair)
                   : isDay     ? paintDayMark
                               : Painting()});
        blocks.back().keepWithNext = isDay;
    }
    // The last line means nothing alone.
    blocks[blocks.size() - 2].keepWithNext = true;
    m_sheet.addFlowingPages(pages, tr("%1: work order").arg(m_order.name()), blocks, columns);
}

} // namespace roadmend
