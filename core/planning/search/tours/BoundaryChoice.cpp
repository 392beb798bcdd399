#include "core/planning/search/tours/BoundaryChoice.h"

namespace roadmend {

void chooseBoundaryNodes(const TourSpace& space, int crew, std::vector<Terminal>& tour)
{
    struct Label {
        Terminal stop;
        int previous;
        /// People's waiting, and then the time.
        std::pair<double, Millis> cost;
    };
    const Problem& problem = space.problem();
    std::vector<Label> labels{{problem.crews[crew].base, none, {}}};
    double waiting = 0;
    for (const Terminal stop : tour)
        waiting += space.peopleIn(space.groupOf(stop));
    int layerBegin = 0;
    int layerEnd = 1;
    const auto reach = [&](Terminal stop) {
        Label best{stop, none, {std::numeric_limits<double>::infinity(), never}};
        for (int from = layerBegin; from < layerEnd; ++from) {
            const Millis leg = problem.travel(stop, labels[from].stop);
            const auto [waited, time] = labels[from].cost;
            if (const std::pair cost(waited + waiting * static_cast<double>(leg), time + leg); cost < best.cost)
                best = {stop, from, cost};
        }
        return best;
    };
    for (const Terminal stop : tour) {
        for (const Terminal member : space.members(space.groupOf(stop)))
            labels.push_back(reach(member));
        waiting -= space.peopleIn(space.groupOf(stop));
        layerBegin = std::exchange(layerEnd, static_cast<int>(labels.size()));
    }
    int label = reach(problem.finish(crew)).previous;
    for (auto stop = tour.rbegin(); stop != tour.rend(); ++stop, label = labels[label].previous)
        *stop = labels[label].stop;
}

} // namespace roadmend
