#include "ui/printing/WorkOrder.h"

#include "ui/cartography/Wording.h"

#include <set>

namespace roadmend {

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

QString WorkOrder::position(const Sheet& sheet, Point at)
{
    // With points in every language, since navigators accept nothing else.
    const std::optional<LonLat> place = sheet.projection().toLonLat(at);
    if (!place)
        return QStringLiteral("x %1, y %2").arg(QString::number(at.x, 'f', 0), QString::number(at.y, 'f', 0));
    return QStringLiteral("%1%2, %3%4")
        .arg(QString::number(std::abs(place->latitude), 'f', 5), place->latitude < 0 ? "S" : "N",
             QString::number(std::abs(place->longitude), 'f', 5), place->longitude < 0 ? "W" : "E");
}

QStringList WorkOrder::briefing(const Sheet& sheet, const Direction& direction)
{
    const Site& site = sheet.scenario().sites[direction.repair->site];
    QStringList lines;
    if (!site.kind.empty())
        lines << (site.volume > 0 ? tr("%1, about %2 m³").arg(Wording::kind(site.kind), Wording::number(site.volume))
                                  : Wording::kind(site.kind));
    if (!site.note.empty())
        lines << tr("Note: %1").arg(QString::fromStdString(site.note).simplified());
    for (const Help& help : sheet.plan().figures.helps)
        if (direction.kind == Direction::Kind::Repair && help.site == direction.repair->site &&
            help.begin < direction.end && help.end > direction.begin)
            lines << tr("%1 helps from %2 until %3.")
                         .arg(Wording::crewName(sheet.scenario(), help.crew), sheet.clock(help.begin),
                              sheet.clock(help.end));
    return lines;
}

TableBuilder::Row WorkOrder::rowFor(const Sheet& sheet, const Direction& direction)
{
    const QString length = Wording::length(direction.lengthMetres);
    if (direction.kind == Direction::Kind::Drive)
        return {{{}, direction.text, length, sheet.clock(direction.end)}};
    if (direction.kind == Direction::Kind::PassWork) {
        const Repair& work = *direction.repair;
        const QString caution =
            tr("Caution: %1 is at work there from %2 until %3. Pass only when they let you.")
                .arg(Wording::crewName(sheet.scenario(), work.crew), sheet.clock(work.begin), sheet.clock(work.end));
        return {{{}, direction.text + '\n' + caution, length, sheet.clock(direction.end)}, true};
    }
    if (direction.kind == Direction::Kind::Wait)
        return {{{},
                 direction.text,
                 {},
                 sheet.clock(direction.begin),
                 Wording::duration(direction.end - direction.begin),
                 sheet.clock(direction.end)}};

    if (direction.kind == Direction::Kind::Rest)
        return {{{}, direction.text + '\n' + position(sheet, direction.at), {}, sheet.clock(direction.begin)}};
    const Repair& repair = *direction.repair;
    const QString text =
        (QStringList{direction.text, position(sheet, direction.at)} + briefing(sheet, direction)).join('\n');
    const QString waited = direction.waited > 0 ? Wording::duration(direction.waited) : QStringLiteral("–");
    if (direction.kind == Direction::Kind::Help || direction.isUnfinished)
        return {{{},
                 text,
                 {},
                 sheet.clock(direction.begin),
                 waited,
                 sheet.clock(direction.end),
                 direction.isUnfinished ? tr("The work goes on in the next shift.") : QString()},
                true,
                sheet.repairSymbol(repair)};
    constexpr int mostVillages = 12;
    const QStringList villages = villagesOf(sheet.partition(), repair.reconnects, mostVillages);
    QString reconnects = villages.size() > 1 ? tr("%1 and others").arg(villages.front()) : villages.value(0);
    if (repair.people > 0)
        reconnects = Wording::people(repair.people) + QStringLiteral(": ") + reconnects;
    return {{{},
             text,
             length,
             sheet.clock(direction.begin),
             waited,
             sheet.clock(repair.end),
             reconnects.isEmpty() ? tr("Nobody yet: it opens a way for the crews.") : reconnects},
            true,
            sheet.repairSymbol(repair)};
}

void WorkOrder::addPages(const Sheet& sheet, const CrewOrder& order, std::vector<Page>& pages)
{
    const double width = sheet.body().width();
    const Scenario& scenario = sheet.scenario();
    const int crew = order.crew();
    const CrewFigures& work = order.figures();
    const QString name = order.name();
    Blocks blocks{headingBlock(name, width)};
    for (const QString& note : order.notes())
        blocks.push_back(textBlock(note, width, {3.1 * mm, true}));
    if (order.directions().empty()) {
        blocks.push_back(textBlock(order.ending(), width));
        return sheet.addFlowingPages(pages, tr("%1: work order").arg(name), blocks);
    }
    if (!order.isCutShort())
        blocks.push_back(textBlock(tr("%1 in all: driving %2, repairing %3, waiting %4.")
                                       .arg(Wording::length(work.lengthMetres), Wording::duration(work.driving),
                                            Wording::duration(work.repairing), Wording::duration(work.waiting)),
                                   width));
    blocks.push_back(
        textBlock(sheet.projection().isLocal()
                      ? tr("Coordinates mark the end of each site where the crew arrives.")
                      : tr("Coordinates are in WGS 84 and mark the end of each site where the crew arrives."),
                  width));
    blocks.push_back(gapBlock(2 * mm));

    const double spare = width / mm - 86;
    TableBuilder table(blocks,
                       {{{}, 8},
                        {tr("What to do"), 0.55 * spare},
                        {tr("Distance"), 18, Qt::AlignRight},
                        {tr("Arrive"), 20, Qt::AlignRight},
                        {tr("Waiting"), 20, Qt::AlignRight},
                        {tr("Finish"), 20, Qt::AlignRight},
                        {tr("Reconnects"), 0.45 * spare}},
                       width);
    const Point start = sheet.partition().startPoint(crew);
    const QString place = sheet.directions().placeNear(start);
    const QString from =
        place.isEmpty() ? position(sheet, start) : QStringLiteral("%1 (%2)").arg(place, position(sheet, start));
    const std::vector<Direction>& directions = order.directions();
    int day = 1;
    if (std::ranges::count(directions, Direction::Kind::Rest, &Direction::kind) > 0)
        table.add({{{}, tr("Day %1").arg(day)}, true});
    table.add({{{},
                tr("Start at %1 from %2")
                    .arg(sheet.clock(sheet.partition().clockOf(crew).onShiftFrom(scenario.crews[crew].availableFrom)),
                         from)}});
    for (const Direction& direction : directions) {
        table.add(rowFor(sheet, direction));
        if (direction.kind == Direction::Kind::Rest) {
            table.add({{{}, tr("Day %1, from %2").arg(QString::number(++day), sheet.clock(direction.end))}, true});
            blocks.back().keepWithNext = true;
        }
    }
    table.add({{{}, order.ending(), Wording::length(work.lengthMetres), {}, {}, sheet.clock(work.finish)}, true});
    sheet.addFlowingPages(pages, tr("%1: work order").arg(name), blocks);
}

} // namespace roadmend
