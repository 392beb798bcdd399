#include "ui/cartography/CrewFocus.h"

namespace roadmend {

CrewFocus::CrewFocus(const MapScene& scene)
{
    const CheckedPlan* plan = scene.currentPlan();
    if (!plan || scene.onlyCrew == none || scene.onlyCrew >= std::ssize(plan->routes))
        return;
    m_everything = false;
    const RoadNetwork& network = scene.partition->network();
    const Route& route = plan->routes[scene.onlyCrew];
    for (const Step& step : route)
        m_nodes.insert({network.link(step.link).from, network.link(step.link).to});
    for (const int index : plan->figures.crews[scene.onlyCrew].repairs) {
        const Repair& repair = plan->figures.repairs[index];
        const Link& link = network.link(repair.link);
        m_parts.insert(scene.partition->partOf(route[repair.step].from == link.from ? link.to : link.from));
        m_parts.insert(repair.reconnects.begin(), repair.reconnects.end());
    }
}

} // namespace roadmend
