#pragma once

#include "core/event/EventLog.h"

#include <map>

namespace roadmend {

enum class Certainty {
    Reported,
    TimeAssumed, ///< It was reported open, but not since when.
    Assumed,
};

struct SiteState {
    /// Its `repairTime` is the work that is left, and its `pinnedCrew` the planner's own choice.
    Site site;
    Millis reportedAt = 0;
    /// The work, or the time until it clears, as it was last stated.
    Millis estimate = 0;
    Millis workDone = 0;
    std::optional<Millis> openedAt;
    /// Of the opening or, while it is closed, of the work that is left.
    Certainty certainty = Certainty::Reported;
    int repairer = none;

    bool operator==(const SiteState&) const = default;
};

struct CrewState {
    Crew crew;
    /// As in CrewMoved.
    int site = none;
    double through = 0;

    bool operator==(const CrewState&) const = default;
};

/// What the facts up to some moment add up to. It has the log's ids and times.
class EventState {
public:
    /// Facts come in the order in which they take effect. One about an id that is not known changes nothing.
    void apply(const Fact& fact);
    /// How things stand at a moment that no fact so far comes after. `start` is the clock of the event's start.
    Scenario scenarioAt(Millis moment, const RoadNetwork& network, const EventClock& start) const;

    /// By id, those that have reopened too. One whose road has left the road file has no link.
    const std::map<int, SiteState>& sites() const { return m_sites; }
    /// In the order of their opening.
    std::vector<const SiteState*> reopened() const;
    const std::map<int, CrewState>& crews() const { return m_crews; }
    const std::map<int, Place>& places() const { return m_places; }
    /// Null until some are issued. They lack what has lapsed since.
    const std::shared_ptr<const Orders>& orders() const { return m_orders; }
    const CutOff& cutOff() const { return m_cutOff; }
    /// The cost of the repairs that were made.
    double spent() const { return m_spent; }
    /// What cutOff() adds up to.
    double personHoursBy(Millis moment) const
    {
        return m_personHours + m_cutOff.waiting * toHours(moment - m_countedAt);
    }
    /// How a known site stands at the moment, as a report would say it.
    SiteReport asReport(int site, Millis moment) const;
    /// The id of the crew that is at work on the site, or `none`.
    int crewAt(int site) const;

private:
    void take(const Described<Site>& described, const Fact& fact);
    void take(const Described<Crew>& described, const Fact& fact);
    void take(const Described<Place>& described, const Fact& fact);
    void take(const Described<Scenario>& described, const Fact& fact);
    void take(const Removed& removed, const Fact& fact);
    void take(const Roster& roster, const Fact& /*fact*/) { m_roster = roster.crews; }
    void take(const SiteReport& report, const Fact& fact);
    void take(const CrewReport& report, const Fact& fact);
    void take(const Orders& orders, const Fact& /*fact*/) { m_orders = std::make_shared<const Orders>(orders); }
    void take(const CrewMoved& moved, const Fact& fact);
    void take(const PutToWork& put, const Fact& /*fact*/) { m_putToWork[put.site] = put; }
    void take(const Worked& worked, const Fact& fact);
    void take(const CutOff& cutOff, const Fact& fact);
    void take(const auto& /*what*/, const Fact& /*fact*/) {}

    void open(SiteState& state, const SiteReport& report, const Fact& fact);
    void closeAgain(SiteState& state);
    void setAtWork(int site, int crew);
    void dropOrdersOf(int crew);

    Scenario m_setting;
    std::map<int, SiteState> m_sites;
    std::map<int, CrewState> m_crews;
    std::map<int, Place> m_places;
    std::vector<int> m_roster;
    std::shared_ptr<const Orders> m_orders;
    std::map<int, PutToWork> m_putToWork;
    double m_spent = 0;
    CutOff m_cutOff;
    Millis m_countedAt = 0;
    double m_personHours = 0;
};

/// The one fold of the log. For what was known at the time, give it EventLog::knownAt().
EventState stateAt(const EventLog& log, Millis moment = never);

/// Makes `moment` of the clock time 0 of all the scenario's times. What has run out by then becomes 0, and 0 stays 0.
void moveTimes(Scenario& scenario, Millis moment, const EventClock& clock);

/// The clock whose time 0 is the start of the scenario's event.
inline EventClock startOf(const Scenario& scenario)
{
    return scenario.clock.after(-scenario.past.elapsed);
}

} // namespace roadmend
