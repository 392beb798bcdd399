#pragma once

#include "core/planning/search/repairs/RepairSpace.h"
#include "core/planning/search/repairs/Waiting.h"

namespace roadmend {

/// The crews' lists with their times and their score.
struct Solution {
    explicit Solution(const RepairSpace& owner);

    /// Sets the part of the score that depends on the choice of repairs alone.
    void scoreChoice(LinkChoice& choice);
    /// Schedules the lists and sets the rest of the score. False when they give no plan.
    bool evaluate(Schedule::Turning turning = Schedule::Turning::OnlyWhenStuck, const Schedule* similar = nullptr);

    const RepairSpace& space;
    Stops lists;
    Schedule schedule;
    Waiting waiting;
    Score score;
};

std::vector<int> repairsIn(const Stops& lists);

} // namespace roadmend
