#include "core/analysis/Replanning.h"

#include <chrono>
#include <iomanip>
#include <sstream>

namespace roadmend {
namespace {

/// Wall-clock arithmetic, which like the rest of the timeline takes no account of summer time.
std::string later(const std::string& isoTime, Millis by)
{
    using namespace std::chrono;
    int fields[6] = {};
    std::istringstream input(isoTime);
    for (int& field : fields)
        if (char separator = 0; input >> field)
            input.get(separator);
    const year_month_day date{year(fields[0]), month(fields[1]), day(fields[2])};
    if (!date.ok())
        return isoTime;
    const auto moment =
        sys_days(date) + hours(fields[3]) + minutes(fields[4]) + seconds(fields[5]) + round<seconds>(milliseconds(by));
    const year_month_day newDate(floor<days>(moment));
    const hh_mm_ss time(moment - floor<days>(moment));
    std::ostringstream output;
    output << std::setfill('0') << std::setw(4) << static_cast<int>(newDate.year());
    const auto append = [&output](char separator, auto value) { output << separator << std::setw(2) << value; };
    append('-', static_cast<unsigned>(newDate.month()));
    append('-', static_cast<unsigned>(newDate.day()));
    append('T', time.hours().count());
    append(':', time.minutes().count());
    append(':', time.seconds().count());
    return output.str();
}

} // namespace

Scenario scenarioAt(const CheckedPlan& plan, Millis moment)
{
    const Partition& partition = *plan.partition;
    const RoadNetwork& network = partition.network();
    Scenario scenario = partition.scenario();
    std::vector<LinkId> opened;
    for (int index = 0; index < std::ssize(scenario.crews); ++index) {
        Crew& crew = scenario.crews[index];
        NodeId at = partition.startNode(index);
        Millis free = crew.availableFrom;
        for (const Step& step : plan.routes[index]) {
            if (step.enter >= moment)
                break;
            // A crew repairs first and then drives through, so the work is over a link's travel time before the step.
            const Millis workLeft = step.leave - network.link(step.link).travelTime - moment;
            if (step.repair && workLeft > 0) {
                Site underWay = *scenario.siteOn(step.link);
                underWay.repairTime = workLeft;
                underWay.pinnedCrew = index;
                underWay.underWay = true;
                scenario.block({underWay});
                break;
            }
            if (step.repair)
                opened.push_back(step.link);
            at = network.link(step.link).otherEnd(step.from);
            free = step.leave;
        }
        crew.availableFrom = std::max<Millis>(0, free - moment);
        crew.start = at == partition.baseNode(index) ? std::nullopt : std::optional(network.node(at));
    }

    for (const LinkId link : opened)
        if (scenario.goal.budget)
            scenario.goal.budget = std::max(0.0, *scenario.goal.budget - scenario.siteOn(link)->cost);
    scenario.unblock(opened);
    scenario.startsAt = later(scenario.startsAt, moment);
    return scenario;
}

} // namespace roadmend
