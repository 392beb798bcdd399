#include "core/response/Headway.h"

#include "core/response/Recovery.h"

#include <set>

namespace roadmend {
namespace {

class Headway {
public:
    Headway(const Followed& followed, const Partition& partition, const EventState& state, Millis length)
        : m_followed(followed),
          m_partition(partition),
          m_network(partition.network()),
          m_scenario(partition.scenario()),
          m_state(state),
          m_length(length)
    {
        for (const Followed::Work& work : followed.sites)
            m_opens.push_back(work.opens <= length ? work.opens : never);
    }

    std::vector<Fact> run()
    {
        for (int crew = 0; crew < std::ssize(m_scenario.crews); ++crew) {
            followCrew(crew);
            keepBase(crew);
        }
        for (int index = 0; index < std::ssize(m_scenario.sites); ++index) {
            if (m_opens[index] < never)
                add(m_opens[index], SiteReport{m_scenario.sites[index].id, SiteReport::State::Open});
            if (m_followed.sites[index].heldFrom <= m_length)
                add(std::min(m_length, m_opens[index]), HeldBack{m_scenario.sites[index].id});
        }
        countCutOff();
        std::ranges::stable_sort(m_facts, {}, &Fact::at);
        return std::move(m_facts);
    }

private:
    Millis now() const { return m_scenario.past.elapsed; }

    /// What happens at once still comes after all that was known at time 0.
    void add(Millis time, Fact::What what)
    {
        m_facts.push_back({now() + std::max<Millis>(1, time), Source::Assumed, std::move(what)});
    }

    /// Its repairer has only to drive through, so its helpers stay to the end.
    bool isInLastMinutes(int site) const
    {
        const Followed::Work& work = m_followed.sites[site];
        return work.ends <= m_length && work.heldFrom > m_length;
    }

    Millis workedIn(int crew, const Step& step, Millis until) const
    {
        const CrewClock& clock = m_partition.clockOf(crew);
        return clock.workedBy(std::min(until, step.leave)) - clock.workedBy(step.enter);
    }

    void addWork(int crew, const Step& step, int site, Millis until)
    {
        const Millis work =
            std::llround(static_cast<double>(workedIn(crew, step, until)) * m_scenario.crews[crew].workRate);
        add(std::min(step.leave, m_length),
            Worked{m_scenario.sites[site].id, m_scenario.crews[crew].id, now() + step.enter,
                   step.repair ? std::min(work, m_followed.sites[site].share) : work, !step.repair});
    }

    /// It stands at the end that it came from. The partition's site may already be less than the whole.
    CrewMoved atWork(int crew, const Step& step, int site, double share) const
    {
        const Site& whole = m_state.sites().at(m_scenario.sites[site].id).site;
        const double entry = step.from < step.to ? whole.from : whole.to;
        return {m_scenario.crews[crew].id, crewPointAt(m_partition, crew, spotOn(m_network, step.link, entry)), 0,
                whole.id, (share - entry) / (whole.to - whole.from)};
    }

    /// False when the crew is still at it in the end.
    bool followRepair(int crew, const Step& step)
    {
        const int site = m_partition.siteWithin(step);
        if (!m_scenario.sites[site].underWay)
            add(step.enter, atWork(crew, step, site, step.from));
        addWork(crew, step, site, m_length);
        if (step.leave <= m_length)
            return true;
        if (!isInLastMinutes(site))
            return false;
        const auto left = static_cast<double>(workedIn(crew, step, never) - workedIn(crew, step, m_length));
        const double whole = static_cast<double>(travelTimeOf(m_network, step)) / m_scenario.crews[crew].driveRate;
        const double share = std::lerp(step.to, step.from, std::min(1.0, left / std::max(1.0, whole)));
        if (m_partition.othersWaitFor(m_scenario.sites[site]) &&
            metresOf(m_network, {step.link, share, step.to}) > 5 * sameSpotMetres) {
            add(m_length, atWork(crew, step, site, share));
            return false;
        }
        m_opens[site] = m_length;
        return true;
    }

    /// A crew that is driving is taken to be at the end of its step, and free when it gets there.
    void followCrew(int crew)
    {
        const Step* last = nullptr;
        Millis free = 0;
        for (const Step& step : m_followed.routes[crew]) {
            if (step.enter >= m_length && step.leave > m_length)
                break;
            if (step.repair && !followRepair(crew, step))
                return;
            last = &step;
            free = step.helps == none || isInLastMinutes(step.helps) ? step.leave : 0;
            if (step.helps != none)
                addWork(crew, step, step.helps, std::max(free, m_length));
        }
        if (last)
            add(std::min(last->leave, m_length),
                CrewMoved{m_scenario.crews[crew].id,
                          crewPointAt(m_partition, crew, spotOn(m_network, last->link, last->to)),
                          free > m_length ? now() + free : 0});
    }

    /// A base inside a site stands for the site's end, and must stay there once the site is gone.
    void keepBase(int index)
    {
        Crew crew = m_state.crews().at(m_scenario.crews[index].id).crew;
        if (m_partition.cut().spotOf(m_partition.baseNode(index)) == nearestSpot(m_network, crew.base))
            return;
        crew.base = m_partition.basePoint(index);
        add(0, Described<Crew>{crew, {"base"}});
    }

    void countCutOff()
    {
        const PlanFigures figures = reconnectionsBy(m_partition, m_opens);
        std::set<Millis> moments{0};
        for (const Reconnection& joined : figures.reconnections)
            if (joined.happens())
                moments.insert(joined.at);
        for (CutOff before = m_state.cutOff(); const Millis moment : moments) {
            const CutOff count = cutOffAt(m_partition, figures, moment);
            if (std::exchange(before, count) != count)
                m_facts.push_back({now() + moment, Source::Assumed, count});
        }
    }

    const Followed& m_followed;
    const Partition& m_partition;
    const RoadNetwork& m_network;
    const Scenario& m_scenario;
    const EventState& m_state;
    Millis m_length;
    /// For each site, if it has by the end.
    std::vector<Millis> m_opens;
    std::vector<Fact> m_facts;
};

} // namespace

std::vector<Fact> headwayOf(const Followed& followed, const Partition& partition, const EventState& state,
                            Millis length)
{
    return Headway(followed, partition, state, length).run();
}

std::optional<Point> crewPointAt(const Partition& partition, int crew, const Spot& spot)
{
    const RoadNetwork& network = partition.network();
    if (spot == partition.cut().spotOf(partition.baseNode(crew)))
        return std::nullopt;
    if (spot.node != none || nearestSpot(network, pointOf(network, spot)) == spot)
        return pointOf(network, spot);
    // Another road passes through the very spot. A point just inside the site, or beside it, is unmistakable.
    const double step = 5 * sameSpotMetres / network.link(spot.link).lengthMetres;
    const bool isSiteAhead = partition.siteWithin({spot.link, spot.share, spot.share + step}) != none;
    return pointOn(network, spot.link, std::clamp(spot.share + (isSiteAhead ? step : -step), 0.0, 1.0));
}

} // namespace roadmend
