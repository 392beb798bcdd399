#pragma once

#include "core/scenario/Scenario.h"

#include <algorithm>

namespace roadmend {

// A change names the fields that it sets, so that an earlier change to other fields can still be taken back.

/// Stands for all members that are not listed here.
inline constexpr const char* otherFields = "other";

void forEachField(const Site& /*site*/, auto visit)
{
    visit("link", &Site::link, &Site::from, &Site::to);
    visit("repair_s", &Site::repairTime);
    visit("ready_s", &Site::readyAt);
    visit("access", &Site::access, &Site::accessIsAssumed);
    visit("assumed", &Site::timeIsAssumed);
    visit("crew", &Site::pinnedCrew, &Site::underWay);
    visit("kind", &Site::kind);
    visit("cost", &Site::cost);
    visit("note", &Site::note);
    visit("crews_max", &Site::crewsMax);
}

void forEachField(const Crew& /*crew*/, auto visit)
{
    visit("name", &Crew::name);
    visit("base", &Crew::base, &Crew::baseName);
    visit("start", &Crew::start);
    visit("available_s", &Crew::availableFrom);
    visit("out_of_service", &Crew::outOfService);
    visit("shift", &Crew::shift);
    visit("type", &Crew::type, &Crew::can, &Crew::workRate, &Crew::driveRate);
}

void forEachField(const Place& /*place*/, auto visit)
{
    visit("people", &Place::people);
    visit("due_s", &Place::dueAt);
}

void forEachField(const Scenario& /*scenario*/, auto visit)
{
    visit("goal", &Scenario::goal);
    visit("zones", &Scenario::zones);
    visit("gateways", &Scenario::gateways);
    visit("past", &Scenario::past);
}

inline bool hasField(const std::vector<std::string>& fields, std::string_view name)
{
    return std::ranges::find(fields, name) != fields.end();
}

template <typename Thing>
std::vector<std::string> changedFields(Thing before, const Thing& after)
{
    std::vector<std::string> fields;
    forEachField(after, [&](const char* name, auto... members) {
        if (((before.*members != after.*members) || ...))
            fields.emplace_back(name);
        ((before.*members = after.*members), ...);
    });
    if (before != after)
        fields.emplace_back(otherFields);
    return fields;
}

/// With no fields named, it takes them all.
template <typename Thing>
void takeFields(Thing& thing, const Thing& from, const std::vector<std::string>& fields)
{
    Thing result = fields.empty() || hasField(fields, otherFields) ? from : thing;
    forEachField(from, [&](const char* name, auto... members) {
        const Thing& source = fields.empty() || hasField(fields, name) ? from : thing;
        ((result.*members = source.*members), ...);
    });
    thing = std::move(result);
}

} // namespace roadmend
