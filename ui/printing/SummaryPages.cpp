#include "ui/printing/SummaryPages.h"

#include "ui/cartography/Reasons.h"
#include "ui/cartography/RecoveryChart.h"
#include "ui/cartography/Timeline.h"
#include "ui/cartography/Wording.h"
#include "ui/printing/WorkOrder.h"

#include <map>

namespace roadmend {
namespace {

constexpr int villagesPerRow = 24;

} // namespace

SummaryPages::SummaryPages(const Sheet& sheet) : m_sheet(sheet), m_plan(sheet.plan()), m_width(sheet.body().width())
{
    m_blocks.push_back(headingBlock(Wording::achievement(m_plan), m_width));
    for (const QString& text : QStringList{Wording::details(m_plan)} + Reasons(m_plan).overall())
        m_blocks.push_back(textBlock(text, m_width));
    addMethod();
    addLeftOut();
    addCharts();
    addReconnections();
    addCrews();
}

void SummaryPages::addTo(std::vector<Page>& pages) const
{
    m_sheet.addFlowingPages(pages, tr("Summary"), m_blocks);
}

void SummaryPages::addHeading(const QString& text)
{
    m_blocks.push_back(gapBlock(3 * mm));
    m_blocks.push_back(headingBlock(text, m_width));
}

void SummaryPages::addMethod()
{
    QStringList sentences{
        tr("Objective: %1.").arg(Wording::objective(m_sheet.scenario().goal.objective)),
        (m_plan.method == Method::Paper
             ? tr("Method: the ant colony of Vodák, Bíl and Křivánková (2018), seed %1, iterations: %2.")
             : tr("Method: best (ant colonies with annealing), seed %1, iterations: %2."))
            .arg(QString::number(m_plan.seed), Wording::number(static_cast<double>(m_plan.iterations)))};
    if (m_plan.lowerBound > 0)
        sentences.append(
            tr("Lower bound: no complete plan ends in less than %1.").arg(Wording::duration(m_plan.lowerBound)));
    if (!m_sheet.scenario().goal.countRepairTime)
        sentences.append(tr("Repair times are not counted."));
    if (m_plan.figures.cost > 0)
        sentences.append(tr("The repairs cost %1.").arg(Wording::number(m_plan.figures.cost)));
    m_blocks.push_back(textBlock(sentences.join(' '), m_width, {2.7 * mm, false, true}));
}

void SummaryPages::addCharts()
{
    if (m_plan.figures.finish == 0)
        return;
    const double timelineHeight = std::min(Timeline::heightFor(static_cast<int>(m_plan.routes.size())) * paperUnit,
                                           0.6 * m_sheet.body().height());
    addHeading(tr("Timeline"));
    m_blocks.push_back(
        {timelineHeight, [&plan = m_plan, frame = QRectF(0, 0, m_width, timelineHeight)](QPainter& painter) {
             Timeline(plan, frame, paperUnit, MapStyle::paper()).paint(painter);
         }});
    constexpr double curveHeight = 42 * mm;
    addHeading(tr("Recovery"));
    m_blocks.push_back(
        {curveHeight, [plan = m_sheet.sharedPlan(), frame = QRectF(0, 0, m_width, curveHeight)](QPainter& painter) {
             RecoveryChart({{{}, plan}}, frame, paperUnit, MapStyle::paper()).paint(painter);
         }});
}

void SummaryPages::addLeftOut()
{
    const Partition& partition = m_sheet.partition();
    addHeading(tr("What the plan does not do"));
    const QStringList caveats = Wording::caveats(m_plan);
    for (const QString& caveat : caveats)
        m_blocks.push_back(textBlock(caveat, m_width));
    std::vector<PartId> left;
    for (PartId id = 0; id < std::ssize(partition.parts()); ++id)
        if (const Part& part = partition.parts()[id];
            (part.reach == Reach::CutOff || part.reach == Reach::OutOfReach) &&
            !m_plan.figures.reconnections[id].happens())
            left.push_back(id);
    if (left.empty())
        m_blocks.push_back(textBlock(tr("The plan reconnects everything that the event cut off."), m_width));
    for (const QString& villages : WorkOrder::villagesOf(partition, left, villagesPerRow))
        m_blocks.push_back(textBlock(villages, m_width, {2.9 * mm, true}));
}

void SummaryPages::addReconnections()
{
    const PlanFigures& figures = m_plan.figures;
    std::map<std::pair<Millis, int>, std::vector<PartId>> openings;
    const Partition& partition = m_sheet.partition();
    const auto isVillage = [&](PartId part) {
        return partition.parts()[part].mainPlace != none || partition.peopleCutOff() <= 0;
    };
    for (PartId part = 0; part < std::ssize(figures.reconnections); ++part)
        if (const Reconnection& joined = figures.reconnections[part]; joined.happens() && isVillage(part))
            openings[{joined.at, joined.site}].push_back(part);
    if (openings.empty())
        return;
    addHeading(tr("Villages by time of reconnection"));
    TableBuilder table(m_blocks,
                       {{tr("Time"), 21},
                        {tr("Villages (people)"), m_width / mm - 125},
                        {tr("People"), 18, Qt::AlignRight},
                        {tr("Crew"), 34},
                        {tr("Through"), 52}},
                       m_width, (openings.size() > 60 ? 2.4 : 2.8) * mm);
    for (const auto& [opening, parts] : openings) {
        const auto [time, site] = opening;
        double people = 0;
        for (const PartId part : parts)
            people += m_sheet.partition().parts()[part].people;
        const int repair = figures.repairOfSite[site];
        const QStringList villages = WorkOrder::villagesOf(m_sheet.partition(), parts, villagesPerRow);
        table.add({{m_sheet.clock(time), villages.front(), Wording::number(people),
                    repair == none ? Wording::access(Access::Clears)
                                   : Wording::crewName(m_sheet.scenario(), figures.repairs[repair].crew),
                    m_sheet.directions().siteOf(site)}});
        for (const QString& more : villages.mid(1))
            table.add({{{}, more}});
    }
}

void SummaryPages::addCrews()
{
    addHeading(tr("Crews"));
    std::vector<TableBuilder::Column> columns{{{}, 18}, {tr("Crew"), m_width / mm - 168}};
    for (const QString& title :
         {tr("Finish"), tr("Driving"), tr("Repairing"), tr("Waiting"), tr("Distance"), tr("Repairs"), tr("People")})
        columns.push_back({title, 150.0 / 7, Qt::AlignRight});
    TableBuilder table(m_blocks, columns, m_width);
    for (int crew = 0; crew < std::ssize(m_plan.figures.crews); ++crew) {
        const CrewFigures& work = m_plan.figures.crews[crew];
        table.add({{{},
                    Wording::crewName(m_sheet.scenario(), crew),
                    m_sheet.clock(work.finish),
                    Wording::duration(work.driving),
                    Wording::duration(work.repairing),
                    Wording::duration(work.waiting),
                    Wording::length(work.lengthMetres),
                    QString::number(work.repairs.size()),
                    Wording::number(work.people)},
                   false,
                   m_sheet.crewSymbol(crew)});
    }
}

} // namespace roadmend
