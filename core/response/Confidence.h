#pragma once

#include "core/network/Task.h"
#include "core/planning/CheckedPlan.h"
#include "core/scenario/SiteCatalogue.h"

namespace roadmend {

/// A time that the replays beat in half of the cases, and one that they beat in four of five.
struct Estimate {
    Millis likely = never;
    Millis fourInFive = never;
};

/// How a plan fares when the sites' times are not as guessed. What does not happen in the plan is `never`.
struct Confidence {
    /// How many are reconnected by a time: at least `low` in four cases of five, and at least `high` in one.
    struct Band {
        Millis at = 0;
        double low = 0;
        double high = 0;
    };
    struct Inspection {
        int site = none;
        /// The share by which knowing its time would narrow the spread of people's waiting.
        double narrows = 0;
    };

    Estimate finish;
    /// When the last people, or with none known the last parts, are reconnected.
    Estimate everyone;
    std::vector<Estimate> parts;
    std::vector<Estimate> sites;
    /// Of people, or of parts where no people are cut off.
    std::vector<Band> band;
    /// The most telling first.
    std::vector<Inspection> inspections;
};

/// The factors on a site's time that one case in ten falls below, and one above.
struct TimeRange {
    double low = 1;
    double high = 1;
};

TimeRange rangeOf(const Site& site, const SiteCatalogue& catalogue);

/// The correlation between the errors of any two sites' times: weather and optimism strike them all.
constexpr double sharedError = 0.3;

/// The same seed gives the same answer. Throws Cancelled.
Confidence assessConfidence(const CheckedPlan& plan, const SiteCatalogue& catalogue, std::uint64_t seed = 1,
                            const Task& task = {});

} // namespace roadmend
