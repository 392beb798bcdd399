#pragma once

#include "core/network/Geometry.h"
#include "core/network/Units.h"

#include <optional>
#include <string>
#include <vector>

namespace roadmend {

/// When a crew may enter a blocked link that another crew repairs.
enum class Access {
    Bypassable, ///< Once the repair has begun.
    Impassable, ///< Once the repair has ended.
    Destroyed,  ///< Never, and nobody repairs it.
};

enum class Objective {
    Time,       ///< Crews' times, longest first, compared lexicographically.
    People,     ///< Fewest person-hours cut off, then as Time.
    Importance, ///< Reconnect through the most important links, and those first.
};

// Each `unknownKeys` holds, as a JSON object, what the file had beyond the keys that this version reads.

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
    std::string unknownKeys;

    bool operator==(const Site&) const = default;
};

struct Crew {
    std::string name;
    Point base;
    /// "#rrggbb", or empty for the palette's colour.
    std::string colour;
    Millis availableFrom = 0;
    /// Where the crew stands at first, when that is not its base.
    std::optional<Point> start;
    std::string unknownKeys;

    bool operator==(const Crew&) const = default;
};

struct Place {
    std::string name;
    Point at;
    double people = 0;
    std::string unknownKeys;

    bool operator==(const Place&) const = default;
};

enum class ZoneShape { Barrier, Polygon, Circle, Corridor };

/// A drawn area of damage. It is a record of the drawing: only the sites affect a plan.
struct Zone {
    int id = 0;
    ZoneShape shape = ZoneShape::Polygon;
    std::vector<Point> points;
    /// A circle's radius, or half of a corridor's width.
    double radiusMetres = 0;
    /// What the links that it blocks are given.
    Millis repairTime = 0;
    Access access = Access::Bypassable;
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
    std::string unknownKeys;

    bool operator==(const Goal&) const = default;
};

/// What the planner says about the event: a small value that workers copy. Text is UTF-8.
struct Scenario {
    std::string title;
    std::string dataCredit;
    /// The local date and time of time 0 in ISO 8601, or empty.
    std::string startsAt;
    Goal goal;
    std::vector<Crew> crews;
    /// In ascending order of link, each link at most once.
    std::vector<Site> sites;
    std::vector<Place> places;
    std::vector<Zone> zones;

    bool operator==(const Scenario&) const = default;

    /// Null when the link is open.
    const Site* siteOn(LinkId link) const;
    /// Adds the sites, replacing those on the same links; of two on one link the later counts.
    void block(std::vector<Site> added);
    void unblock(std::span<const LinkId> links);
    /// Also frees the repairs that were pinned to the crew, and renumbers the other pins.
    void removeCrew(int crew);
};

} // namespace roadmend
