#pragma once

#include "core/planning/rules/Pace.h"

namespace roadmend {

/// Shares one site's work among the crews that are at it, so that they all end together.
class Teamwork {
public:
    struct Member {
        const Pace* pace;
        /// Its job in the schedule.
        int job;
        bool repairs;
        /// In its ticks. A repairer's drive through the site counts as coming before its work.
        Millis workBegins;
        Millis ends = 0;
    };

    std::vector<Member> members;

    /// When they have done `work`, if no other crew joins them. `from` is when the last of them began.
    Millis end(Millis work, Millis from) const;
    /// Sets when each member ends, for a team that is done at `end`.
    void share(Millis work, Millis end);
};

} // namespace roadmend
