#pragma once

#include "core/planning/search/tours/TourSpace.h"

namespace roadmend {

/// Tours as doubly linked lists, where a group is taken out or put in in constant time.
/// A slot is a group, or one of the two ends of a crew's tour.
class LinkedTours {
public:
    struct Slot {
        int previous = none;
        int next = none;
        /// `none` for a group that is not in any tour.
        int crew = none;
        Terminal stop = none;
        /// The time from this stop to the next.
        TableTime leg = 0;
    };

    explicit LinkedTours(const TourSpace& space)
        : m_space(space), m_travel(space.problem().travel), m_groupCount(space.size())
    {
    }

    void assign(const Stops& stops);
    void copyTo(Stops& stops) const;

    const Slot& operator[](int slot) const { return m_slots[slot]; }
    bool isGroup(int slot) const { return slot < m_groupCount; }
    int startSlot(int crew) const { return m_groupCount + 2 * crew; }
    int finishSlot(int crew) const { return startSlot(crew) + 1; }
    const std::vector<Millis>& times() const { return m_times; }

    void remove(int group)
    {
        Slot& slot = m_slots[group];
        Slot& before = m_slots[slot.previous];
        const TableTime shortcut = m_travel.row(before.stop)[m_slots[slot.next].stop];
        m_times[slot.crew] += Millis{shortcut} - before.leg - slot.leg;
        before.leg = shortcut;
        before.next = slot.next;
        m_slots[slot.next].previous = slot.previous;
        slot.crew = none;
    }

    void insertAfter(int previous, int group, Terminal stop)
    {
        Slot& before = m_slots[previous];
        const TableTime* fromStop = m_travel.row(stop);
        m_slots[group] = {previous, before.next, before.crew, stop, fromStop[m_slots[before.next].stop]};
        m_times[before.crew] += Millis{fromStop[before.stop]} + m_slots[group].leg - before.leg;
        m_slots[before.next].previous = group;
        before.next = group;
        before.leg = fromStop[before.stop];
    }

private:
    const TourSpace& m_space;
    const TravelTable& m_travel;
    int m_groupCount;
    std::vector<Slot> m_slots;
    std::vector<Millis> m_times;
};

} // namespace roadmend
