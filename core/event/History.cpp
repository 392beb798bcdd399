#include "core/event/History.h"

#include "core/event/EventState.h"

#include <ranges>

namespace roadmend {
namespace {

/// Work that goes on across an update is one stint.
void addStint(History& history, History::Stint stint)
{
    const auto last = std::ranges::find(history.stints | std::views::reverse, stint.crew, &History::Stint::crew);
    if (last != history.stints.rend() && last->site.id == stint.site.id && last->end == stint.begin)
        last->end = stint.end;
    else
        history.stints.push_back(std::move(stint));
}

} // namespace

History historyOf(const EventLog& log, const Scenario& scenario)
{
    const Millis now = scenario.past.elapsed;
    History history{log.isEmpty() ? 0 : -now};
    EventState state;
    for (const int index : log.standing()) {
        const Fact& fact = log[index];
        if (fact.at > now || (fact.at == now && fact.update > now))
            continue;
        state.apply(fact);
        if (const auto* cutOff = fact.as<CutOff>())
            history.counts.push_back({fact.at - now, *cutOff});
        else if (const auto* worked = fact.as<Worked>(); worked && state.sites().contains(worked->site))
            addStint(history, {worked->crew, state.sites().at(worked->site).site, worked->since - now, fact.at - now,
                               worked->helped});
    }
    return history;
}

} // namespace roadmend
