#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace roadmend {

/// The numbers that shape the default method's rounds, for tours and repairs alike. Effort is in counted seconds.
struct RoundTuning {
    /// An iteration is this many steps of every colony. Under a time limit it is a stretch of time, so that none idles.
    static constexpr int stepsPerIteration = 2048;
    static constexpr double secondsPerIteration = 0.01;
    /// With a limit of iterations alone the count is fixed, so that the plan does not depend on the threads.
    static constexpr int fixedColonies = 4;

    /// With the bounds, 7 make about ten seconds, which is as long as a planner likes to wait. An event that gets only
    /// a small part of one thorough round in that time still gains fast, and gets more.
    static constexpr double unlimitedEffort(double thoroughEffort) { return std::clamp(thoroughEffort / 6, 7.0, 10.0); }
    static constexpr double oneOfManyEffort = 1.5;
    /// With no limit, the search ends when the best plan has stood for this many thorough rounds, and for this share of
    /// the effort: cheap steps can be many.
    static constexpr int stalledRounds = 5;
    static constexpr double stalledShare(int size)
    {
        return std::max(std::min(size / 60.0, 0.07), size * size / 4000.0);
    }
    /// A smaller gain than 0.1 % is lost in the errors of the repair times.
    static constexpr double noticeable = 0.999;

    /// The plans kept from different starts.
    static constexpr std::size_t eliteSize = 4;
    /// Between two starts by the ants come this many rounds from perturbed elite plans, which together take as long.
    static constexpr int perturbations = 4;
    /// The share of the cooling that most rounds from a good plan go through. It keeps the plan's outline.
    static constexpr double reheating = 0.7;
    /// In the last round, a colony that lags goes on from the leader's plan after each such share. Large gains are rare
    /// finds, so this adds up those of all colonies.
    static constexpr double followingShare = 0.01;
    /// The end of each round, which settles the shorter routes by the true ranking.
    static constexpr double polishingShare = 0.03;

    /// Shares of the time that is left. A proof ends the search, so it may take most of it; a bound does not.
    static constexpr double proofShare = 0.8;
    static constexpr double boundShare = 0.1;
    /// With no limit, a proof that drags on gives way to the search.
    static constexpr double proofSeconds = 30;
    /// The effort of the branch and bound: more for an event so small that it nearly always ends in proof.
    static constexpr double branchingEffort(int size) { return size <= 13 ? 2 : 0.3; }
};

} // namespace roadmend
