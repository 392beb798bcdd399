#include "core/response/Following.h"

#include "core/planning/Replay.h"

namespace roadmend {
namespace {

using State = SiteReport::State;

/// A time that misses the planned one by no more than this misses it by rounding, and gives way to it.
constexpr Millis rounding = 5;

/// Moves the crew whose turn at a site comes first, so that all that it depends on is known.
class Follower {
public:
    Follower(const Partition& partition, const Orders& orders, Extent extent, std::span<const Hold> holds)
        : m_partition(partition),
          m_scenario(partition.scenario()),
          m_isTimed(orders.areTimed),
          m_sites(m_scenario.sites.size())
    {
        m_result.sites.resize(m_sites.size());
        for (int index = 0; index < std::ssize(m_sites); ++index) {
            const Site& site = m_scenario.sites[index];
            m_sites[index].hold = holds.empty() ? Hold() : holds[index];
            m_sites[index].left = static_cast<double>(partition.repairTime(site));
            open(index, site.access == Access::Clears ? site.readyAt : never, site.readyAt);
            if (partition.isPassableAtOnce(site))
                m_sites[index].passable = 0;
        }
        for (Route& steps : itinerariesOf(partition, orders, extent)) {
            const int index = static_cast<int>(m_crews.size());
            const Crew& crew = m_scenario.crews[index];
            driveOn(m_crews.emplace_back(Walker{crew, partition.clockOf(index), std::move(steps), crew.availableFrom}));
        }
    }

    Followed run()
    {
        while (true) {
            Walker* first = nullptr;
            std::pair soonest(never, false);
            for (Walker& walker : m_crews) {
                if (const std::pair turn(turnOf(walker), walker.isRepairing); turn < soonest) {
                    soonest = turn;
                    first = &walker;
                }
            }
            if (!first)
                break;
            act(*first, soonest.first);
            driveOn(*first);
        }
        for (Walker& walker : m_crews) {
            m_result.stops.push_back({walker.site, walker.time});
            if (walker.site != none && isJob(walker.step()) && !walker.isRepairing)
                noteHold(walker.site, walker.time);
            m_result.routes.push_back(std::move(walker.done));
        }
        return std::move(m_result);
    }

private:
    struct SiteProgress {
        Hold hold;
        Millis passable = never;
        /// The work that no helper has taken on.
        double left = 0;
        Millis lastHelpBegins = -1;
        Millis lastHelpEnds = 0;
    };

    struct Walker {
        const Crew& crew;
        const CrewClock& clock;
        Route steps;
        Millis time = 0;
        Route done;
        std::size_t next = 0;
        /// Of its next step, or `none` when it has no more.
        int site = none;
        bool isRepairing = false;
        /// What rounding has left of its driving.
        double owed = 0;

        const Step& step() const { return steps[next]; }
        Millis after(Millis begin, Millis work) const
        {
            return std::max(begin, clock.timeAfter(clock.workedBy(begin) + work));
        }
        Millis snapped(Millis found, Millis planned, Millis earliest) const
        {
            const bool isClose = planned >= std::max<Millis>(0, earliest - rounding) &&
                                 std::abs(clock.workedBy(planned) - clock.workedBy(found)) <= rounding;
            return isClose ? planned : found;
        }
        /// What takes no time still fits at the very end of a shift.
        Millis beginning(Millis from, bool takesTime) const
        {
            return !takesTime && from > 0 && clock.timeAfter(clock.workedBy(from)) == from ? from
                                                                                           : clock.onShiftFrom(from);
        }
    };

    void noteHold(int site, Millis from)
    {
        if (m_sites[site].hold.at >= 0)
            m_result.sites[site].heldFrom = std::min(m_result.sites[site].heldFrom, from);
    }

    /// For a site that would open at `natural`, with its work over at `workEnds`.
    Millis opening(int site, Millis natural, Millis workEnds) const
    {
        const Hold& hold = m_sites[site].hold;
        if (hold.state == State::Open)
            return hold.isTimed ? hold.at : std::min(natural, hold.at);
        return (m_partition.othersWaitFor(m_scenario.sites[site]) ? natural : workEnds) <= hold.at ? never : natural;
    }

    void open(int site, Millis natural, Millis workEnds)
    {
        const Millis opens = m_result.sites[site].opens = opening(site, natural, workEnds);
        m_sites[site].passable = std::min(m_sites[site].passable, opens);
        if (opens > natural)
            noteHold(site, workEnds);
    }

    double drivingOf(const Walker& walker) const
    {
        return static_cast<double>(travelTimeOf(m_partition.network(), walker.step())) / walker.crew.driveRate;
    }

    void finishStep(Walker& walker, Millis enter, Millis leave)
    {
        Step& step = walker.done.emplace_back(walker.steps[walker.next++]);
        step.enter = enter;
        step.leave = walker.time = leave;
    }

    void drive(Walker& walker, Millis from)
    {
        walker.owed += drivingOf(walker);
        const Millis driving = std::max<Millis>(0, std::llround(walker.owed));
        walker.owed -= static_cast<double>(driving);
        const Millis enter = walker.beginning(from, driving > 0);
        finishStep(walker, enter, walker.after(enter, driving));
    }

    void driveOn(Walker& walker)
    {
        for (walker.site = none; walker.next < walker.steps.size(); drive(walker, walker.time)) {
            const Step& step = walker.step();
            walker.site = step.helps != none ? step.helps : m_partition.siteWithin(step);
            if (walker.site != none)
                return;
        }
    }

    Millis ownWork(const Walker& walker) const
    {
        return std::llround(m_sites[walker.site].left / walker.crew.workRate);
    }

    /// When the repair that the crew has begun would end, and when its work would.
    std::pair<Millis, Millis> endOf(const Walker& walker) const
    {
        const SiteProgress& site = m_sites[walker.site];
        Millis end = walker.after(walker.time, ownWork(walker) + std::llround(drivingOf(walker)));
        if (site.lastHelpEnds > end + rounding)
            end = walker.beginning(site.lastHelpEnds, false);
        return {walker.snapped(end, walker.step().leave, std::max(walker.time, site.lastHelpEnds)),
                std::max(walker.after(walker.time, ownWork(walker)), site.lastHelpBegins + 1)};
    }

    Millis turnOf(const Walker& walker) const
    {
        if (walker.site == none || walker.time >= never)
            return never;
        const SiteProgress& site = m_sites[walker.site];
        if (walker.isRepairing)
            return std::min(endOf(walker).first, m_result.sites[walker.site].opens);
        if (!isJob(walker.step()))
            return std::max(walker.time, site.passable);
        Millis ready = std::max(walker.time, m_scenario.sites[walker.site].readyAt);
        if (m_isTimed)
            ready = std::max(ready, walker.step().enter);
        const Millis begin = walker.beginning(ready, walker.step().leave != walker.step().enter);
        if (site.hold.state == State::NotStarted && begin <= site.hold.at)
            return never;
        return std::min(walker.snapped(begin, walker.step().enter, begin),
                        std::max(walker.time, m_result.sites[walker.site].opens));
    }

    void act(Walker& walker, Millis now)
    {
        if (walker.isRepairing)
            return endRepair(walker);
        const bool isOpen = m_result.sites[walker.site].opens <= now;
        if (walker.step().helps != none)
            return help(walker, now, isOpen);
        if (isOpen || !walker.step().repair) {
            walker.steps[walker.next].repair = false;
            return drive(walker, now);
        }
        walker.isRepairing = true;
        walker.time = now;
        if (!m_partition.othersWaitFor(m_scenario.sites[walker.site]))
            m_sites[walker.site].passable = std::min(m_sites[walker.site].passable, now);
    }

    /// A helper stays until the time on its paper, unless the work runs out.
    void help(Walker& walker, Millis now, bool isOpen)
    {
        SiteProgress& site = m_sites[walker.site];
        const Millis until = std::min(walker.step().leave, m_result.sites[walker.site].opens);
        if (isOpen || until < now) {
            ++walker.next;
            return;
        }
        const Millis leave = walker.snapped(std::min(until, walker.after(now, ownWork(walker))), until, now);
        const auto worked = static_cast<double>(walker.clock.workedBy(leave) - walker.clock.workedBy(now));
        site.left = std::max(0.0, site.left - worked * walker.crew.workRate);
        site.lastHelpBegins = now;
        site.lastHelpEnds = std::max(site.lastHelpEnds, leave);
        finishStep(walker, now, leave);
    }

    void endRepair(Walker& walker)
    {
        const auto [end, workEnds] = endOf(walker);
        Followed::Work& work = m_result.sites[walker.site];
        work.share = std::llround(m_sites[walker.site].left);
        work.ends = workEnds;
        open(walker.site, end, workEnds);
        // A repair cannot end before its help, and takes no longer than its work, so the crew begins that much later.
        const Millis spare = walker.clock.workedBy(end) - walker.clock.workedBy(walker.time) - ownWork(walker) -
                             std::llround(drivingOf(walker));
        const Millis enter = spare > 2 * rounding && work.opens == end
                                 ? walker.clock.resumesAfter(walker.clock.workedBy(walker.time) + spare)
                                 : walker.time;
        walker.isRepairing = false;
        walker.owed = 0;
        if (work.opens < never)
            return finishStep(walker, enter, work.opens);
        walker.done.push_back({walker.step(), enter, never, true});
        walker.time = never;
    }

    const Partition& m_partition;
    const Scenario& m_scenario;
    bool m_isTimed;
    std::vector<SiteProgress> m_sites;
    std::vector<Walker> m_crews;
    Followed m_result;
};

} // namespace

Followed follow(const Partition& partition, const Orders& orders, Extent extent, std::span<const Hold> holds)
{
    return Follower(partition, orders, extent, holds).run();
}

std::optional<CheckedPlan> continuationOf(const Orders& orders, const std::shared_ptr<const Partition>& partition)
{
    try {
        return checkPlan({follow(*partition, orders, Extent::Whole).routes}, partition);
    } catch (const BrokenRule&) {
        return std::nullopt;
    }
}

} // namespace roadmend
