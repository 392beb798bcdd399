#pragma once

#include <cstddef>
#include <cstdint>

namespace roadmend {

/// The numbers of the search over tours. The benchmark on public records judges a change to them.
struct TourTuning {
    /// Tours freeze early into one of a few shapes, so until they are large, many short rounds do best.
    static constexpr std::int64_t thoroughSteps(std::int64_t size) { return size * size * size / 64 + 8192; }
    static constexpr std::int64_t latencySteps(std::int64_t size) { return size * size / 8 + 2048; }

    /// Temperatures, as shares of the mean leg: from taking a detour of a whole leg readily to taking almost none.
    static constexpr double hotLegs = 1.2;
    static constexpr double coldLegs = 0.02;
    /// For latency: of a leg's delay to all a crew's people. Hotter rounds lose the outline that the ants give a tour,
    /// and ended twice as far from the records.
    static constexpr double hotLatencyShare = 0.07;
    /// How far below the longest a route still feels pressed, as a share of the longest. A soft start lets the routes
    /// find their shapes before they are evened out: with 0.02, large instances ended twice as far from the records.
    static constexpr double hotSoftness = 0.25;
    static constexpr double coldSoftness = 0.005;
    /// What time on the shorter routes costs, so that they keep room to take work from the longest.
    static constexpr double totalTimeWeight = 0.005;
    /// Softness and that weight while a first plan is completed, when the routes are still far from even.
    static constexpr double completingShare = 0.1;

    /// Kept for each group. Ruins and ants look past those that are taken, so this is well above what a move tries.
    static constexpr int mostNeighbours = 64;

    /// A ruin is small, so that a step's time does not grow with the problem.
    static constexpr int longestString = 8;
    static constexpr int mostStrings = 3;
    /// Groups mostly go back in random order, for variety; otherwise farthest first, as those fix a route's outline.
    static constexpr double shuffledShare = 0.75;
    /// A group's best place is nearly always beside one of its nearest neighbours...
    static constexpr int insertionNeighbours = 11;
    /// ...but a long leg can pass close to a group that is near neither of its ends, so now and then all are tried.
    static constexpr int fullScansPerSweep = 4;
    /// In one insertion of this many a neighbour is overlooked, which lets the same hole be refilled in other ways.
    static constexpr int overlookEvery = 3;
    /// A larger group offers only its likeliest members, to keep an insertion's time constant.
    static constexpr std::size_t fewMembers = 4;
    /// A shorter route is priced only when its detour is within this factor of the nearest route's.
    static constexpr int plausibleDetour = 4;

    /// What a step takes at 250 parts, with its splices.
    static constexpr double stepSeconds = 9e-6;
    /// A splice takes about a twentieth of the time of a ruin and recreate.
    static constexpr int splicesPerStep = 8;
    /// A step of the latency search is splices alone, and takes a quarter as long.
    static constexpr int latencySplicesPerStep = 16;
    static constexpr std::size_t spliceNeighbours = 8;
    /// One splice in this many aims at a base, which is how an idle crew gets work.
    static constexpr unsigned toBaseEvery = 32;
    /// How far a moved stretch reaches to either side of its stop.
    static constexpr int stretchReach = 3;
    /// Of eight splices: those that cut and rejoin tours, and those that relocate. The rest exchange two stretches.
    static constexpr unsigned rejoiningEighths = 4;
    static constexpr unsigned relocatingEighths = 3;
};

} // namespace roadmend
