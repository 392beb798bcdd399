#pragma once

#include "core/network/LinkStretch.h"
#include "core/scenario/EventClock.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace roadmend {

/// When a crew may enter a site that it does not repair itself.
enum class Access {
    Bypassable, ///< Once the repair has begun.
    Impassable, ///< Once the repair has ended.
    Destroyed,  ///< Never, and nobody repairs it.
    Clears,     ///< From Site::readyAt, with no repair.
};

enum class Objective {
    Time,       ///< The earliest finish, then the crews' times, longest first.
    People,     ///< Fewest person-hours cut off, then as Time.
    Importance, ///< Reconnect through the most important links, and those first.
};

/// What people must have open roads to, where the scenario has no gateway.
enum class ReconnectTo {
    Base,
    Main, ///< The part with the most people, or with no people the most road, counts as holding a gateway.
};

// Each `unknownKeys` holds, as a JSON object, what the file had beyond the keys that this version reads.
// Each `id` stays the same for the whole event, and is `none` until Scenario::giveIds().

/// A repair's place in the orders that the crews hold.
struct Order {
    int crew = none;
    /// A crew makes its repairs in ascending order of this.
    int turn = 0;

    bool operator==(const Order&) const = default;
};

/// A closed stretch of a link.
struct Site {
    LinkId link = none;
    Millis repairTime = 0;
    Access access = Access::Bypassable;
    double cost = 0;
    /// Set by hand, in place of Link::importance.
    std::optional<double> importance;
    /// The crew that must repair it, or `none`.
    int pinnedCrew = none;
    /// The pinned crew is at work here and finishes before it does anything else.
    bool underWay = false;
    /// The Zone::id of the drawn zone that blocked it, or `none`.
    int zone = none;
    /// Shares of the link's length from its first vertex, with `from` the smaller.
    double from = 0;
    double to = 1;
    /// Such as "landslide"; empty when it is not known.
    std::string kind;
    /// Nobody enters it or works on it before this.
    Millis readyAt = 0;
    int crewsMax = 1;
    /// In cubic metres; 0 when it is not known.
    double volume = 0;
    /// For the work order.
    std::string note;
    /// These came from the catalogue and not from the planner, so another kind may replace them.
    bool timeIsAssumed = false;
    bool accessIsAssumed = false;
    std::optional<Order> order;
    std::string unknownKeys;
    /// The number by which people know it.
    int id = none;

    bool operator==(const Site&) const = default;
    LinkStretch stretch() const { return {link, from, to}; }
    bool needsCrew() const { return access == Access::Bypassable || access == Access::Impassable; }
};

/// Work from `start` for `work`, and so again every 24 hours, earlier as well as later.
struct Shift {
    Millis start = 0;
    Millis work = oneDay;

    bool operator==(const Shift&) const = default;
};

struct Crew {
    std::string name;
    Point base;
    /// "#rrggbb", or empty for the palette's colour.
    std::string colour;
    Millis availableFrom = 0;
    /// Where the crew stands at first, when that is not its base.
    std::optional<Point> start;
    /// The kinds of site that it works on; without a list, all. Any crew works on a site of no kind.
    std::optional<std::vector<std::string>> can;
    double workRate = 1;
    double driveRate = 1;
    /// Without one, it never rests.
    std::optional<Shift> shift;
    /// The name of the type that gave it `can` and the rates. It has no bearing on a plan.
    std::string type;
    /// It takes no work, and stays where it is.
    bool outOfService = false;
    /// What the planner calls the base; empty to name it for the place there.
    std::string baseName;
    std::string unknownKeys;
    int id = none;

    bool operator==(const Crew&) const = default;
    bool canWorkOn(const Site& site) const;
};

struct Place {
    std::string name;
    Point at;
    double people = 0;
    /// When it must be reconnected; 0 means "first".
    std::optional<Millis> dueAt;
    std::string unknownKeys;
    int id = none;

    bool operator==(const Place&) const = default;
};

/// Where open roads lead to the world outside the road file.
struct Gateway {
    std::string name;
    Point at;
    std::string unknownKeys;

    bool operator==(const Gateway&) const = default;
};

enum class ZoneShape { Barrier, Polygon, Circle, Corridor };

/// A drawn area of damage. It is a record of the drawing: only the sites affect a plan.
struct Zone {
    int id = 0;
    ZoneShape shape = ZoneShape::Polygon;
    std::vector<Point> points;
    /// A circle's radius, or half of a corridor's width.
    double radiusMetres = 0;
    /// What its sites are given. With no kind, the sites of one link share the repair time.
    Millis repairTime = 0;
    Access access = Access::Bypassable;
    std::string kind;
    Millis readyAt = 0;
    int crewsMax = 1;
    std::string unknownKeys;

    bool operator==(const Zone&) const = default;
};

struct Goal {
    Objective objective = Objective::Time;
    bool countRepairTime = true;
    bool returnToBase = true;
    double minPeople = 0;
    /// A limit on the summed cost of the repaired sites.
    std::optional<double> budget;
    ReconnectTo reconnectTo = ReconnectTo::Base;
    /// The share of the aim that a plan must gain to be allowed to depart from the sites' orders.
    double changeThreshold = 0.02;
    std::string unknownKeys;

    bool operator==(const Goal&) const = default;
};

/// What the event had come to by time 0. It has no bearing on a plan.
struct Past {
    /// Since the event's start. Each update moves time 0 to its own moment.
    Millis elapsed = 0;
    double personHours = 0;

    bool operator==(const Past&) const = default;
};

/// The highest ids that were ever given, so that none is given twice.
struct LastIds {
    int site = 0;
    int crew = 0;
    int place = 0;

    bool operator==(const LastIds&) const = default;
};

/// How things stand at one moment of the event, its time 0: a small value that workers copy. Text is UTF-8.
struct Scenario {
    std::string title;
    std::string dataCredit;
    /// The date, time and zone of time 0, if they are known.
    EventClock clock;
    Goal goal;
    std::vector<Crew> crews;
    /// In the order of the file, by which plans refer to them. They may touch, but never overlap.
    std::vector<Site> sites;
    std::vector<Place> places;
    std::vector<Zone> zones;
    std::vector<Gateway> gateways;
    Past past;
    LastIds lastIds;

    bool operator==(const Scenario&) const = default;

    /// Also frees the repairs that were pinned or ordered to the crew, and renumbers the others' crews.
    void removeCrew(int crew);
    /// Numbers, in their order, the sites, crews and places that have no id, or that of an earlier one.
    void giveIds();
};

/// The position of the site, crew or place, or `none`.
template <typename Thing>
int indexOfId(const std::vector<Thing>& things, int id)
{
    // They are in the order of their ids, unless a hand has put them in another.
    auto found = std::ranges::lower_bound(things, id, {}, &Thing::id);
    if (found == things.end() || found->id != id)
        found = std::ranges::find(things, id, &Thing::id);
    return found == things.end() || id == none ? none : static_cast<int>(found - things.begin());
}

/// They differ only in names, colours, orders and the like, so a plan for one is a plan for the other.
bool havePlansInCommon(const Scenario& first, const Scenario& second);

} // namespace roadmend
