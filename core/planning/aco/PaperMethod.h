#pragma once

#include "core/planning/graph/Problem.h"
#include "core/planning/run/Run.h"

namespace roadmend {

/// Is shown the initial solution and then each iteration's best, with a way to turn them into plans.
using PaperObserver = std::function<void(const Candidate&, const Run::PlanMaker&)>;

/// The paper's Algorithm 2.1. The same seed and iterations give the same plan on any number of threads.
CheckedPlan runPaperMethod(const Problem& problem, Run& run, const PaperObserver& observe = {});

} // namespace roadmend
