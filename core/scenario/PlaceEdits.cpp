#include "core/scenario/PlaceEdits.h"

namespace roadmend {

Priority priorityOf(const Place& place)
{
    return !place.dueAt ? Priority::Usual : *place.dueAt == 0 ? Priority::First : Priority::Deadline;
}

void givePriority(Place& place, Priority priority)
{
    if (priority == Priority::Usual)
        place.dueAt.reset();
    else if (priority != priorityOf(place))
        place.dueAt = priority == Priority::First ? 0 : oneDay;
}

void removePlaces(Scenario& scenario, std::vector<int> places)
{
    std::ranges::sort(places, std::greater());
    for (const int place : places)
        scenario.places.erase(scenario.places.begin() + place);
}

void setPartPeople(Scenario& scenario, const Partition& partition, PartId id, const Place& whole)
{
    const Part& part = partition.parts()[id];
    if (part.mainPlace == none)
        return scenario.places.push_back(whole);
    scenario.places[part.mainPlace].name = whole.name;
    if (whole.people == part.people)
        return;
    double rest = whole.people;
    for (int place = 0; place < std::ssize(scenario.places); ++place) {
        if (place == part.mainPlace || partition.partOfPlace(place) != id || part.people <= 0)
            continue;
        scenario.places[place].people = std::floor(scenario.places[place].people * whole.people / part.people);
        rest -= scenario.places[place].people;
    }
    scenario.places[part.mainPlace].people = rest;
}

bool aimAtFirstPeople(Scenario& edited, const Partition& before)
{
    const auto hasPeople = [](const Place& place) { return place.people > 0; };
    if (std::ranges::none_of(edited.places, hasPeople) || std::ranges::any_of(before.scenario().places, hasPeople) ||
        edited.goal.objective != Objective::Time || edited.goal.minPeople != 0)
        return false;
    edited.goal.objective = Objective::People;
    edited.goal.minPeople = 1;
    // With people known only behind the damage, their own part would pass for the main network.
    const auto livesAtHome = [&](const Place& place) {
        return hasPeople(place) &&
               before.parts()[before.partAt(nearestSpot(before.network(), place.at))].reach == Reach::Home;
    };
    if (std::ranges::none_of(edited.places, livesAtHome))
        edited.goal.reconnectTo = ReconnectTo::Base;
    return true;
}

} // namespace roadmend
