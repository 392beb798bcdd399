#include "core/planning/search/repairs/LinkChoice.h"

#include "core/planning/Replay.h"
#include "core/scenario/CrewAccess.h"

#include <array>

namespace roadmend {
namespace {

constexpr double closed = std::numeric_limits<double>::infinity();

} // namespace

LinkChoice::LinkChoice(const Problem& problem)
    : m_problem(problem),
      m_matters(problem.partCount),
      m_openingRank(problem.crossings.size()),
      m_crewsCanBeShutOut(problem.hasRestrictions() || problem.hasGateways || problem.goal.budget ||
                          !problem.crewsStartAtBase()),
      m_has(problem.crossings.size()),
      m_degree(problem.partCount),
      m_sets(problem),
      m_paths(problem)
{
    for (PartId part = 0; part < problem.partCount; ++part) {
        if (problem.part(part).required) {
            m_matters[part] = true;
            m_required.push_back(part);
        }
    }
    for (int crew = 0; crew < problem.crewCount(); ++crew) {
        m_crewParts.push_back(problem.partOf[problem.crews[crew].start]);
        m_matters[m_crewParts.back()] = true;
        if (problem.goal.returnToBase)
            m_matters[problem.partOf[problem.crews[crew].base]] = true;
    }

    m_access.reset(problem.partCount);
    for (int crossing = 0; crossing < problem.crossingCount(); ++crossing) {
        if (problem.crossings[crossing].pinnedCrew != none)
            m_pinned.push_back(crossing);
        if (problem.crossings[crossing].restricted)
            m_stuck.push_back(crossing);
        else
            m_access.join(problem.partsAt(crossing).first, problem.partsAt(crossing).second);
    }
    int rank = 0;
    openWhatCrewsReach(
        m_access, m_crewParts, m_stuck, [&](int crossing) { return problem.partsAt(crossing); },
        [&](int crew, int crossing) { return problem.mayRepair(crew, crossing); },
        [&](int crossing) { m_openingRank[crossing] = ++rank; });
    assign({});
}

void LinkChoice::assign(std::span<const int> crossings)
{
    for (const int crossing : m_crossings)
        m_has[crossing] = 0;
    m_crossings.clear();
    std::ranges::fill(m_degree, 0);
    for (const int crossing : m_pinned)
        add(crossing);
    for (const int crossing : crossings)
        add(crossing);
}

void LinkChoice::add(int crossing)
{
    if (std::exchange(m_has[crossing], 1) != 0)
        return;
    m_crossings.push_back(crossing);
    ++m_degree[m_problem.partsAt(crossing).first];
    ++m_degree[m_problem.partsAt(crossing).second];
}

void LinkChoice::remove(int crossing)
{
    if (m_problem.crossings[crossing].pinnedCrew != none || std::exchange(m_has[crossing], 0) == 0)
        return;
    m_crossings.erase(std::ranges::find(m_crossings, crossing));
    --m_degree[m_problem.partsAt(crossing).first];
    --m_degree[m_problem.partsAt(crossing).second];
}

std::vector<int> LinkChoice::repairs() const
{
    std::vector<int> chosen = m_crossings;
    std::erase_if(chosen, [this](int crossing) { return m_problem.crossings[crossing].clears; });
    return chosen;
}

double LinkChoice::cost() const
{
    double sum = 0;
    for (const int crossing : m_crossings)
        sum += m_problem.crossings[crossing].cost;
    return sum;
}

bool LinkChoice::fitsBudget() const
{
    constexpr double summingError = 1e-12;
    return !m_problem.goal.budget || cost() <= *m_problem.goal.budget * (1 + summingError);
}

void LinkChoice::findSets(bool withAllWater)
{
    m_sets.reset();
    for (const int crossing : m_crossings)
        m_sets.open(crossing);
    if (withAllWater)
        for (const int water : m_problem.waters)
            m_sets.open(water);
}

Coverage LinkChoice::coverage()
{
    findSets(true);
    Coverage coverage;
    for (const PartId part : m_required) {
        const bool isCutOff = !m_sets.reachesHome(part);
        coverage.peopleLeft += isCutOff ? m_problem.part(part).people : 0;
        coverage.partsLeft += isCutOff || (m_sets.setOf(part) == part && !m_sets.isComplete(part)) ? 1 : 0;
    }
    for (const Problem::Deadline& deadline : m_problem.deadlines)
        coverage.duePlacesLeft += m_sets.reachesHome(deadline.part) ? 0 : 1;
    return coverage;
}

void LinkChoice::addPathTo(PartId goal)
{
    if (goal != none)
        m_paths.forEachCrossingTo(goal, [this](int crossing) { add(crossing); });
}

void LinkChoice::joinUrgent(const Weight& weight)
{
    std::vector<double> weights(m_problem.crossings.size());
    std::ranges::generate(weights, [&, crossing = 0]() mutable { return weight(crossing++); });
    const auto join = [&](PartId part, double urgency) {
        const auto blend = [&](int crossing) {
            return (urgency + (has(crossing) || m_problem.crossings[crossing].clears ? 0 : 1)) * weights[crossing];
        };
        addPathTo(
            m_paths.search(std::array{part}, blend, [this](PartId other) { return other < m_problem.homeCount; }));
    };
    for (const Problem::Deadline& deadline : m_problem.deadlines)
        join(deadline.part, 1);
    if (m_problem.goal.objective != Objective::People)
        return;
    std::vector<PartId> parts = m_problem.targets;
    std::ranges::stable_sort(parts, std::greater(), [this](PartId part) { return m_problem.part(part).people; });
    double waiting = 0;
    for (const PartId part : parts)
        waiting += m_problem.part(part).people;
    // A longer chain holds up the part's own people. More work holds up one crew's share of all who still wait.
    const double leastPeople = waiting / (16 * m_problem.crewCount());
    for (const PartId part : parts) {
        const double people = m_problem.part(part).people;
        if (people <= leastPeople)
            return;
        join(part, people * m_problem.crewCount() / waiting);
        waiting -= people;
    }
}

void LinkChoice::joinRequired(const Weight& weight)
{
    findSets(false);
    std::vector<char>& holdsRequired = m_marks;
    holdsRequired.assign(m_problem.partCount, 0);
    for (const PartId part : m_required)
        holdsRequired[m_sets.setOf(part)] = 1;
    for (const PartId part : m_required) {
        while (!m_sets.isComplete(part)) {
            const PartId own = m_sets.setOf(part);
            const PartId goal = m_paths.search(
                std::array{part}, [&](int crossing) { return has(crossing) ? 0 : weight(crossing); },
                [&](PartId other) { return m_sets.setOf(other) != own && holdsRequired[m_sets.setOf(other)] != 0; });
            m_paths.forEachCrossingTo(goal, [this](int crossing) {
                add(crossing);
                m_sets.open(crossing);
            });
            holdsRequired[m_sets.setOf(part)] = 1;
        }
    }
}

void LinkChoice::addShortCut(int crossing, const Weight& weight)
{
    add(crossing);
    const auto [a, b] = m_problem.partsAt(crossing);
    for (const PartId end : {a, b})
        if (isDeadEnd(end))
            addPathTo(m_paths.search(
                std::array{end}, [&](int other) { return has(other) ? closed : weight(other); },
                [&](PartId part) { return part != end && (m_matters[part] || m_degree[part] > 0); }));
}

void LinkChoice::dropDeadEndFrom(PartId part, bool onlyWater)
{
    while (isDeadEnd(part)) {
        const ArcId exit =
            *std::ranges::find_if(m_problem.exits[part], [this](ArcId arc) { return has(crossingOf(arc)); });
        if (m_problem.crossing(exit).pinnedCrew != none || (onlyWater && !m_problem.crossing(exit).clears))
            return;
        remove(crossingOf(exit));
        part = m_problem.partOf[m_problem.head(exit)];
    }
}

void LinkChoice::dropDeadEndsAt(int crossing)
{
    dropDeadEndFrom(m_problem.partsAt(crossing).first, false);
    dropDeadEndFrom(m_problem.partsAt(crossing).second, false);
}

void LinkChoice::dropDeadEnds()
{
    for (PartId part = 0; part < m_problem.partCount; ++part)
        dropDeadEndFrom(part, false);
}

void LinkChoice::dropDeadWater()
{
    for (const int water : m_problem.waters) {
        dropDeadEndFrom(m_problem.partsAt(water).first, true);
        dropDeadEndFrom(m_problem.partsAt(water).second, true);
    }
}

void LinkChoice::findAccess()
{
    m_access.reset(m_problem.partCount);
    const auto join = [this](int crossing) {
        m_access.join(m_problem.partsAt(crossing).first, m_problem.partsAt(crossing).second);
    };
    std::ranges::for_each(m_problem.waters, join);
    m_stuck.clear();
    for (const int crossing : m_crossings) {
        if (m_problem.crossings[crossing].restricted)
            m_stuck.push_back(crossing);
        else
            join(crossing);
    }
    openWhatCrewsReach(
        m_access, m_crewParts, m_stuck, [this](int crossing) { return m_problem.partsAt(crossing); },
        [this](int crew, int crossing) { return m_problem.mayRepair(crew, crossing); }, [](int /*crossing*/) {});

    std::vector<char>& holdsCrew = m_marks;
    holdsCrew.assign(m_problem.partCount, 0);
    for (const PartId part : m_crewParts)
        holdsCrew[m_access.find(part)] = 1;
    for (const int crossing : m_crossings)
        if (const Crossing& site = m_problem.crossings[crossing];
            !site.restricted && !site.clears && holdsCrew[m_access.find(m_problem.partOf[site.ends[0]])] == 0)
            m_stuck.push_back(crossing);
}

/// Says whether that added a repair.
bool LinkChoice::addWayTo(int crossing, const Weight& weight, bool onlyEarlier)
{
    std::vector<PartId> starts;
    for (int crew = 0; crew < m_problem.crewCount(); ++crew)
        if (m_problem.mayRepair(crew, crossing))
            starts.push_back(m_crewParts[crew]);
    const std::size_t before = repairs().size();
    const std::pair<PartId, PartId> ends = m_problem.partsAt(crossing);
    addPathTo(m_paths.search(
        starts,
        [&](int other) {
            return onlyEarlier && m_openingRank[other] >= m_openingRank[crossing] ? closed
                   : has(other)                                                   ? 0
                                                                                  : weight(other);
        },
        [&](PartId part) { return part == ends.first || part == ends.second; }));
    return repairs().size() > before;
}

void LinkChoice::letCrewsThrough(const Weight& weight)
{
    for (bool added = m_crewsCanBeShutOut; std::exchange(added, false);) {
        findAccess();
        if (!m_stuck.empty()) {
            // Crews can stand each behind the other's repair. Then the first to open needs a way over earlier ones
            // alone.
            const int first = std::ranges::min(m_stuck, {}, [this](int crossing) {
                return std::pair(m_openingRank[crossing] == 0, m_openingRank[crossing]);
            });
            added = addWayTo(first, weight, false) || addWayTo(first, weight, true);
            if (!added)
                throw BrokenRule("no crew can reach a chosen repair");
        }
        for (int crew = 0; !added && m_problem.goal.returnToBase && crew < m_problem.crewCount(); ++crew) {
            const PartId base = m_problem.partOf[m_problem.crews[crew].base];
            added = m_access.find(base) != m_access.find(m_crewParts[crew]);
            if (added)
                addPathTo(m_paths.search(
                    std::array{m_crewParts[crew]}, [&](int other) { return has(other) ? 0 : weight(other); },
                    [base](PartId part) { return part == base; }));
        }
    }
}

void LinkChoice::dropUnreachable()
{
    findAccess();
    for (const int crossing : m_stuck)
        remove(crossing);
}

} // namespace roadmend
