#include "core/scenario/WorkingHours.h"

#include <map>

namespace roadmend {
namespace {

Millis withinDay(Millis time)
{
    return (time % oneDay + oneDay) % oneDay;
}

Millis timeOfDayAtStart(const Scenario& scenario)
{
    return scenario.clock.hasStart() ? withinDay(scenario.clock.wallTime(0)) : 0;
}

} // namespace

WorkingHours WorkingHours::between(Millis from, Millis to)
{
    return withinDay(to - from) == 0 ? WorkingHours() : WorkingHours{withinDay(from), withinDay(to - from)};
}

WorkingHours WorkingHours::of(const Scenario& scenario, int crew)
{
    const std::optional<Shift>& shift = scenario.crews[crew].shift;
    return shift && shift->work < oneDay
               ? WorkingHours{withinDay(timeOfDayAtStart(scenario) + shift->start), shift->work}
               : WorkingHours();
}

WorkingHours WorkingHours::usual(const Scenario& scenario)
{
    std::map<std::pair<Millis, Millis>, int> uses;
    WorkingHours commonest;
    for (int crew = 0, most = 0; crew < std::ssize(scenario.crews); ++crew) {
        const WorkingHours hours = of(scenario, crew);
        if (const int count = ++uses[{hours.begin, hours.length}]; count > most) {
            most = count;
            commonest = hours;
        }
    }
    return commonest;
}

void WorkingHours::applyTo(Scenario& scenario, int crew, const EventClock& now) const
{
    if (length >= oneDay)
        return scenario.crews[crew].shift.reset();
    if (!scenario.clock.hasStart() && now.hasStart())
        setClock(scenario, now.after(now.timeAt(now.wallTime(0) + withinDay(begin - now.wallTime(0)))));
    scenario.crews[crew].shift = Shift{withinDay(begin - timeOfDayAtStart(scenario)), length};
}

void WorkingHours::makeUsual(Scenario& scenario, const EventClock& now) const
{
    const WorkingHours before = usual(scenario);
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        if (*this != before && of(scenario, crew) == before)
            applyTo(scenario, crew, now);
}

void setClock(Scenario& scenario, EventClock clock)
{
    const Millis before = timeOfDayAtStart(scenario);
    scenario.clock = std::move(clock);
    for (Crew& crew : scenario.crews)
        if (crew.shift)
            crew.shift->start = withinDay(crew.shift->start + before - timeOfDayAtStart(scenario));
}

} // namespace roadmend
