#include "ui/cartography/CrewFocus.h"

namespace roadmend {

CrewFocus::CrewFocus(const MapScene& scene)
{
    const Result* result = scene.currentResult();
    if (!result || scene.onlyCrew == none || scene.onlyCrew >= std::ssize(result->plan.routes))
        return;
    m_everything = false;
    const RoadNetwork& network = scene.situation->network();
    const Route& route = result->plan.routes[scene.onlyCrew];
    for (const Step& step : route)
        m_nodes.insert({network.link(step.link).from, network.link(step.link).to});
    for (const int index : result->outcome.crews[scene.onlyCrew].repairs) {
        const Repair& repair = result->outcome.repairs[index];
        const Link& link = network.link(repair.link);
        m_parts.insert(scene.situation->partOf(route[repair.step].from == link.from ? link.to : link.from));
        m_parts.insert(repair.reconnects.begin(), repair.reconnects.end());
    }
}

} // namespace roadmend
