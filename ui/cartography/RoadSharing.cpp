#include "ui/cartography/RoadSharing.h"

namespace roadmend {

RoadSharing::RoadSharing(const TimedPlan& plan, int onlyCrew)
{
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        if (onlyCrew != none && crew != onlyCrew)
            continue;
        for (const Step& step : plan.routes[crew]) {
            Use& use = m_links[step.link];
            if (step.helps != none)
                continue;
            if (std::exchange(use.lastCrew, crew) != crew && ++use.crewCount > mostLanes)
                m_hasTrunks = true;
            if (int& inner = use.innerCrew[step.from < step.to ? 1 : 0]; inner == none)
                inner = crew;
        }
    }
}

double RoadSharing::laneOffset(const Step& step, int crew) const
{
    return m_links.at(step.link).innerCrew[step.from < step.to ? 1 : 0] == crew ? 0.5 : 1.5;
}

} // namespace roadmend
