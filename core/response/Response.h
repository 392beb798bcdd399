#pragma once

#include "core/event/EventState.h"
#include "core/response/Assuming.h"
#include "core/response/Papers.h"

namespace roadmend {

/// What the field said at one time.
struct Update {
    /// Since the event's start.
    Millis time = 0;
    std::vector<SiteReport> sites;
    std::vector<CrewReport> crews;

    bool operator==(const Update&) const = default;
};

/// What a planner does with an event, in the window and on the command line alike. Each deed adds facts to the log,
/// derives what follows from them, and leaves the scenario as things then stand at the latest update. One that throws,
/// BrokenLog or Cancelled, leaves this object of no further use.
class Response {
public:
    /// Whatever differs between the scenario and the log becomes facts, dated the scenario's time 0.
    Response(std::shared_ptr<const RoadNetwork> network, Scenario scenario, EventLog log, Task task = {});

    const Scenario& scenario() const { return m_scenario; }
    const EventLog& log() const { return m_log; }
    const EventState& state() const { return m_state; }
    const std::shared_ptr<const RoadNetwork>& network() const { return m_network; }
    Millis present() const { return m_scenario.past.elapsed; }
    void setTask(Task task) { m_task = std::move(task); }
    /// What the last deed's reports made impossible or left open.
    const std::vector<Correction>& corrections() const { return m_corrections; }

    /// The crews that are `given` papers, or else all that need them, hold the plan up to `until` of its clock. The
    /// plan is one for the scenario.
    void issue(const CheckedPlan& plan, Millis until = never, std::optional<std::vector<int>> given = {},
               bool areSteady = true);
    /// A situation report is made with this plan, and can be made again later.
    void brief(const CheckedPlan& plan);

    /// Reports that are later than the present make an update. Others go in at their own time, and each replaces one
    /// that was made then on the same site or crew, as well as the fact at the position `corrected`.
    void report(const Update& update, int corrected = none);
    /// The reports that the update of this time was given.
    Update updateAt(Millis time) const;
    /// Its time may move, between the updates on either side.
    void correct(Millis time, const Update& corrected);
    /// Takes positions in the log. An update goes with its reports and, if it is the last, its orders.
    void takeBack(int fact);
    void redate(int fact, Millis time);

    /// The event as it was known at the time, and as it stood at the last update by then.
    Response asOf(Millis time) const;
    /// The event as it is known now, without the updates after the time.
    Response until(Millis time) const;
    /// What is left of the orders or, with `asBriefed`, the plan of a situation report since. Empty when that does not
    /// hold any more.
    std::optional<CheckedPlan> planInHand(bool asBriefed = false) const;

private:
    void change(std::vector<int> takenBack, std::vector<Fact> entered);
    void refresh();
    std::vector<Fact> factsIn(const Update& update) const;
    /// The positions of the kept facts, of those that are not assumed, for which `matches` holds.
    std::vector<int> find(const std::function<bool(const Fact&)>& matches) const;

    std::shared_ptr<const RoadNetwork> m_network;
    Scenario m_scenario;
    EventLog m_log;
    Task m_task;
    EventState m_state;
    std::vector<Correction> m_corrections;
};

/// The time that the planner most likely means by "now": this `instant`, in milliseconds since 1970 in UTC, if the
/// event is going on then. From the event's start, to the minute.
std::optional<Millis> liveMoment(const Scenario& scenario, Millis instant);

/// The scenario of a plan that was made at the same time, as the planner's own: with its ids and orders.
Scenario adopted(const Scenario& own, Scenario planned);

} // namespace roadmend
