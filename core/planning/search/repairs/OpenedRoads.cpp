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

void OpenedRoads::add(ArcId arc, Millis gate)
{
    const Terminal tail = m_problem.tail(arc);
    const Terminal head = m_problem.head(arc);
    const Millis travel = m_problem.crossing(arc).travel;
    if (hasReached(m_problem.partOf[head])) {
        m_chords.push_back({tail, head, travel, gate});
        m_chords.push_back({head, tail, travel, gate});
    } else {
        const PartId parent = m_problem.partOf[tail];
        m_entries[m_problem.partOf[head]] = {
            m_entries[parent].depth + 1, m_entries[parent].root, parent, arc, head, tail, travel, gate};
        addWatersOf(m_problem.partOf[head]);
    }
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
    m_chordArrivals.assign(m_chords.size(), never);
    m_chordQueue.clear();
    while (true) {
        const TableTime* fromHere = m_problem.travel.row(from);
        for (int index = 0; index < std::ssize(m_chords); ++index) {
            const Chord& chord = m_chords[index];
            const Millis latest = std::min(best - toGoal[chord.head], m_chordArrivals[index]) - chord.travel;
            if (departure + fromHere[chord.tail] >= latest)
                continue;
            const Millis gate = traveller.ticksFrom(chord.gate);
            if (gate >= latest)
                continue;
            if (const Millis atTail = forestArrival(from, chord.tail, departure, traveller); atTail < latest) {
                m_chordArrivals[index] = std::max(atTail, gate) + chord.travel;
                best = std::min(best, forestArrival(chord.head, to, m_chordArrivals[index], traveller));
                if (std::ranges::count(m_chordQueue, index) == 0)
                    m_chordQueue.push_back(index);
            }
        }
        const auto promise = [&](int index) { return m_chordArrivals[index] + toGoal[m_chords[index].head]; };
        const auto next = std::ranges::min_element(m_chordQueue, {}, promise);
        if (next == m_chordQueue.end() || promise(*next) >= best)
            return best;
        from = m_chords[*next].head;
        departure = m_chordArrivals[*next];
        m_chordQueue.erase(next);
    }
}

} // namespace roadmend
