#include "core/planning/search/repairs/OpenedRoads.h"

namespace roadmend {

OpenedRoads::OpenedRoads(const Problem& problem, const OpenTimes& open)
    : m_problem(problem), m_open(open), m_entries(problem.partCount)
{
    for (const CrewStart& crew : problem.crews)
        if (std::ranges::count(m_roots, problem.partOf[crew.start]) == 0)
            m_roots.push_back(problem.partOf[crew.start]);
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
    }
}

Millis OpenedRoads::forestArrival(Terminal from, Terminal to, Millis departure) const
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
            departure = std::max(departure + m_open(up->inner, from), up->gate) + up->travel;
            from = up->outer;
            up = &m_entries[up->parent];
        } else {
            rest += down->travel + m_open(down->inner, to);
            earliest = std::max(earliest, down->gate + rest);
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
    constexpr Millis afterAllGates = never / 2;
    const Millis arrival = forestArrival(from, to, afterAllGates);
    return arrival == never ? m_problem.travel(from, to) : arrival - afterAllGates;
}

Millis OpenedRoads::arrival(Terminal from, Terminal to, Millis departure) const
{
    Millis best = forestArrival(from, to, departure);
    if (m_chords.empty())
        return best;
    const TravelTable& bound = m_problem.travel;
    m_chordArrivals.assign(m_chords.size(), never);
    m_chordQueue.clear();
    while (true) {
        for (int index = 0; index < std::ssize(m_chords); ++index) {
            const Chord& chord = m_chords[index];
            const Millis onward = bound(chord.head, to);
            const auto worthwhile = [&](Millis atTail) {
                const Millis atHead = std::max(atTail, chord.gate) + chord.travel;
                return atHead + onward < best && atHead < m_chordArrivals[index];
            };
            if (!worthwhile(departure + bound(chord.tail, from)))
                continue;
            if (const Millis atTail = forestArrival(from, chord.tail, departure); worthwhile(atTail)) {
                m_chordArrivals[index] = std::max(atTail, chord.gate) + chord.travel;
                best = std::min(best, forestArrival(chord.head, to, m_chordArrivals[index]));
                if (std::ranges::count(m_chordQueue, index) == 0)
                    m_chordQueue.push_back(index);
            }
        }
        if (m_chordQueue.empty())
            return best;
        const auto next =
            std::ranges::min_element(m_chordQueue, {}, [this](int index) { return m_chordArrivals[index]; });
        from = m_chords[*next].head;
        departure = m_chordArrivals[*next];
        m_chordQueue.erase(next);
    }
}

} // namespace roadmend
