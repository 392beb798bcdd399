#include "ui/cartography/Roadside.h"

#include "ui/cartography/Symbols.h"

namespace roadmend {

Roadside::Roadside(const MapScene& scene, const MapView& view) : m_focus(scene), m_unit(view.unit), m_band(view)
{
    const TimedPlan* plan = scene.currentPlan();
    m_oneCrew = plan && scene.onlyCrew != none && scene.onlyCrew < std::ssize(plan->routes);
    if (!m_oneCrew)
        return;
    // In a large event, a wide band would hold so many signs that they would bury the route.
    const double reachUnits = plan->partition->scenario().sites.size() > 200 && !scene.approach ? 6 : 30;
    for (const Step& step : plan->routes[scene.onlyCrew]) {
        const std::vector<Point> line = lineOf(scene.partition->network(), step);
        const int samples =
            static_cast<int>(std::clamp(polylineLength(line) / (reachUnits * view.metresPerUnit()), 1.0, 500.0));
        for (int sample = 0; sample <= samples; ++sample)
            m_band.take(squareAround(view.toDots(pointAlong(line, 1.0 * sample / samples)), reachUnits * view.unit));
    }
}

bool Roadside::includes(const Site& site, QPointF spot) const
{
    return m_focus.passes(site) || !m_band.isFree(squareAround(spot, m_unit));
}

} // namespace roadmend
