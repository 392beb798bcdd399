#pragma once

#include <algorithm>
#include <cstddef>

namespace roadmend {

/// A number that falls as the event grows: small events can afford a hotter and more exact search in the same time.
struct BySize {
    double atOnePart;
    double least;
    double most;

    constexpr double operator()(int size) const { return std::clamp(atOnePart * (1.0 / size), least, most); }
};

/// The numbers of the search over lists of repairs. The scores on regional events judge a change to them.
struct RepairTuning {
    /// Temperatures, and how far below the longest a route still feels pressed, as shares of the mean job.
    static constexpr BySize hot{15, 0.12, 0.8};
    /// A large event has no time to freeze: ending five times warmer gained about 2 % at 250 parts.
    static constexpr double cold(int size) { return std::clamp(size * 1e-4, 0.01, 0.018); }
    static constexpr double hotSoftness = 3;
    static constexpr BySize coldSoftness{12, 0.1, 0.25};
    /// What time on the shorter routes costs, so that they keep room to take work from the longest.
    static constexpr double tidyingShare = 0.1;
    /// A soft stand-in prefers less work in all to a slightly earlier finish, and on small events every seed then ended
    /// 1 to 2 % above the best. So each round draws its own sharpness, up to this power of e. From about 50 parts on,
    /// where the work evens out anyway, that only did harm.
    static constexpr double sharpening(int size) { return std::clamp((45 - size) / 4.0, 0.0, 4.0); }
    /// A sharper round runs colder by this power of its sharpness.
    static constexpr double coolingWithSharpness = 0.3;
    /// The forecast cannot see gains to other crews, so this share of moves is scheduled whatever it says.
    static constexpr BySize unscreened{3, 0, 1};
    /// It judges people's waiting less well, and help, water and deadlines hardly at all. Then it screens only beyond
    /// these sizes, and lets through their ratio to the size, squared.
    static constexpr double unscreenedForPeople = 20;
    static constexpr double unscreenedWhenBlind = 50;
    /// The share of moves scheduled when the forecast cannot tell whom they reconnect.
    static constexpr BySize unscreenedUnknown{25, 0, 1};

    /// Under the objective People the search ends cold enough to order the villages too: at this share of what it costs
    /// when the median part waits for one more job.
    static constexpr double coldForPeople = 0.07;
    /// And what the crews' own time costs. With none, a large event gathers needless repairs at the end of its lists.
    static constexpr double tidyingForPeople(int size) { return std::clamp((size - 40) * 1e-4, 0.0, 0.02); }

    /// What the work takes, fitted to events of 16 to 250 parts. The sums are right to about a third.
    static constexpr int moveNanos = 500;
    static constexpr int moveNanosPerJob = 12;
    static constexpr int scheduleNanosPerJob = 90;
    static constexpr int passageNanos = 14;

    /// Percentages of the moves. Swaps lead because they keep the crews in balance; the two that search are dear.
    static constexpr int swapPercent = 37;
    static constexpr int movePercent = 26;
    static constexpr int remainderPercent = 16;
    static constexpr int relinkPercent = 12;
    static constexpr int reversePercent = 5;
    static constexpr int reinsertPercent = 4;

    /// Kept for each crossing. Most are not repaired, so it is well above the rank that a move usually picks.
    static constexpr std::size_t mostNeighbours = 96;
    static constexpr double usualNeighbourRank = 5;
    /// A repair mostly moves next to one nearby, to save driving; otherwise to any crew, to even out the work.
    static constexpr double nearbyPartnerShare = 0.7;
    /// Swapped runs are mostly of one or two repairs: longer ones seldom keep the balance.
    static constexpr double usualSwappedRun = 1.5;
    /// A reinsertion is small, because the forecast grows worse with each change.
    static constexpr int mostReinsertedRuns = 3;
    static constexpr int longestReinsertedRun = 3;
    /// Trying each of twenty crews took a fifth of the search's time.
    static constexpr std::size_t crewsTried = 6;
    /// Most repairs can be begun from one end only, so moves seldom turn one round.
    static constexpr double turnedRunShare = 0.2;
    static constexpr double keptDirectionShare = 0.9;
    /// A new link most likely replaces the way into the part that was reached later.
    static constexpr double outwardShare = 0.8;

    /// Of relinks: those that add a link at random, which finds short cuts, and those that drop none for it.
    static constexpr double addingShare = 0.25;
    static constexpr double onlyAddingShare = 0.1;
    /// The chance to drop one more repair nearby, for changes that pay only together.
    static constexpr double furtherDropShare = 0.3;
    /// Weights are raised at random by up to about this factor, so that the second best way is tried too.
    static constexpr double relinkNoise = 4;
    /// Keeps a dropped link from coming straight back, unless it is the only way.
    static constexpr double droppedWeight = 100;

    /// Water weighs its time to fall, times a factor from 1 down to e to the minus this. Whether waiting for it is as
    /// bad as digging for so long, or costs nothing, depends on what else the crews have to do.
    static constexpr double waterDiscount = 6;
    /// Sites in a row are useful only together, so they mostly move together and go to one crew.
    static constexpr double wholeChainShare = 0.75;
    /// The share of moves that add, drop or hand over help, where a site has room for it.
    static constexpr double helpShare = 0.2;
    /// A helper's quota moves by up to two to this power, so that both fine and coarse steps are tried.
    static constexpr int largestNudgeBits = 6;
    /// The share of trials that keep every job's direction unless it is stuck. Few plans need that.
    static constexpr BySize unturned{1, 0.01, 0.2};
    /// What a millisecond of lateness costs, for each crew. It starts low enough to let the search pass through late
    /// plans.
    static constexpr double hotLateness = 1;
    static constexpr double coldLateness = 30;

    /// Of the threshold, what each changed repair after the first must gain: once the orders are printed again, a
    /// further change costs little, but none is made for nothing.
    static constexpr double furtherChangeShare = 0.05;

    /// Under a budget: costs vary from this factor to one more, and a part's worth by up to this many powers of e.
    static constexpr double leastCostFactor = 0.2;
    static constexpr double budgetNoise = 3;
    /// Setbacks of about this share are taken, and this share of attempts start afresh, since the best set may have
    /// little in common with a good one.
    static constexpr double budgetSetback = 0.1;
    static constexpr double freshBudgetShare = 0.05;
    /// The cheapest way may be one that no crew can get to, so now and then a crossing is added at random.
    static constexpr double strayAdditionShare = 0.25;

    /// An ant chooses among this many of the nearest repairs. Among thousands, the far ones together would outweigh
    /// them.
    static constexpr std::size_t antChoices = 12;
    /// Under the objective People, ants go nearly always where most people wait for least time, and shun long drives.
    /// That took two fifths off the first plan's person-hours at 250 parts.
    static constexpr double antKeennessOnPeople = 8;
    static constexpr double antDrivingWeight = 3;
    /// The ants' weights vary by this share, and pheromone makes a link count as at most a third shorter.
    static constexpr double antNoise = 0.2;
    static constexpr double unmarkedWeight = 0.5;
    /// When an earlier plan is completed there is no pheromone, so nearness counts double.
    static constexpr double completingBeta = 2;
};

} // namespace roadmend
