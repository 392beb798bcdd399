#include "ui/printing/CrewOrder.h"

#include "core/response/Papers.h"
#include "ui/cartography/Wording.h"

namespace roadmend {
namespace {

/// Keeps the repairs and helps in the crew's first steps, and those of all other crews.
void dropLaterJobs(PlanFigures& figures, int crew, int stepCount)
{
    const auto isLater = [&](const auto& job) { return job.crew == crew && job.step >= stepCount; };
    std::erase_if(figures.helps, isLater);
    std::erase_if(figures.repairs, isLater);
    std::ranges::fill(figures.repairOfSite, none);
    for (CrewFigures& work : figures.crews)
        work.repairs.clear();
    for (int index = 0; const Repair& repair : figures.repairs) {
        figures.repairOfSite[repair.site] = index;
        figures.crews[repair.crew].repairs.push_back(index++);
    }
}

} // namespace

CrewOrder::CrewOrder(const Sheet& sheet, int crew)
    : m_sheet(sheet), m_crew(crew), m_directions(sheet.directions().of(crew)), m_scene(sheet.scene())
{
    m_scene.onlyCrew = crew;
    m_scene.dashedRoutes = false;
    const Route& route = sheet.plan().routes[crew];
    if (const std::size_t ordered = stepsOnPaper(route, sheet.settings().ordersUntil.value_or(never));
        ordered < route.size())
        cutAfter(ordered);
}

void CrewOrder::cutAfter(std::size_t stepCount)
{
    m_isCutShort = true;
    auto plan = std::make_shared<TimedPlan>(m_sheet.plan());
    Route& route = plan->routes[m_crew];
    route.resize(stepCount);
    dropLaterJobs(plan->figures, m_crew, static_cast<int>(stepCount));
    CrewFigures& work = plan->figures.crews[m_crew];
    work.finish = route.empty() ? 0 : route.back().leave;
    work.lengthMetres = 0;
    for (const Step& step : route)
        work.lengthMetres += metresOf(plan->partition->network(), step);
    std::erase_if(m_directions,
                  [&](const Direction& direction) { return route.empty() || direction.end > work.finish; });
    m_scene.plan = std::move(plan);
}

QString CrewOrder::name() const
{
    return Wording::crewName(m_sheet.scenario(), m_crew);
}

QString CrewOrder::stamp() const
{
    const auto found = m_sheet.settings().orderStamps.find(m_crew);
    return found == m_sheet.settings().orderStamps.end() ? QString() : found->second;
}

QString CrewOrder::facts() const
{
    if (m_directions.empty())
        return {};
    const QString totals =
        tr("%n repair(s) and %1; finished at %2.", nullptr, static_cast<int>(figures().repairs.size()))
            .arg(Wording::length(figures().lengthMetres), m_sheet.clock(figures().finish));
    const auto helps = std::ranges::count(m_scene.plan->figures.helps, m_crew, &Help::crew);
    return helps == 0
               ? totals
               : totals + ' ' + tr("The crew helps with %n repair(s) of others.", nullptr, static_cast<int>(helps));
}

std::vector<Direction> CrewOrder::jobs() const
{
    std::vector<Direction> jobs;
    for (const Direction& direction : m_directions) {
        if (direction.step == none)
            continue;
        if (jobs.empty() || jobs.back().step != direction.step)
            jobs.push_back(direction);
        jobs.back().end = direction.end;
    }
    return jobs;
}

QStringList CrewOrder::notes() const
{
    const auto found = m_sheet.settings().orderNotes.find(m_crew);
    return found == m_sheet.settings().orderNotes.end() ? QStringList() : found->second;
}

QString CrewOrder::ending() const
{
    if (m_isCutShort && m_directions.empty())
        return tr("No job begins before %1. Further orders will follow.")
            .arg(m_sheet.clock(*m_sheet.settings().ordersUntil));
    if (m_isCutShort)
        return tr("This order ends here. Further orders will follow.");
    if (m_directions.empty())
        return tr("The plan has no job for this crew.");
    return m_sheet.scenario().goal.returnToBase ? tr("Back at base") : tr("End of the route");
}

} // namespace roadmend
