#include "core/response/DateMoves.h"

#include "core/response/Following.h"
#include "core/response/OrderChanges.h"
#include "core/response/Recovery.h"

namespace roadmend {
namespace {

struct Outlook {
    /// From the event's start.
    Millis date = 0;
    double leftCutOff = 0;
};

Outlook outlookOf(const Partition& partition, const PlanFigures& figures)
{
    const CutOff left = cutOffAt(partition, figures, never - 1);
    return {partition.scenario().past.elapsed + lastReconnection(partition, figures).value_or(0),
            partition.peopleCutOff() > 0 ? left.people : left.parts};
}

Outlook outlookWithout(const Response& response, std::vector<int> facts, Millis from, const Task& task)
{
    const EventClock start = startOf(response.scenario());
    EventLog log = response.log();
    for (const int fact : facts)
        from = std::min(from, reachOf(log, log[fact], true));
    log.append({{response.present(), Source::Planner, TakenBack{std::move(facts)}}});
    deriveAssumed(log, from, response.network(), start, {task.stop});
    const EventState state = stateAt(log);
    const Partition partition(response.network(), state.scenarioAt(response.present(), *response.network(), start));
    std::vector<Millis> opens;
    for (const Followed::Work& site : follow(partition, *state.orders(), Extent::Whole).sites)
        opens.push_back(site.opens);
    return outlookOf(partition, reconnectionsBy(partition, std::move(opens)));
}

/// It does more than confirm what was expected, or rename something.
bool mayMoveTheDate(const Fact& fact)
{
    if (const auto* report = fact.as<SiteReport>())
        return report->state != SiteReport::State::Open || report->openedAt || fact.source == Source::Planner;
    return fact.site() != none || fact.crew() != none;
}

} // namespace

DateMoves dateMovesOf(const Response& response, int orders, const CheckedPlan& plan, const Task& task)
{
    // Each costs a derivation, and a report has no room for more.
    constexpr std::size_t mostTried = 20;
    const EventLog& log = response.log();
    std::vector<int> withheld;
    std::vector<int> news;
    for (const int index : log.standing()) {
        if (index <= orders || log[index].source == Source::Assumed || log[index].as<Updated>())
            continue;
        withheld.push_back(index);
        if (mayMoveTheDate(log[index]))
            news.push_back(index);
    }
    std::ranges::stable_partition(news, [&](int index) { return log[index].source == Source::Report; });

    const Promise promise(log, orders, response.network(), startOf(response.scenario()));
    const Outlook ordered = outlookOf(promise.partition, promise.figures);
    const auto dateWithout = [&](const std::vector<int>& facts) {
        const Outlook outlook = outlookWithout(response, facts, log[orders].at + 1, task);
        return outlook.leftCutOff > ordered.leftCutOff + 0.5 ? std::nullopt : std::optional(outlook.date);
    };
    Millis date = dateWithout(withheld).value_or(ordered.date);
    DateMoves moves{date - ordered.date};
    for (std::size_t tried = 0; tried < news.size(); ++tried) {
        task.report(static_cast<double>(tried) / static_cast<double>(news.size()));
        std::vector<int> rest = withheld;
        std::erase(rest, news[tried]);
        const std::optional<Millis> next = tried < mostTried ? dateWithout(rest) : std::nullopt;
        if (!next) {
            moves.replanned.push_back(news[tried]);
            continue;
        }
        if (*next != date)
            moves.byFact.emplace_back(news[tried], *next - date);
        withheld = std::move(rest);
        date = *next;
    }
    moves.byNewPlan = outlookOf(*plan.partition, plan.figures).date - date;
    return moves;
}

} // namespace roadmend
