#include "core/planning/search/repairs/RepairAnts.h"

#include "core/network/DisjointSets.h"
#include "core/planning/Replay.h"
#include "core/planning/Unplannable.h"
#include "core/planning/search/repairs/Gains.h"
#include "core/planning/search/repairs/RepairTuning.h"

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
        if (problem.goal.objective == Objective::People)
            m_gains = gainsOf(problem, m_left);
        for (const CrewStart& crew : problem.crews)
            m_ticks.push_back(crew.pace.ticksFrom(crew.available));
        for (const int water : problem.waters)
            m_joined.join(problem.partsAt(water).first, problem.partsAt(water).second);
        for (int crew = 0; crew < std::ssize(preferred); ++crew)
            for (int turn = 0; const ArcId arc : preferred[crew])
                if (!isHelp(arc) && problem.mayRepair(crew, crossingOf(arc)))
                    std::tie(m_owner[crossingOf(arc)], m_turn[crossingOf(arc)]) = std::pair(crew, turn++);
    }

    Stops build(const Trails& trails, double beta, Random& random)
    {
        std::vector<int> crews(m_problem.crewCount());
        std::iota(crews.begin(), crews.end(), 0);
        while (!m_left.empty()) {
            std::ranges::sort(crews, {}, [this](int crew) {
                return std::pair(m_problem.crews[crew].pace.beginsAt(m_ticks[crew]), crew);
            });
            const auto anyCrewMoves = [&](bool respectOwners) {
                return std::ranges::any_of(crews,
                                           [&](int crew) { return move(crew, respectOwners, trails, beta, random); });
            };
            if (!anyCrewMoves(true) && !anyCrewMoves(false))
                giveUp();
        }
        return m_lists;
    }

private:
    /// Only a repair that is under way, and so must come first, can keep a crew from the rest.
    [[noreturn]] void giveUp() const
    {
        for (const int index : m_left)
            if (const Crossing& crossing = m_problem.crossings[index]; crossing.underWay)
                throw Unplannable(Unplannable::Reason::PinOutOfReach, crossing.pinnedCrew, crossing.site);
        throw BrokenRule("no crew can reach a chosen repair");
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
        const int reached = m_joined.find(m_problem.partOf[position(crew)]);
        std::vector<ArcId> choices;
        for (const int index : m_left) {
            const Crossing& crossing = m_problem.crossings[index];
            const int owner = respectOwners ? m_owner[index] : none;
            if ((owner != none && owner != crew) || !m_problem.mayRepair(crew, index) ||
                (busy && !(crossing.underWay && m_lists[crew].empty())))
                continue;
            for (const ArcId arc : {2 * index, 2 * index + 1})
                if (m_joined.find(m_problem.partOf[m_problem.tail(arc)]) == reached)
                    choices.push_back(arc);
        }
        return choices;
    }

    /// How far off a repair seems to an ant: its drive, or else the time for each person that it leads to.
    double remoteness(int crew, ArcId arc) const
    {
        const double seconds = std::max(1.0, toSeconds(m_problem.travel(position(crew), m_problem.tail(arc))));
        if (m_gains.empty())
            return seconds;
        const Gain& gain = m_gains[arc];
        return (RepairTuning::antDrivingWeight * seconds + gain.work / oneSecond) / (gain.people + 1);
    }

    ArcId draw(int crew, const std::vector<ArcId>& choices, const Trails& trails, double beta, Random& random) const
    {
        std::vector<std::pair<double, ArcId>> nearest;
        nearest.reserve(choices.size());
        for (const ArcId choice : choices)
            nearest.emplace_back(remoteness(crew, choice), choice);
        if (nearest.size() > RepairTuning::antChoices) {
            std::ranges::partial_sort(nearest, nearest.begin() + RepairTuning::antChoices);
            nearest.resize(RepairTuning::antChoices);
        }
        const int previous = m_lists[crew].empty() ? none : crossingOf(m_lists[crew].back());
        const double least = std::ranges::min(nearest).first;
        const double keenness = m_gains.empty() ? beta : RepairTuning::antKeennessOnPeople * beta;
        std::vector<double> weights;
        weights.reserve(nearest.size());
        for (const auto& [remote, choice] : nearest)
            weights.push_back(trails.attraction(previous, crossingOf(choice)) * std::pow(least / remote, keenness));
        return nearest[random.roulette(weights)].second;
    }

    bool move(int crew, bool respectOwners, const Trails& trails, double beta, Random& random)
    {
        std::vector<ArcId> choices = choicesOf(crew, respectOwners);
        if (choices.empty())
            return false;
        const auto driving = [&](ArcId arc) { return m_problem.travel(position(crew), m_problem.tail(arc)); };
        ArcId arc = std::ranges::min(choices, {}, [&](ArcId choice) {
            return std::tuple(m_owner[crossingOf(choice)] != crew, m_turn[crossingOf(choice)], driving(choice));
        });
        if (m_owner[crossingOf(arc)] != crew)
            arc = draw(crew, choices, trails, beta, random);
        m_ticks[crew] += driving(arc) + m_problem.crossing(arc).travel +
                         m_problem.crews[crew].pace.ticksOfWork(m_problem.crossing(arc).repair);
        m_lists[crew].push_back(arc);
        m_joined.join(m_problem.partOf[m_problem.tail(arc)], m_problem.partOf[m_problem.head(arc)]);
        std::erase(m_left, crossingOf(arc));
        return true;
    }

    const Problem& m_problem;
    std::vector<int> m_left;
    Stops m_lists;
    std::vector<Millis> m_ticks;
    DisjointSets m_joined;
    std::vector<int> m_owner;
    std::vector<int> m_turn;
    /// Under the objective People.
    std::vector<Gain> m_gains;
};

} // namespace

Stops shareOutRepairs(const Problem& problem, std::vector<int> crossings, const Stops& preferred, const Trails& trails,
                      double beta, Random& random)
{
    return RepairColony(problem, std::move(crossings), preferred).build(trails, beta, random);
}

} // namespace roadmend
