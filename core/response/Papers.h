#pragma once

#include "core/event/Orders.h"
#include "core/planning/CheckedPlan.h"

namespace roadmend {

/// How many of the route's steps a paper covers: those of the jobs that the crew sets out for before `until`, and the
/// way home if no job is left over.
std::size_t stepsOnPaper(const Route& route, Millis until);

/// The end of the next whole shift of any crew; `never` when no crew rests.
Millis nextShiftEnd(const Partition& partition);

/// The routes as orders, with papers that run to `until` of the partition's clock and have no revision yet.
Orders ordersOf(const Partition& partition, std::span<const Route> routes, Millis until = never);

/// Why a crew's paper will not do for a plan.
struct PaperNeed {
    int crew = none;
    /// For a paper that is right as far as it goes: when the crew has done all of it, on the plan's clock.
    std::optional<Millis> runsOutAt;
};

/// The crews whose papers differ from the plan, or stop short of a job that they set out for before `until`.
/// `held` may be null.
std::vector<PaperNeed> crewsNeedingPapers(const Orders* held, const CheckedPlan& plan, Millis until);

/// What the crews hold once `given`, by their positions in the plan, have papers for it that run to `until`. A crew
/// that needs one and is not given it keeps its old orders. The new papers have no revision yet.
Orders ordersAfterIssue(const Orders* held, const CheckedPlan& plan, Millis until, const std::vector<int>& given);

/// The jobs that are left to do as the partition stands.
std::vector<Assignment> jobsLeft(const Partition& partition, int crew, std::span<const Assignment> jobs);

} // namespace roadmend
