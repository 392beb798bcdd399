#include "core/planning/search/repairs/RepairAnts.h"

#include "core/planning/Replay.h"
#include "core/planning/Unplannable.h"
#include "core/planning/search/repairs/PartPaths.h"

#include <numeric>

namespace roadmend {
namespace {

class RepairColony {
public:
    RepairColony(const Problem& problem, std::vector<int> crossings, const Stops& preferred)
        : m_problem(problem),
          m_left(std::move(crossings)),
          m_lists(problem.crewCount()),
          m_joined(problem.partCount),
          m_owner(problem.crossings.size(), none),
          m_turn(problem.crossings.size())
    {
        for (const CrewStart& crew : problem.crews)
            m_clocks.push_back(crew.available);
        for (int crew = 0; crew < std::ssize(preferred); ++crew)
            for (int turn = 0; const ArcId arc : preferred[crew])
                std::tie(m_owner[crossingOf(arc)], m_turn[crossingOf(arc)]) = std::pair(crew, turn++);
    }

    Stops build(const Trails& trails, double beta, Random& random)
    {
        std::vector<int> crews(m_problem.crewCount());
        std::iota(crews.begin(), crews.end(), 0);
        while (!m_left.empty()) {
            std::ranges::sort(crews, {}, [this](int crew) { return std::pair(m_clocks[crew], crew); });
            const auto anyCrewMoves = [&](bool respectOwners) {
                return std::ranges::any_of(crews,
                                           [&](int crew) { return move(crew, respectOwners, trails, beta, random); });
            };
            if (!anyCrewMoves(true) && !anyCrewMoves(false))
                addWayToAPin();
        }
        return m_lists;
    }

private:
    /// Crews can stand each behind the other's pinned repair. Then one of them needs more repairs to get round.
    void addWayToAPin()
    {
        const auto isLeft = [this](int crossing) { return std::ranges::count(m_left, crossing) > 0; };
        const auto setAt = [this](Terminal at) { return m_joined.find(m_problem.partOf[at]); };
        const auto isPassed = [&](int crossing) {
            return setAt(m_problem.crossings[crossing].ends[0]) == setAt(m_problem.crossings[crossing].ends[1]);
        };
        const auto weight = [&](int index) {
            const Crossing& crossing = m_problem.crossings[index];
            if (isPassed(index))
                return 0.0;
            return crossing.pinnedCrew != none ? std::numeric_limits<double>::infinity()
                                               : static_cast<double>(1 + crossing.repair);
        };
        PartPaths paths(m_problem);
        const Crossing* stuck = nullptr;
        for (const int index : std::vector(m_left)) {
            const Crossing& pin = m_problem.crossings[index];
            if (pin.pinnedCrew == none)
                continue;
            stuck = stuck && stuck->underWay ? stuck : &pin;
            const PartId goal =
                paths.search(std::array{m_problem.partOf[position(pin.pinnedCrew)]}, weight, [&](PartId part) {
                    return part == m_problem.partOf[pin.ends[0]] || part == m_problem.partOf[pin.ends[1]];
                });
            const std::size_t before = m_left.size();
            if (goal != none)
                paths.forEachCrossingTo(goal, [&](int crossing) {
                    if (!isPassed(crossing) && !isLeft(crossing))
                        m_left.push_back(crossing);
                });
            if (m_left.size() > before)
                return;
        }
        if (!stuck)
            throw BrokenRule("no crew can reach a chosen repair");
        throw Unplannable(Unplannable::Reason::PinOutOfReach, stuck->pinnedCrew, stuck->link);
    }

    Terminal position(int crew) const
    {
        return m_lists[crew].empty() ? m_problem.crews[crew].start : m_problem.head(m_lists[crew].back());
    }

    std::vector<ArcId> choicesOf(int crew, bool respectOwners)
    {
        const bool busy = std::ranges::any_of(m_left, [&](int crossing) {
            return m_problem.crossings[crossing].underWay && m_problem.crossings[crossing].pinnedCrew == crew;
        });
        const Terminal at = position(crew);
        std::vector<ArcId> choices;
        for (const int index : m_left) {
            const Crossing& crossing = m_problem.crossings[index];
            const int owner = crossing.pinnedCrew != none || !respectOwners ? crossing.pinnedCrew : m_owner[index];
            if ((owner != none && owner != crew) || (busy && !(crossing.underWay && m_lists[crew].empty())))
                continue;
            for (const ArcId arc : {2 * index, 2 * index + 1})
                if (m_joined.find(m_problem.partOf[m_problem.tail(arc)]) == m_joined.find(m_problem.partOf[at]))
                    choices.push_back(arc);
        }
        return choices;
    }

    bool move(int crew, bool respectOwners, const Trails& trails, double beta, Random& random)
    {
        const std::vector<ArcId> choices = choicesOf(crew, respectOwners);
        if (choices.empty())
            return false;
        const auto driving = [&](ArcId arc) { return m_problem.travel(position(crew), m_problem.tail(arc)); };
        ArcId arc = std::ranges::min(choices, {}, [&](ArcId choice) {
            return std::tuple(m_owner[crossingOf(choice)] != crew, m_turn[crossingOf(choice)], driving(choice));
        });
        if (m_owner[crossingOf(arc)] != crew) {
            const int previous = m_lists[crew].empty() ? none : crossingOf(m_lists[crew].back());
            std::vector<double> weights;
            weights.reserve(choices.size());
            for (const ArcId choice : choices)
                weights.push_back(trails.attraction(previous, crossingOf(choice)) *
                                  std::pow(std::max(1.0, toSeconds(driving(choice))), -beta));
            arc = choices[random.roulette(weights)];
        }
        m_clocks[crew] += driving(arc) + m_problem.crossing(arc).travel + m_problem.crossing(arc).repair;
        m_lists[crew].push_back(arc);
        m_joined.join(m_problem.partOf[m_problem.tail(arc)], m_problem.partOf[m_problem.head(arc)]);
        std::erase(m_left, crossingOf(arc));
        return true;
    }

    const Problem& m_problem;
    std::vector<int> m_left;
    Stops m_lists;
    std::vector<Millis> m_clocks;
    DisjointSets m_joined;
    std::vector<int> m_owner;
    std::vector<int> m_turn;
};

} // namespace

double repairWeight(const LinkRules& rules, int crossing, double noiseFactor)
{
    const Crossing& repair = rules.problem.crossings[crossing];
    const double time = static_cast<double>(repair.repair + repair.travel + oneMinute) * noiseFactor;
    constexpr double beyondAnyTime = 1e11;
    return rules.importanceRank.empty()
               ? time
               : beyondAnyTime * rules.importanceRank[crossing] + std::min(time, beyondAnyTime / 2);
}

Stops shareOutRepairs(const Problem& problem, std::vector<int> crossings, const Stops& preferred, const Trails& trails,
                      double beta, Random& random)
{
    return RepairColony(problem, std::move(crossings), preferred).build(trails, beta, random);
}

} // namespace roadmend
