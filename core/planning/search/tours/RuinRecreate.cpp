#include "core/planning/search/tours/RuinRecreate.h"

#include "core/planning/search/tours/TourTuning.h"

#include <ranges>

namespace roadmend {

RuinRecreate::RuinRecreate(const TourSpace& space, LinkedTours& tours, Random& random)
    : m_space(space),
      m_travel(space.problem().travel),
      m_tours(tours),
      m_random(random),
      m_insertions(space.problem().crewCount())
{
}

double RuinRecreate::attempt(const SoftLongest& cost)
{
    m_timesBefore = m_tours.times();
    ruin();
    orderRemoved();
    const bool everywhere = m_random.below(m_space.size()) < TourTuning::fullScansPerSweep;
    for (const int group : m_loose)
        insert(group, cost, everywhere);

    double change = 0;
    for (std::size_t crew = 0; crew < m_timesBefore.size(); ++crew)
        if (m_tours.times()[crew] != m_timesBefore[crew])
            change += cost.cost(m_tours.times()[crew]) - cost.cost(m_timesBefore[crew]);
    return change;
}

void RuinRecreate::undo()
{
    for (const int group : m_loose)
        m_tours.remove(group);
    for (const auto& removal : std::views::reverse(m_removals))
        m_tours.insertAfter(removal.previous, removal.group, removal.stop);
}

void RuinRecreate::complete(const SoftLongest& cost)
{
    for (int group = 0; group < m_space.size(); ++group)
        if (m_tours[group].crew == none)
            insert(group, cost, true);
}

void RuinRecreate::ruin()
{
    m_removals.clear();
    m_loose.clear();

    int strings = 1 + m_random.below(TourTuning::mostStrings);
    const int seed = m_random.below(m_space.size());
    removeString(seed, 1 + m_random.below(TourTuning::longestString));
    for (const int group : m_space.neighbours(seed)) {
        if (strings == 1)
            break;
        // A group at the rim of a hole would only lengthen that string.
        const auto bordersHole = [&](const Removal& removal) {
            return removal.previous == group || removal.previous == m_tours[group].previous;
        };
        if (m_tours[group].crew == none || std::ranges::any_of(m_removals, bordersHole))
            continue;
        removeString(group, 1 + m_random.below(TourTuning::longestString));
        --strings;
    }
}

void RuinRecreate::removeString(int around, int length)
{
    int group = around;
    for (int back = m_random.below(length); back > 0 && m_tours.isGroup(m_tours[group].previous); --back)
        group = m_tours[group].previous;
    for (; length > 0 && m_tours.isGroup(group); --length) {
        const LinkedTours::Slot slot = m_tours[group];
        m_removals.push_back({group, slot.previous, slot.stop});
        m_loose.push_back(group);
        m_tours.remove(group);
        group = slot.next;
    }
}

void RuinRecreate::orderRemoved()
{
    if (m_random.chance(TourTuning::shuffledShare)) {
        m_random.shuffle(m_loose);
        return;
    }
    const TableTime* fromBase = m_travel.row(m_random.pick(m_space.problem().crews).base);
    std::ranges::sort(m_loose, std::greater{},
                      [&](int group) { return std::pair(fromBase[m_tours[group].stop], group); });
}

inline void RuinRecreate::consider(int previous, int group)
{
    const LinkedTours::Slot& before = m_tours[previous];
    const Terminal after = m_tours[before.next].stop;
    Insertion& best = m_insertions[before.crew];
    const auto tryStop = [&](Terminal stop, const TableTime* row) {
        if (const Millis added = Millis{row[before.stop]} + row[after] - before.leg; added < best.added)
            best = {added, previous, stop};
    };
    const std::vector<Terminal>& members = m_space.members(group);
    if (m_onlyRow) {
        tryStop(members.front(), m_onlyRow);
    } else if (members.size() <= TourTuning::fewMembers) {
        for (const Terminal stop : members)
            tryStop(stop, m_travel.row(stop));
    } else {
        for (const Terminal stop :
             {m_space.nearestMember(group, before.stop), m_space.nearestMember(group, after), m_random.pick(members)})
            tryStop(stop, m_travel.row(stop));
    }
}

void RuinRecreate::insert(int group, const SoftLongest& cost, bool everywhere)
{
    std::ranges::fill(m_insertions, Insertion());
    const std::vector<Terminal>& members = m_space.members(group);
    m_onlyRow = members.size() == 1 ? m_travel.row(members.front()) : nullptr;
    for (int crew = 0; crew < std::ssize(m_insertions); ++crew) {
        consider(m_tours.startSlot(crew), group);
        consider(m_tours[m_tours.finishSlot(crew)].previous, group);
    }
    if (everywhere) {
        for (int other = 0; other < m_space.size(); ++other)
            if (m_tours[other].crew != none)
                consider(other, group);
    } else {
        int neighboursLeft = TourTuning::insertionNeighbours;
        const int overlooked = m_random.below(TourTuning::overlookEvery * TourTuning::insertionNeighbours);
        for (const int other : m_space.neighbours(group)) {
            if (m_tours[other].crew == none)
                continue;
            if (--neighboursLeft != overlooked) {
                consider(other, group);
                consider(m_tours[other].previous, group);
            }
            if (neighboursLeft == 0)
                break;
        }
    }

    const Insertion& best = m_insertions[cheapestCrew(cost, everywhere)];
    m_tours.insertAfter(best.previous, group, best.stop);
}

int RuinRecreate::cheapestCrew(const SoftLongest& cost, bool everywhere) const
{
    // The cost is convex, so only a shorter route can be cheaper than the one that grows least.
    const std::vector<Millis>& times = m_tours.times();
    int chosen = 0;
    double least = -1;
    const auto costOf = [&](int crew) {
        return cost.cost(times[crew] + m_insertions[crew].added) - cost.cost(times[crew]);
    };
    for (int crew = 1; crew < std::ssize(m_insertions); ++crew)
        if (m_insertions[crew].added < m_insertions[chosen].added)
            chosen = crew;
    const int nearest = chosen;
    const Millis plausible =
        TourTuning::plausibleDetour * (m_insertions[nearest].added + m_tours[m_insertions[nearest].previous].leg);
    for (int crew = 0; crew < std::ssize(m_insertions); ++crew) {
        if (times[crew] >= times[nearest] || m_insertions[crew].added >= noWay ||
            (!everywhere && m_insertions[crew].added > plausible))
            continue;
        if (least < 0)
            least = costOf(nearest);
        if (const double change = costOf(crew); change < least)
            std::tie(least, chosen) = std::pair(change, crew);
    }
    return chosen;
}

} // namespace roadmend
