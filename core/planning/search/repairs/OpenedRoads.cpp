#include "core/planning/search/repairs/OpenedRoads.h"

#include <utility>

namespace roadmend {

OpenedRoads::OpenedRoads(const Problem& problem, const OpenTimes& open)
    : m_problem(problem),
      m_open(open),
      m_waters(problem.partCount),
      m_hasWater(problem.crossings.size()),
      m_entries(problem.partCount)
{
    for (const CrewStart& crew : problem.crews)
        if (std::ranges::count(m_roots, problem.partOf[crew.start]) == 0)
            m_roots.push_back(problem.partOf[crew.start]);
    for (const int water : problem.waters)
        for (const ArcId arc : {2 * water, 2 * water + 1})
            m_waters[problem.partOf[problem.tail(arc)]].push_back(arc);
    clear();
}

void OpenedRoads::clear()
{
    for (Entry& entry : m_entries) {
        entry.depth = -1;
        entry.root = entry.arc = none;
    }
    for (const PartId root : m_roots)
        m_entries[root] = {.depth = 0, .root = root};
    m_chords.clear();
    for (const int water : m_problem.waters)
        m_hasWater[water] = 0;
    for (const PartId root : m_roots)
        addWatersOf(root);
}

void OpenedRoads::addWatersOf(PartId part)
{
    for (const ArcId arc : m_waters[part])
        if (std::exchange(m_hasWater[crossingOf(arc)], 1) == 0)
            add(arc, m_problem.crossing(arc).ready);
}

bool OpenedRoads::add(ArcId arc, Millis gate)
{
    const Terminal tail = m_problem.tail(arc);
    const Terminal head = m_problem.head(arc);
    const Millis travel = m_problem.crossing(arc).travel;
    if (hasReached(m_problem.partOf[head])) {
        m_chords.push_back({tail, head, travel, gate});
        m_chords.push_back({head, tail, travel, gate});
        return false;
    }
    const PartId parent = m_problem.partOf[tail];
    m_entries[m_problem.partOf[head]] = {
        m_entries[parent].depth + 1, m_entries[parent].root, parent, arc, head, tail, travel, gate};
    addWatersOf(m_problem.partOf[head]);
    return m_waters[m_problem.partOf[head]].empty();
}

Millis OpenedRoads::forestArrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller) const
{
    const Entry* up = &m_entries[m_problem.partOf[from]];
    const Entry* down = &m_entries[m_problem.partOf[to]];
    if (up->root != down->root)
        return never;
    // The way down is walked backwards, as what is left to drive and the earliest arrival that its gates allow.
    Millis rest = 0;
    Millis earliest = 0;
    while (up != down) {
        if (up->depth >= down->depth) {
            departure = std::max(departure + m_open(up->inner, from), traveller.ticksFrom(up->gate)) + up->travel;
            from = up->outer;
            up = &m_entries[up->parent];
        } else {
            rest += down->travel + m_open(down->inner, to);
            earliest = std::max(earliest, traveller.ticksFrom(down->gate) + rest);
            to = down->outer;
            down = &m_entries[down->parent];
        }
    }
    return std::max(departure + m_open(from, to) + rest, earliest);
}

Millis OpenedRoads::estimate(Terminal from, Terminal to) const
{
    if (to == m_problem.anywhere() || !hasReached(m_problem.partOf[from]))
        return m_problem.travel(from, to);
    const Millis driving = forestArrival(from, to, 0, {m_problem.crews.front().pace, never});
    return driving == never ? m_problem.travel(from, to) : driving;
}

Millis OpenedRoads::arrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller) const
{
    Millis best = forestArrival(from, to, departure, traveller);
    const TableTime* toGoal = m_problem.travel.row(to);
    if (m_chords.empty() || best == departure + toGoal[from])
        return best;

    // Few chords lie near enough to the straight way, and open soon enough, to be of any use.
    const TableTime* fromStart = m_problem.travel.row(from);
    const Millis arrivesAt = traveller.pace.endsAt(best);
    m_ways.clear();
    for (const Chord& chord : m_chords) {
        const Millis onward = chord.travel + toGoal[chord.head];
        if (chord.gate >= arrivesAt || departure + fromStart[chord.tail] + onward >= best)
            continue;
        if (const Millis gate = traveller.ticksFrom(chord.gate); gate + onward < best)
            m_ways.push_back({&chord, gate, onward});
    }
    while (true) {
        const TableTime* fromHere = m_problem.travel.row(from);
        Way* next = nullptr;
        for (Way& way : m_ways) {
            const Millis latest = std::min(best - way.onward, way.enter);
            if (way.gate < latest && departure + fromHere[way.chord->tail] < latest) {
                if (const Millis atTail = forestArrival(from, way.chord->tail, departure, traveller); atTail < latest) {
                    way.enter = std::max(atTail, way.gate);
                    way.isFollowed = false;
                }
            }
            if (!way.isFollowed && way.enter + way.onward < (next ? next->enter + next->onward : best))
                next = &way;
        }
        if (!next)
            return best;
        next->isFollowed = true;
        from = next->chord->head;
        departure = next->enter + next->chord->travel;
        best = std::min(best, forestArrival(from, to, departure, traveller));
    }
}

} // namespace roadmend
