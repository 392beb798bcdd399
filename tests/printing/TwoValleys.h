#pragma once

#include "core/planning/Planner.h"
#include "tests/support/Clocks.h"
#include "tests/support/Program.h"
#include "tests/workspace/Workspace.h"

namespace roadmend::test {

/// From the base, road 49 runs east to a junction at 1 km. The first crew turns left there to a site 500 m up road 491,
/// and the second turns right to one on road 492. The third has no job.
struct TwoValleys {
    explicit TwoValleys(const Workspace& files)
    {
        const Roads roads = files.roads({"0 0,1000 0;60;49", "1000 0,1000 1000;60;491", "1000 0,1000 -1000;60;492"},
                                        "time_s;ref", {.junctions = JunctionRule::Ends, .snapMetres = 0});
        const Point base = onMap(roads, {0, 0});
        Scenario scenario{.title = "Flood",
                          .clock = test::pragueAt("2025-09-15T06:00"),
                          .crews = {{"North", base}, {"../South", base}, {"Idle", base}}};
        for (const int crew : {0, 1}) {
            const double side = crew == 0 ? 1 : -1;
            scenario.sites.push_back({.link = linkAt(roads, {1000, 500 * side}),
                                      .repairTime = oneHour,
                                      .access = Access::Impassable,
                                      .pinnedCrew = crew,
                                      .from = 0.5,
                                      .to = 0.6});
            scenario.places.push_back({crew == 0 ? "Lhota" : "Samota", onMap(roads, {1000, 1000 * side}), 100});
        }
        scenarioFile = {roads, scenario};
    }

    std::shared_ptr<const CheckedPlan> plan() const
    {
        return std::make_shared<const CheckedPlan>(solve(
            std::make_shared<const Partition>(scenarioFile.roads.network, scenarioFile.scenario), {.iterations = 2}));
    }

    /// 1,000 m east and 500 m north of 17.6° E, 49.2° N, where a degree is 72,876 m wide and 111,214 m high.
    static constexpr auto northLink = "geo:49.20450,17.61372";
    ScenarioFile scenarioFile;
};

inline QString textOfPdf(const QString& path)
{
    return runProgram("pdftotext", {"-raw", path, "-"}).output.simplified();
}

} // namespace roadmend::test
