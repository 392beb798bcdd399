#pragma once

#include "core/planning/Replay.h"
#include "tests/support/Sketch.h"

namespace roadmend::test {

/// Base - 1 x 2 X 3, a kilometre and ten minutes apart; x takes an hour to repair and X is destroyed.
inline CheckedPlan lineOfVillages()
{
    const auto network =
        sketchNetwork({{0, 0}, {1000, 0}, {2000, 0}, {3000, 0}}, {{0, 1, 600}, {1, 2, 600}, {2, 3, 600}});
    const Scenario scenario{.crews = {{.name = "North"}},
                            .sites = {{.link = 1, .repairTime = oneHour}, {.link = 2, .access = Access::Destroyed}},
                            .places = {{"Lhota", {2000, 0}, 1200}, {"Samota", {3000, 0}, 1}}};
    const auto partition = std::make_shared<const Partition>(network, scenario);
    const auto step = [](LinkId link, NodeId from, Millis enter, Millis leave, bool repair = false) {
        return Step{
            {link, from == link ? 0.0 : 1.0, from == link ? 1.0 : 0.0}, enter * oneMinute, leave * oneMinute, repair};
    };
    const Plan plan{
        .routes = {{step(0, 0, 0, 10), step(1, 1, 20, 90, true), step(1, 2, 90, 100), step(0, 1, 100, 110)}}};
    return checkPlan(plan, partition);
}

} // namespace roadmend::test
