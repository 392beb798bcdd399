#pragma once

#include "core/planning/Plan.h"
#include "core/planning/aco/Trails.h"
#include "core/planning/run/Candidate.h"
#include "core/planning/run/Random.h"

#include <memory>

namespace roadmend {

/// One colony of the default method: ants build a plan, and annealing improves it. Used by one thread at a time.
class Search {
public:
    virtual ~Search() = default;

    /// Starts again from a plan that the ants build.
    virtual void build(const Trails& trails, double beta) = 0;
    /// Starts again from these stops, adding what they lack. False when they cannot be made into a plan.
    virtual bool resume(const Stops& stops) = 0;
    /// Makes a change that annealing would hardly make, and keeps to it until the plan has had time to adapt.
    virtual void perturb() {}
    /// `cooled` runs from 0, where large setbacks are accepted, to 1.
    virtual void anneal(double cooled, int steps) = 0;
    /// Accepts only what the true ranking finds no worse, which also settles the shorter routes.
    virtual void polish(int steps) = 0;
    /// The best since the last start.
    virtual const Candidate& best() const = 0;
    /// The work done so far, in seconds of a usual machine. It is counted and not timed, so a seed repeats it.
    virtual double effort() const = 0;
};

/// One way to encode plans, and what all of its colonies share.
class SearchSpace {
public:
    virtual ~SearchSpace() = default;

    virtual std::unique_ptr<Search> makeSearch(Random random) const = 0;
    /// May be better than the stops' score says, but never worse.
    virtual Plan plan(const Stops& stops) = 0;
    /// What is left of a plan that was made before the scenario changed.
    virtual Stops stopsOf(const Plan& earlier) const = 0;
    virtual void mark(Trails& trails, const Stops& stops, double totalSeconds) const = 0;
    /// About how many stops a plan has.
    virtual int size() const = 0;
    /// The length of a round past which a fresh one finds more than a slower one.
    virtual std::int64_t thoroughSteps() const = 0;
};

} // namespace roadmend
