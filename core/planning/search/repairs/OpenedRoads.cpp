#include "core/planning/search/repairs/OpenedRoads.h"

#include <utility>

namespace roadmend {

OpenedRoads::OpenedRoads(const Problem& problem, const OpenTimes& open)
    : m_problem(problem),
      m_open(open),
      m_waters(problem.partCount),
      m_hasWater(problem.crossings.size()),
      m_entries(problem.partCount),
      m_mesh(problem.partCount),
      m_arrivals(problem.terminalCount(), never)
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
    for (PartId part = 0; m_hasChords && part < m_problem.partCount; ++part)
        m_mesh[part].clear();
    m_hasChords = false;
    for (Entry& entry : m_entries) {
        entry.depth = -1;
        entry.root = entry.arc = none;
    }
    for (const PartId root : m_roots)
        m_entries[root] = {.depth = 0, .root = root, .isInMesh = true};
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
    const PartId from = m_problem.partOf[tail];
    const PartId part = m_problem.partOf[head];
    const Millis travel = m_problem.crossing(arc).travel;
    if (!hasReached(part)) {
        m_entries[part] = {m_entries[from].depth + 1, m_entries[from].root, from, arc, head, tail, travel, gate};
        addWatersOf(part);
        return m_waters[part].empty();
    }
    m_hasChords = true;
    addToMesh({tail, head, travel, gate});
    joinMesh(from);
    joinMesh(part);
    return false;
}

void OpenedRoads::addToMesh(const Passage& passage)
{
    m_mesh[m_problem.partOf[passage.tail]].push_back(passage);
    m_mesh[m_problem.partOf[passage.head]].push_back({passage.head, passage.tail, passage.travel, passage.gate});
}

void OpenedRoads::joinMesh(PartId part)
{
    for (Entry* entry = &m_entries[part]; !std::exchange(entry->isInMesh, true); entry = &m_entries[entry->parent])
        addToMesh({entry->outer, entry->inner, entry->travel, entry->gate});
}

Terminal OpenedRoads::meshEntrance(Terminal terminal) const
{
    while (!m_entries[m_problem.partOf[terminal]].isInMesh)
        terminal = m_entries[m_problem.partOf[terminal]].outer;
    return terminal;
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
    const Millis byForest = forestArrival(from, to, departure, traveller);
    if (!m_hasChords || byForest == departure + m_problem.travel(to, from))
        return byForest;
    const Terminal start = meshEntrance(from);
    const Terminal exit = meshEntrance(to);
    if (start == exit)
        return byForest;
    // Only one way leads to the mesh, and one on from it.
    const Millis latest = byForest == never ? never : byForest - forestArrival(exit, to, 0, {traveller.pace, never});
    const Millis atExit = meshArrival(start, exit, forestArrival(from, start, departure, traveller), latest, traveller);
    return atExit < latest ? std::min(byForest, forestArrival(exit, to, atExit, traveller)) : byForest;
}

Millis OpenedRoads::meshArrival(Terminal from, Terminal to, Millis departure, Millis latest,
                                const Traveller& traveller) const
{
    const TableTime* toGoal = m_problem.travel.row(to);
    const Millis tooLate = traveller.pace.beginsAt(latest) + 1;
    const auto visit = [&](Terminal at, Millis ticks) {
        if (ticks + toGoal[at] >= latest || ticks >= m_arrivals[at])
            return;
        if (std::exchange(m_arrivals[at], ticks) == never)
            m_visited.push_back(at);
        m_queue.push_back({ticks + toGoal[at], ticks, at});
    };
    visit(from, departure);
    while (!m_queue.empty()) {
        const Visit next = std::exchange(*std::ranges::min_element(m_queue, {}, &Visit::hope), m_queue.back());
        m_queue.pop_back();
        if (next.hope >= latest)
            break;
        if (next.ticks > m_arrivals[next.at])
            continue;
        const PartId part = m_problem.partOf[next.at];
        if (part == m_problem.partOf[to])
            latest = std::min(latest, next.ticks + m_open(next.at, to));
        m_effort += std::ssize(m_mesh[part]);
        for (const Passage& passage : m_mesh[part]) {
            const Millis atTail = next.ticks + m_open(next.at, passage.tail);
            if (passage.gate < tooLate && atTail + passage.travel + toGoal[passage.head] < latest)
                visit(passage.head, std::max(atTail, traveller.ticksFrom(passage.gate)) + passage.travel);
        }
    }
    m_queue.clear();
    for (; !m_visited.empty(); m_visited.pop_back())
        m_arrivals[m_visited.back()] = never;
    return latest;
}

} // namespace roadmend
