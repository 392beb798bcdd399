#pragma once

#include "core/planning/rules/Waiting.h"
#include "core/planning/search/repairs/Forecast.h"
#include "core/planning/search/repairs/LinkChoice.h"
#include "core/planning/search/repairs/RepairSpace.h"

namespace roadmend {

/// Where a repair is in the lists.
struct Turn {
    int crew;
    int index;
};

/// What a move works with. It changes `lists`, and returns false when it finds nothing to do.
struct MoveContext {
    const RepairSpace& space;
    const Schedule& schedule;
    const Waiting& waiting;
    const Forecast& forecast;
    const SoftLongest& cost;
    double temperature;
    Random& random;
    /// Equal to the scheduled lists when the move starts.
    Stops& lists;
    /// A move that changes which links are repaired leaves them here, and sets `relinked`.
    LinkChoice& choice;
    bool relinked = false;

    Turn turnOf(const Schedule::Job& job) const;
    /// Under the objective People, now and then: a crossing, with a chance in proportion to the waiting that its
    /// opening ends. Otherwise `none`. A few towns make most of the waiting, so moves have to be aimed at them.
    int costlyCrossing() const;
    const Schedule::Job& anyJob() const;
    /// Mostly one or two: longer runs of jobs seldom keep the crews in balance.
    int drawLength() const { return 1 + static_cast<int>(1.5 * random.exponential()); }
    /// Mostly the first of the sites in a row that the job is one of; otherwise the job's own turn.
    Turn startOfChain(const Schedule::Job& job) const;
    /// A run of `count` jobs from the turn on, cut to the list and mostly lengthened to the end of a row of sites.
    int runLength(Turn turn, int count) const;
    /// Whether the second repair only carries on from the first, across a part that no other road leads to.
    bool isChain(ArcId first, ArcId second) const;
    /// The place in the crew's list that is at about that time.
    Turn turnAt(Millis time, int crew) const;
    /// Sets `choice` to the scheduled repairs and the water that they rely on.
    void choosePresent();
    /// The chosen repairs that are not scheduled. Sites in a row follow each other, the way a crew would meet them.
    std::vector<ArcId> newRepairs();
    /// The sites in a row among these, mostly kept together where one crew may repair them all.
    std::vector<std::span<const ArcId>> chainsOf(std::span<const ArcId> repairs) const;
    /// Puts the repairs where they look cheapest.
    void insertAll(std::span<const ArcId> repairs);
    /// Those worth trying repairs with: of many that may make them, the ones that work nearest, and the one that
    /// finishes first.
    std::vector<int> crewsFor(std::span<const ArcId> chain) const;
    /// A scheduled repair near the crossing, or null.
    const Schedule::Job* jobNear(int crossing) const;
    /// A place in the lists that suits the job: beside one nearby, or at about its time with any crew.
    Turn partnerOf(const Schedule::Job& job) const;
};

using Move = bool (*)(MoveContext&);

/// Moves a few consecutive repairs elsewhere.
bool moveRepairs(MoveContext& context);
/// Swaps two short runs of repairs.
bool swapRepairs(MoveContext& context);
/// Two crews swap the rest of their lists.
bool swapRemainders(MoveContext& context);
/// Takes out a few neighbouring repairs, and puts each back where it looks cheapest.
bool reinsertRepairs(MoveContext& context);
/// Adds help to a repair, drops or limits it, or swaps a helper with the repairer.
bool changeHelp(MoveContext& context);
/// Changes which links are repaired.
bool relink(MoveContext& context);
/// Adds repairs that would shorten some crew's way, whether or not they join anything.
bool addShortCut(MoveContext& context);

} // namespace roadmend
