#pragma once

#include "core/planning/rules/Waiting.h"
#include "core/planning/search/repairs/RepairSpace.h"

namespace roadmend {

/// The crews' lists with their times and their score.
class Solution {
public:
    explicit Solution(const RepairSpace& owner);

    /// Sets the part of the score that depends on the choice of repairs alone.
    void scoreChoice(LinkChoice& choice);
    /// Schedules the lists and sets the rest of the score. False when they give no plan.
    bool evaluate(const Schedule::Precedent& precedent = {});

    const RepairSpace& space;
    Stops lists;
    Schedule schedule;
    Waiting waiting;
    Score score;

private:
    void measureWaiting();

    std::vector<Opening> m_openings;
};

std::vector<int> repairsIn(const Stops& lists);

} // namespace roadmend
