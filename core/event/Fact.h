#pragma once

#include "core/event/Orders.h"
#include "core/scenario/Scenario.h"
#include "core/scenario/SiteReport.h"

#include <utility>
#include <variant>

namespace roadmend {

// Facts name sites, crews and places by their ids, and count every time from the event's start.

/// A site, crew or place is made known, or changes. For a Scenario, it is all that is none of those.
template <typename Thing>
struct Described {
    Thing thing;
    /// The fields that change, as Fields.h names them. With none, the thing is new, or a site is closed again.
    std::vector<std::string> fields;

    bool operator==(const Described&) const = default;
};

/// One of the three is no longer part of the event.
struct Removed {
    int site = none;
    int crew = none;
    int place = none;

    bool operator==(const Removed&) const = default;
};

/// The order in which the crews are listed, where it is not that of their ids.
struct Roster {
    std::vector<int> crews;

    bool operator==(const Roster&) const = default;
};

/// The event's present moves to the fact's time.
struct Updated {
    bool operator==(const Updated&) const = default;
};

/// A situation report was made. It keeps its plan, unless that is what follows from the orders.
struct Briefed {
    Orders plan;

    bool operator==(const Briefed&) const = default;
};

/// These facts, by their positions in the log, were wrong.
struct TakenBack {
    std::vector<int> facts;

    bool operator==(const TakenBack&) const = default;
};

// The rest are only ever assumed.

struct CrewMoved {
    int crew = none;
    /// Without one, it is at its base.
    std::optional<Point> at;
    /// When it has got there, if it is still on its way.
    Millis freeAt = 0;
    /// The site whose repair it is making.
    int site = none;
    /// The share of that site that it has driven through; negative when it comes from the site's `to`.
    double through = 0;

    bool operator==(const CrewMoved&) const = default;
};

/// Where a crew stands that the report of the same moment has at work on the site.
struct PutToWork {
    int site = none;
    int crew = none;
    std::optional<Point> at;

    bool operator==(const PutToWork&) const = default;
};

/// From `since` until the fact's time, the crew took so much work off the site.
struct Worked {
    int site = none;
    int crew = none;
    Millis since = 0;
    Millis work = 0;
    bool helped = false;

    bool operator==(const Worked&) const = default;
};

/// The site would have been begun or opened by now, but for a later report.
struct HeldBack {
    int site = none;

    bool operator==(const HeldBack&) const = default;
};

/// How many are cut off from now on.
struct CutOff {
    double people = 0;
    double parts = 0;
    /// The people whose hours count: those in the parts that a plan has to reconnect.
    double waiting = 0;

    bool operator==(const CutOff&) const = default;
};

enum class Source {
    Report,  ///< Word from the field.
    Planner, ///< An edit, in the window or in the file, or a decision.
    Assumed, ///< What the crews did if they followed their papers.
};

struct Fact {
    using What = std::variant<Described<Site>, Described<Crew>, Described<Place>, Described<Scenario>, Removed, Roster,
                              SiteReport, CrewReport, Updated, Orders, Briefed, TakenBack, CrewMoved, PutToWork, Worked,
                              HeldBack, CutOff>;

    /// When it became true.
    Millis at = 0;
    Source source = Source::Planner;
    What what;
    /// The time of the update that it belongs to.
    Millis update = at;
    /// The event's present when it was entered.
    Millis entered = update;

    bool operator==(const Fact&) const = default;

    /// Null for a fact of another kind.
    template <typename Kind>
    const Kind* as() const
    {
        return std::get_if<Kind>(&what);
    }
    /// The ids that it is about, or `none`.
    int site() const;
    int crew() const;
};

} // namespace roadmend
