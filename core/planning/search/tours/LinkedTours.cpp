#include "core/planning/search/tours/LinkedTours.h"

namespace roadmend {

void LinkedTours::assign(const Stops& stops)
{
    const Problem& problem = m_space.problem();
    m_slots.assign(m_groupCount + 2 * problem.crewCount(), {});
    m_times.assign(problem.crewCount(), 0);
    for (int crew = 0; crew < problem.crewCount(); ++crew) {
        m_slots[startSlot(crew)] = {none, finishSlot(crew), crew, problem.crews[crew].base};
        m_slots[finishSlot(crew)] = {startSlot(crew), none, crew, problem.finish(crew)};
        for (const Terminal stop : stops[crew])
            insertAfter(m_slots[finishSlot(crew)].previous, m_space.groupOf(stop), stop);
    }
}

void LinkedTours::copyTo(Stops& stops) const
{
    stops.resize(m_times.size());
    for (int crew = 0; crew < std::ssize(stops); ++crew) {
        stops[crew].clear();
        for (int slot = m_slots[startSlot(crew)].next; isGroup(slot); slot = m_slots[slot].next)
            stops[crew].push_back(m_slots[slot].stop);
    }
}

} // namespace roadmend
