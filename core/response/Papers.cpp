#include "core/response/Papers.h"

#include "core/response/Following.h"

#include <utility>

namespace roadmend {
namespace {

std::vector<Assignment> jobsOf(const Partition& partition, const Route& route)
{
    const Scenario& scenario = partition.scenario();
    const Millis now = scenario.past.elapsed;
    std::vector<Assignment> jobs;
    Way way;
    for (const Step& step : route) {
        const std::string& link = partition.network().link(step.link).key;
        if (!isJob(step) && !way.empty() && way.back().link == link && way.back().to == step.from &&
            (way.back().from < way.back().to) == (step.from < step.to))
            way.back().to = step.to;
        else
            way.push_back({link, step.from, step.to});
        if (!isJob(step) && &step != &route.back())
            continue;
        const int site = step.repair ? partition.siteWithin(step) : step.helps;
        jobs.push_back({step.repair   ? Assignment::Kind::Repair
                        : isJob(step) ? Assignment::Kind::Help
                                      : Assignment::Kind::Return,
                        site == none ? none : scenario.sites[site].id,
                        std::make_shared<const Way>(std::exchange(way, {})),
                        now + (isJob(step) ? step.enter : step.leave), now + step.leave});
    }
    return jobs;
}

std::vector<std::string_view> linksOf(std::span<const Assignment> jobs)
{
    std::vector<std::string_view> links;
    for (const Assignment& job : jobs)
        for (const Drive& drive : *job.way)
            if (drive.from != drive.to && (links.empty() || links.back() != drive.link))
                links.push_back(drive.link);
    return links;
}

/// How many of the plan's jobs the crew's paper has, or nothing where it says otherwise than the plan.
std::optional<int> jobsOnPaper(const Partition& partition, int crew, const CrewOrders* held, const CrewOrders& planned)
{
    if (!held)
        return 0;
    // A helper's paper says when to leave.
    constexpr Millis noticeable = 10 * oneMinute;
    const auto isSame = [](const Assignment& a, const Assignment& b) {
        return a.kind == b.kind && a.site == b.site &&
               (a.kind != Assignment::Kind::Help || std::abs(a.end - b.end) < noticeable);
    };
    const std::span paper = std::span(held->jobs).first(held->onPaper);
    const std::vector<Assignment> left = jobsLeft(partition, crew, paper);
    const std::span next = std::span(planned.jobs).first(std::min(left.size(), planned.jobs.size()));
    const std::vector<std::string_view> ordered = linksOf(paper);
    const std::vector<std::string_view> links = linksOf(next);
    if (!std::ranges::equal(left, next, isSame) || links.size() > ordered.size() ||
        !std::equal(links.rbegin(), links.rend(), ordered.rbegin()))
        return std::nullopt;
    return static_cast<int>(left.size());
}

const CrewOrders* heldBy(const Orders* held, const CrewOrders& planned)
{
    return held ? held->of(planned.crew) : nullptr;
}

} // namespace

std::size_t stepsOnPaper(const Route& route, Millis until)
{
    std::size_t listed = 0;
    for (std::size_t step = 0; step < route.size(); ++step) {
        if (isJob(route[step]) && route[listed].enter >= until)
            return listed;
        listed = isJob(route[step]) ? step + 1 : listed;
    }
    return route.size();
}

Millis nextShiftEnd(const Partition& partition)
{
    Millis end = 0;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew) {
        const CrewClock& clock = partition.clockOf(crew);
        if (!clock.rests())
            continue;
        const Millis first = clock.shiftEndAfter(0);
        const bool isWhole = clock.workedBy(first) >= partition.scenario().crews[crew].shift->work;
        end = std::max(end, isWhole ? first : clock.shiftEndAfter(clock.onShiftFrom(first)));
    }
    return end == 0 ? never : end;
}

std::vector<Assignment> jobsLeft(const Partition& partition, int crew, std::span<const Assignment> jobs)
{
    std::vector<Assignment> left;
    for (const Assignment& job : jobs)
        if (job.kind == Assignment::Kind::Return
                ? !left.empty() || partition.startNode(crew) != partition.baseNode(crew)
                : siteToWorkOn(partition.scenario(), crew, job) != none)
            left.push_back(job);
    return left;
}

Orders ordersOf(const Partition& partition, std::span<const Route> routes, Millis until)
{
    Orders orders{.until = std::min(never, partition.scenario().past.elapsed + until)};
    for (const Route& route : routes) {
        CrewOrders& own = orders.crews.emplace_back(
            CrewOrders{partition.scenario().crews[orders.crews.size()].id, jobsOf(partition, route)});
        const std::span listed = std::span(route).first(stepsOnPaper(route, until));
        own.onPaper = static_cast<int>(listed.size() == route.size() ? std::ssize(own.jobs)
                                                                     : std::ranges::count_if(listed, isJob));
    }
    const auto beginTogether = [](const Assignment& a, const Assignment& b) { return a.begin == b.begin; };
    for (std::size_t crew = 0; const Route& route : follow(partition, orders, Extent::Whole).routes) {
        std::vector<Assignment> followed = jobsOf(partition, route);
        const std::vector<Assignment>& planned = orders.crews[crew++].jobs;
        if (!followed.empty() && !planned.empty() && followed.back().kind == Assignment::Kind::Return)
            followed.back().begin = planned.back().begin;
        orders.areTimed = orders.areTimed || !std::ranges::equal(followed, planned, beginTogether);
    }
    return orders;
}

std::vector<PaperNeed> crewsNeedingPapers(const Orders* held, const CheckedPlan& plan, Millis until)
{
    const Partition& partition = *plan.partition;
    const Orders planned = ordersOf(partition, plan.routes, until);
    std::vector<PaperNeed> needs;
    for (int crew = 0; crew < std::ssize(planned.crews); ++crew) {
        const CrewOrders& own = planned.crews[crew];
        const CrewOrders* before = heldBy(held, own);
        const std::optional<int> listed = jobsOnPaper(partition, crew, before, own);
        if (partition.scenario().crews[crew].outOfService || (listed && *listed >= own.onPaper))
            continue;
        PaperNeed& need = needs.emplace_back(PaperNeed{crew});
        if (listed && before && before->onPaper < std::ssize(before->jobs))
            need.runsOutAt = *listed == 0 ? 0 : own.jobs[*listed - 1].end - partition.scenario().past.elapsed;
    }
    return needs;
}

Orders ordersAfterIssue(const Orders* held, const CheckedPlan& plan, Millis until, const std::vector<int>& given)
{
    Orders orders = ordersOf(*plan.partition, plan.routes, until);
    for (int crew = 0; crew < std::ssize(orders.crews); ++crew) {
        CrewOrders& own = orders.crews[crew];
        const CrewOrders* before = heldBy(held, own);
        for (Assignment& job : before ? std::span(own.jobs) : std::span<Assignment>())
            if (const auto same = std::ranges::find(before->jobs, job.site, &Assignment::site);
                same != before->jobs.end() && *same->way == *job.way)
                job.way = same->way;
        if (std::ranges::count(given, crew) > 0)
            own.issuedAt = plan.partition->scenario().past.elapsed;
        else if (const std::optional<int> listed = jobsOnPaper(*plan.partition, crew, before, own))
            own = {own.crew, std::move(own.jobs), *listed, before ? before->revision : 0,
                   before ? before->issuedAt : 0};
        else
            own = *before;
    }
    return orders;
}

} // namespace roadmend
