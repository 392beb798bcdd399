#pragma once

#include <cstdint>

namespace roadmend {

/// The numbers that shape the default method's rounds, for tours and repairs alike. `size` is a plan's count of stops.
struct RoundTuning {
    /// The first round is short, so that a usable plan is on the map at once.
    static constexpr std::int64_t firstSteps = 8192;
    /// Times size squared. Past this length, a fresh round finds more than a slower one.
    static constexpr std::int64_t thoroughSteps = 60;
    /// Divides size cubed. Tours freeze early into one of a few shapes, so until they are large, many short rounds do
    /// better still.
    static constexpr std::int64_t tourStepsDivisor = 64;
    /// With no limit, each round is this many times the last, so that easy events end early.
    static constexpr std::int64_t growth = 4;
    /// In seconds of counted effort. With the bounds that makes about ten, which is as long as a planner will wait. An
    /// event that could use half of it for one round gets just that one.
    static constexpr double unlimitedEffort = 7;
    static constexpr double oneOfManyEffort = 1.5;
    /// Of that, the most for a first round.
    static constexpr double firstEffortShare = 0.06;

    /// A smaller gain than 0.1 % is lost in the errors of the repair times.
    static constexpr double noticeable = 0.999;
    /// The search ends after this many rounds with no such gain: a fresh start and a reheating each get their chance.
    static constexpr int mostFruitlessRounds = 3;
    /// Those rounds must add up to this times size squared, as a small event's rounds are too short to mean much...
    static constexpr std::int64_t fruitlessSteps = 3000;
    /// ...but no more than this, about a quarter of a second.
    static constexpr std::int64_t mostFruitlessSteps = 250'000;
    /// Under the objective Time, times size squared over this, up to a limit: from 30 parts on, the best plan often
    /// came only after several fruitless rounds.
    static constexpr std::int64_t persistentSizeSquared = 200;
    static constexpr std::int64_t mostPersistence = 6;

    /// Shares of the cooling. Less than all of it keeps the outline of the plan that is started from.
    static constexpr double reheating = 0.8;
    static constexpr double warmStartHeat = 0.5;
    /// The end of each round, which settles the shorter routes by the true ranking.
    static constexpr double polishingShare = 0.03;
    /// Late in a round a colony that lags will not catch up, so from this share on, and then at each further stride,
    /// it goes on from the leader's plan.
    static constexpr double firstFollow = 0.6;
    static constexpr double followStride = 0.1;

    /// An iteration is this many steps of every colony. Under a time limit it is a stretch of time, so that none idles.
    static constexpr int stepsPerIteration = 2048;
    static constexpr double secondsPerIteration = 0.01;
    /// Where steps are slow, a round that its effort ends still shows this many.
    static constexpr double leastIterations = 100;
    /// Steps at one temperature: enough to pay for setting it, and few enough to stop promptly.
    static constexpr int smallestBatch = 64;
    static constexpr int largestBatch = 256;
    /// With a limit of iterations alone the count is fixed, so that the plan does not depend on the threads.
    static constexpr int fixedColonies = 4;
    /// Pheromone's floor is one deposit divided by the size or by this, so that it still guides a small event.
    static constexpr int leastFloorDivisor = 20;

    /// Shares of the time that is left. A proof ends the search, so it may take most of it; a bound does not.
    static constexpr double proofShare = 0.8;
    static constexpr double boundShare = 0.1;
    /// With no limit, a proof that drags on gives way to the search.
    static constexpr double proofSeconds = 30;
    /// Of counted effort, for raising the bound: more for an event so small that it nearly always ends in proof.
    static constexpr double tighteningSeconds = 0.3;
    static constexpr double provingSeconds = 2;
    static constexpr int provableSize = 13;
};

} // namespace roadmend
