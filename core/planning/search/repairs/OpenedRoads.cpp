#include "core/planning/search/repairs/OpenedRoads.h"

#include <utility>

namespace roadmend {

OpenedRoads::OpenedRoads(const Problem& problem, const OpenTimes& open)
    : m_problem(problem),
      m_open(open),
      m_waters(problem.partCount),
      m_isPending(problem.crossings.size()),
      m_openings(problem.crossings.size(), never),
      m_entries(problem.partCount),
      m_core(problem.partCount),
      m_labels(problem.terminalCount())
{
    for (const CrewStart& crew : problem.crews)
        if (std::ranges::count(m_roots, problem.partOf[crew.start]) == 0)
            m_roots.push_back(problem.partOf[crew.start]);
    for (const std::vector<int>* crossings : {&problem.waters, &problem.begun})
        for (const int crossing : *crossings)
            for (const ArcId arc : {2 * crossing, 2 * crossing + 1})
                m_waters[problem.partOf[problem.tail(arc)]].push_back(arc);
    clear();
}

void OpenedRoads::clear()
{
    for (PartId part = 0; m_hasChords && part < m_problem.partCount; ++part)
        m_core[part].clear();
    m_hasChords = false;
    for (; !m_opened.empty(); m_opened.pop_back())
        m_openings[m_opened.back()] = never;
    for (Entry& entry : m_entries) {
        entry.depth = -1;
        entry.root = entry.arc = none;
    }
    for (const PartId root : m_roots)
        m_entries[root] = {.depth = 0, .root = root, .isInCore = true};
    for (const int water : m_problem.waters)
        m_isPending[water] = 0;
    for (const int crossing : m_problem.begun)
        m_isPending[crossing] = 1;
    for (std::size_t root = 0; root < m_roots.size() && !m_problem.begun.empty(); ++root)
        addPendingWaters(m_roots[root]);
}

ArcId OpenedRoads::fallenWater(int water)
{
    for (const ArcId arc : {2 * water, 2 * water + 1})
        if (hasReached(m_problem.partOf[m_problem.tail(arc)]))
            return arc;
    m_isPending[water] = 1;
    return none;
}

bool OpenedRoads::addPendingWaters(PartId part)
{
    bool added = false;
    for (const ArcId arc : m_waters[part]) {
        if (std::exchange(m_isPending[crossingOf(arc)], 0) != 0) {
            add(arc, m_problem.crossing(arc).ready);
            added = true;
        }
    }
    return added;
}

bool OpenedRoads::add(ArcId arc, Millis opening)
{
    // A repair that was under way is open before its crew goes on with it.
    if (m_openings[crossingOf(arc)] < never)
        return false;
    const Terminal tail = m_problem.tail(arc);
    const Terminal head = m_problem.head(arc);
    const PartId from = m_problem.partOf[tail];
    const PartId part = m_problem.partOf[head];
    const Millis travel = m_problem.crossing(arc).travel;
    m_openings[m_opened.emplace_back(crossingOf(arc))] = opening;
    if (!hasReached(part)) {
        m_entries[part] = {m_entries[from].depth + 1, m_entries[from].root, from, arc, head, tail, travel, opening};
        return !addPendingWaters(part);
    }
    m_hasChords = true;
    addToCore({tail, head, static_cast<TableTime>(travel), arc, opening});
    joinCore(from);
    joinCore(part);
    return false;
}

void OpenedRoads::addToCore(const Passage& passage)
{
    m_core[m_problem.partOf[passage.tail]].push_back(passage);
    m_core[m_problem.partOf[passage.head]].push_back({passage.head, passage.tail, passage.travel,
                                                      passage.chord == none ? none : reversed(passage.chord),
                                                      passage.opening});
}

void OpenedRoads::joinCore(PartId part)
{
    for (Entry* entry = &m_entries[part]; !std::exchange(entry->isInCore, true); entry = &m_entries[entry->parent])
        addToCore({entry->outer, entry->inner, static_cast<TableTime>(entry->travel), none, entry->opening});
}

Terminal OpenedRoads::coreEntrance(Terminal terminal) const
{
    while (!m_entries[m_problem.partOf[terminal]].isInCore)
        terminal = m_entries[m_problem.partOf[terminal]].outer;
    return terminal;
}

Millis OpenedRoads::forestArrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller) const
{
    const Entry* up = &m_entries[m_problem.partOf[from]];
    const Entry* down = &m_entries[m_problem.partOf[to]];
    if (up->root != down->root)
        return never;
    // The way down is walked backwards, as what is left to drive and the earliest arrival that its openings allow.
    Millis rest = 0;
    Millis earliest = 0;
    while (up != down) {
        if (up->depth >= down->depth) {
            departure = std::max(departure + m_open(up->inner, from), traveller.ticksFrom(up->opening)) + up->travel;
            from = up->outer;
            up = &m_entries[up->parent];
        } else {
            rest += down->travel + m_open(down->inner, to);
            earliest = std::max(earliest, traveller.ticksFrom(down->opening) + rest);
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

Millis OpenedRoads::arrivalBy(const Way& way, Terminal from, Terminal to, Millis departure,
                              const Traveller& traveller) const
{
    const Millis byForest = forestArrival(from, to, departure, traveller);
    for (const ArcId chord : std::span(way.chords).first(way.count)) {
        const Millis opening = m_openings[crossingOf(chord)];
        if (opening == never)
            return byForest;
        departure = forestArrival(from, m_problem.tail(chord), departure, traveller);
        if (departure >= byForest)
            return byForest;
        departure = std::max(departure, traveller.ticksFrom(opening)) + m_problem.crossing(chord).travel;
        from = m_problem.head(chord);
    }
    return way.count == 0 ? byForest : std::min(byForest, forestArrival(from, to, departure, traveller));
}

Millis OpenedRoads::arrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller, Way& way) const
{
    const Millis known = arrivalBy(way, from, to, departure, traveller);
    if (!m_hasChords || known == departure + m_problem.travel(to, from))
        return known;
    // Only one way leads to the core, and one on from it. A wait on that may make the way before it irrelevant.
    const Terminal start = coreEntrance(from);
    const Terminal exit = coreEntrance(to);
    if (start == exit || forestArrival(exit, to, departure + m_problem.travel(exit, from), traveller) == known)
        return known;
    const Millis latest = known == never ? never : known - forestArrival(exit, to, 0, {traveller.pace, never});
    const Millis atExit =
        coreArrival(start, exit, forestArrival(from, start, departure, traveller), latest, traveller, way);
    return atExit < latest ? std::min(known, forestArrival(exit, to, atExit, traveller)) : known;
}

Millis OpenedRoads::coreArrival(Terminal from, Terminal to, Millis departure, Millis latest, const Traveller& traveller,
                                Way& way) const
{
    const TableTime* toGoal = m_problem.travel.row(to);
    const std::vector<Millis>& arrivals = m_labels.costs();
    m_labels.clear();
    m_labels.reach(from, departure, {none, none}, toGoal[from]);
    Terminal last = none;
    for (Terminal at = m_labels.next(latest); at != none; at = m_labels.next(latest)) {
        const Millis ticks = arrivals[at];
        const PartId part = m_problem.partOf[at];
        if (part == m_problem.partOf[to] && ticks + m_open(at, to) < latest)
            std::tie(latest, last) = std::pair(ticks + m_open(at, to), at);
        m_effort += 80 + 5 * std::ssize(m_core[part]);
        for (const auto& [tail, head, travel, chord, opening] : m_core[part]) {
            const Millis unhindered = ticks + m_open(at, tail) + travel;
            if (unhindered + toGoal[head] >= latest || unhindered >= arrivals[head])
                continue;
            if (const Millis through = std::max(unhindered, traveller.ticksFrom(opening) + travel);
                through + toGoal[head] < latest)
                m_labels.reach(head, through, {at, chord}, toGoal[head]);
        }
    }
    if (last != none)
        way = wayTo(last);
    return latest;
}

OpenedRoads::Way OpenedRoads::wayTo(Terminal last) const
{
    Way way;
    for (Terminal at = last; at != none; at = m_labels.via(at).from) {
        if (m_labels.via(at).chord != none) {
            std::shift_right(way.chords.begin(), way.chords.end(), 1);
            way.chords.front() = m_labels.via(at).chord;
            way.count = std::min<int>(way.count + 1, way.chords.size());
        }
    }
    return way;
}

} // namespace roadmend
