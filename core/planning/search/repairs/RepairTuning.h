#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace roadmend {

/// The numbers of the search over lists of repairs. The scores on regional events judge a change to them. Many fall
/// with the `size`, as a small event can afford a hotter and more exact search in the same time.
struct RepairTuning {
    static constexpr std::int64_t thoroughSteps(std::int64_t size) { return 60 * size * size + 8192; }

    /// Temperatures, as shares of the mean job. A large event has no time to freeze: ending five times warmer gained
    /// about 2 % at 250 parts.
    static constexpr double hot(int size) { return std::clamp(15.0 / size, 0.12, 0.8); }
    static constexpr double cold(int size) { return std::clamp(size * 1e-4, 0.01, 0.018); }
    /// Under the objective People the ants' plan for a large event is too good to melt, and the search ends cold enough
    /// to order the villages too: at a share of what it costs when the median part waits for one more job.
    static constexpr double hotForPeople(int size) { return std::min(hot(size), 2000.0 / size / size); }
    static constexpr double coldForPeople(int size, double medianPartsCost)
    {
        return std::min({cold(size), hotForPeople(size) / 100, 0.07 * medianPartsCost});
    }

    /// How far below the longest a route still feels pressed, as a share of the mean job.
    static constexpr double hotSoftness = 3;
    static constexpr double coldSoftness(int size) { return std::clamp(12.0 / size, 0.1, 0.25); }
    /// A soft maximum prefers less work in all to a slightly earlier finish, and on small events every seed then ended
    /// 1 to 2 % above the best. So each round divides the softness by a factor of its own, up to this power of e. From
    /// about 50 parts on, where the work evens out anyway, that only did harm.
    static constexpr double sharpening(int size) { return std::clamp((45 - size) / 4.0, 0.0, 4.0); }
    /// The weight of the crews' total time, which keeps room on the shorter routes to take work from the longest.
    static constexpr double totalTimeWeight = 0.1;
    static constexpr double totalTimeWeightForPeople(int size) { return std::clamp((size - 40) * 1e-4, 0.0, 0.02); }
    /// The penalty on a millisecond of lateness rises from 1 to this for each crew, so that the search can at first
    /// pass through late plans.
    static constexpr double latenessPenalty = 30;

    /// The forecast cannot see gains to other crews, so some moves are scheduled whatever it says: all up to these
    /// sizes, and ever fewer beyond. It knows the crews' times best, and help, water, deadlines and orders least.
    static constexpr double unscreenedForTime = 3;
    static constexpr double unscreenedForPeople = 20;
    static constexpr double unscreenedForFieldRules = 50;
    /// The most of the effort that goes into searching again for ways that are known already.
    static constexpr double reroutingShare = 0.1;

    /// Kept for each crossing. Most are not repaired, so it is well above the rank that a move usually picks.
    static constexpr std::size_t mostNeighbours = 96;
    static constexpr double usualNeighbourRank = 5;
    /// Trying each of twenty crews took a fifth of the search's time.
    static constexpr std::size_t crewsTried = 6;
    /// How often a move makes the likely choice where it has two: a partner nearby and not any crew, sites in a row
    /// together and not apart, one repair dropped and not several.
    static constexpr double likely = 0.75;
    /// Weights are raised at random by up to about this factor, so that the second best way is tried too.
    static constexpr double relinkNoise = 4;
    /// On the weight of a crossing that is to be avoided unless it is the only way.
    static constexpr double tabuPenalty = 100;
    /// Water weighs its time to fall, times a factor from 1 down to e to the minus this. Whether waiting for it is as
    /// bad as digging for so long, or costs nothing, depends on what else the crews have to do.
    static constexpr double waterDiscount = 6;
    /// Under a budget, a part's worth varies by up to this many powers of e.
    static constexpr double budgetNoise = 3;
    /// Under the objective People, a drive counts this many times for an ant, as it also leads away from later repairs.
    static constexpr double antDrivingWeight = 3;
};

} // namespace roadmend
