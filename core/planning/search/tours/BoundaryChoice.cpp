#include "core/planning/search/tours/BoundaryChoice.h"

namespace roadmend {

void chooseBoundaryNodes(const TourSpace& space, int crew, std::vector<Terminal>& tour)
{
    struct Label {
        Terminal stop;
        int previous;
        Millis arrival;
    };
    const Problem& problem = space.problem();
    std::vector<Label> labels{{problem.crews[crew].base, none, 0}};
    int layerBegin = 0;
    int layerEnd = 1;
    const auto reach = [&](Terminal stop) {
        Label best{stop, none, never};
        for (int from = layerBegin; from < layerEnd; ++from)
            if (const Millis arrival = labels[from].arrival + problem.travel(stop, labels[from].stop);
                arrival < best.arrival)
                best = {stop, from, arrival};
        return best;
    };
    for (const Terminal stop : tour) {
        for (const Terminal member : space.members(space.groupOf(stop)))
            labels.push_back(reach(member));
        layerBegin = std::exchange(layerEnd, static_cast<int>(labels.size()));
    }
    int label = reach(problem.finish(crew)).previous;
    for (auto stop = tour.rbegin(); stop != tour.rend(); ++stop, label = labels[label].previous)
        *stop = labels[label].stop;
}

} // namespace roadmend
