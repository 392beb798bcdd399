#include "core/planning/search/repairs/RepairAnts.h"

#include "core/planning/Replay.h"
#include "core/planning/Unplannable.h"
#include "core/planning/search/AntChoice.h"
#include "core/planning/search/repairs/Gains.h"

#include <numeric>

namespace roadmend {
namespace {

class RepairColony {
public:
    RepairColony(const RepairSpace& space, std::vector<int> crossings, const Stops& preferred)
        : m_problem(space.problem()),
          m_left(std::move(crossings)),
          m_lists(m_problem.crewCount()),
          m_roads(m_problem, space.openTimes()),
          m_joined(m_problem.partCount),
          m_orders(m_problem.crossings.size())
    {
        if (m_problem.goal.objective == Objective::People)
            m_gains = gainsOf(m_problem, m_left);
        for (const CrewStart& crew : m_problem.crews)
            m_ticks.push_back(crew.pace.ticksFrom(crew.available));
        for (const int water : m_problem.waters) {
            m_joined.join(m_problem.partsAt(water).first, m_problem.partsAt(water).second);
            if (const ArcId arc = m_roads.fallenWater(water); arc != none)
                m_roads.add(arc, m_problem.crossings[water].ready);
        }
        for (int crew = 0; crew < std::ssize(preferred); ++crew)
            for (int turn = 0; const ArcId arc : preferred[crew])
                if (!isHelp(arc) && m_problem.mayRepair(crew, crossingOf(arc)))
                    m_orders[crossingOf(arc)] = {crew, turn++};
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

    bool hasRepairUnderWay(int crew) const
    {
        return m_lists[crew].empty() && std::ranges::any_of(m_left, [&](int crossing) {
                   return m_problem.crossings[crossing].underWay && m_problem.crossings[crossing].pinnedCrew == crew;
               });
    }

    bool canBegin(int crew, ArcId arc)
    {
        return m_problem.mayRepair(crew, crossingOf(arc)) &&
               m_joined.find(m_problem.partOf[m_problem.tail(arc)]) == m_joined.find(m_problem.partOf[position(crew)]);
    }

    /// In the crew's ticks: as if no site were in the way, and over the roads that are open so far.
    Millis directBeginning(int crew, ArcId arc) const
    {
        return m_ticks[crew] + m_problem.travel(position(crew), m_problem.tail(arc));
    }
    Millis beginning(int crew, ArcId arc) const
    {
        const Pace& pace = m_problem.crews[crew].pace;
        OpenedRoads::Way way;
        return std::max(m_problem.passageIsFree()
                            ? directBeginning(crew, arc)
                            : m_roads.arrival(position(crew), m_problem.tail(arc), m_ticks[crew], {pace, 0}, way),
                        pace.ticksFrom(m_problem.crossing(arc).ready));
    }

    /// How far off a repair seems to an ant: the time until it can begin, or else that for each person it leads to.
    double remoteness(int crew, ArcId arc, Millis beginTicks) const
    {
        const double seconds = std::max(1.0, toSeconds(beginTicks - m_ticks[crew]));
        if (m_gains.empty())
            return seconds;
        const Gain& gain = m_gains[arc];
        return (RepairTuning::antDrivingWeight * seconds + gain.work / oneSecond) / (gain.people + 1);
    }

    ArcId draw(int crew, const std::vector<ArcId>& choices, const Trails& trails, double beta, Random& random) const
    {
        std::vector<AntOption> options;
        options.reserve(choices.size());
        for (const ArcId choice : choices)
            options.push_back({remoteness(crew, choice, directBeginning(crew, choice)), choice, crossingOf(choice)});
        keepNearest(options);
        for (AntOption& option : options)
            option.remoteness = remoteness(crew, option.stop, beginning(crew, option.stop));
        return drawOption(options, m_lists[crew].empty() ? none : crossingOf(m_lists[crew].back()), trails, beta,
                          random);
    }

    int soonestCrew(int chooser, ArcId arc)
    {
        const auto endFrom = [&](int crew, Millis beginTicks) {
            const Pace& pace = m_problem.crews[crew].pace;
            return pace.endsAt(beginTicks + m_problem.crossing(arc).ticksOfRepair(pace));
        };
        std::pair best{endFrom(chooser, beginning(chooser, arc)), chooser};
        for (int crew = 0; crew < m_problem.crewCount(); ++crew)
            if (canBegin(crew, arc) && endFrom(crew, directBeginning(crew, arc)) < best.first &&
                !hasRepairUnderWay(crew))
                best = std::min(best, {endFrom(crew, beginning(crew, arc)), crew});
        return best.second;
    }

    bool move(int crew, bool respectOwners, const Trails& trails, double beta, Random& random)
    {
        const bool isBusy = hasRepairUnderWay(crew);
        std::vector<ArcId> choices;
        for (const int index : m_left)
            for (const ArcId arc : {2 * index, 2 * index + 1})
                if (const int owner = m_orders[index].crew; (!respectOwners || owner == none || owner == crew) &&
                                                            (!isBusy || m_problem.crossings[index].underWay) &&
                                                            canBegin(crew, arc))
                    choices.push_back(arc);
        if (choices.empty())
            return false;
        ArcId arc = std::ranges::min(choices, {}, [&](ArcId choice) {
            const Order order = m_orders[crossingOf(choice)];
            return std::tuple(order.crew != crew, order.turn, directBeginning(crew, choice));
        });
        if (m_orders[crossingOf(arc)].crew != crew) {
            arc = draw(crew, choices, trails, beta, random);
            crew = soonestCrew(crew, arc);
        }
        append(crew, arc);
        return true;
    }

    void append(int crew, ArcId arc)
    {
        const Pace& pace = m_problem.crews[crew].pace;
        const Crossing& site = m_problem.crossing(arc);
        const Millis begin = beginning(crew, arc);
        m_ticks[crew] = begin + site.ticksOfRepair(pace);
        m_roads.add(arc, site.passableFrom(pace.beginsAt(begin), pace.endsAt(m_ticks[crew])));
        m_joined.join(m_problem.partOf[m_problem.tail(arc)], m_problem.partOf[m_problem.head(arc)]);
        m_lists[crew].push_back(arc);
        std::erase(m_left, crossingOf(arc));
    }

    const Problem& m_problem;
    std::vector<int> m_left;
    Stops m_lists;
    std::vector<Millis> m_ticks;
    OpenedRoads m_roads;
    DisjointSets m_joined;
    /// For each crossing, its place in the preferred lists.
    std::vector<Order> m_orders;
    /// Under the objective People.
    std::vector<Gain> m_gains;
};

} // namespace

Stops shareOutRepairs(const RepairSpace& space, std::vector<int> crossings, const Stops& preferred,
                      const Trails& trails, double beta, Random& random)
{
    return RepairColony(space, std::move(crossings), preferred).build(trails, beta, random);
}

} // namespace roadmend
