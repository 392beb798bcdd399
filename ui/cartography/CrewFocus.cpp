#include "ui/cartography/CrewFocus.h"

namespace roadmend {

CrewFocus::CrewFocus(const MapScene& scene)
{
    const TimedPlan* plan = scene.currentPlan();
    if (!plan || scene.onlyCrew == none || scene.onlyCrew >= std::ssize(plan->routes))
        return;
    m_everything = false;
    m_cut = &scene.partition->cut();
    const Route& route = plan->routes[scene.onlyCrew];
    for (const Step& step : route)
        for (const double end : {step.from, step.to})
            m_nodes.insert(m_cut->nodeNear(spotOn(scene.partition->network(), step.link, end)));
    for (const int index : plan->figures.crews[scene.onlyCrew].repairs) {
        const Repair& repair = plan->figures.repairs[index];
        const Step& step = route[repair.step];
        m_parts.insert(scene.partition->partAt(spotOn(scene.partition->network(), step.link, step.to)));
        m_parts.insert(repair.reconnects.begin(), repair.reconnects.end());
    }
}

bool CrewFocus::passes(const Site& site) const
{
    if (m_everything)
        return true;
    const auto isPassed = [&](double share) {
        const CutNetwork::Edge edge = m_cut->edge(m_cut->edgeAt(site.link, share));
        return m_nodes.contains(edge.from) || m_nodes.contains(edge.to);
    };
    return isPassed(std::max(0.0, site.from - 2 * sameShare)) || isPassed(std::min(1.0, site.to + 2 * sameShare));
}

} // namespace roadmend
