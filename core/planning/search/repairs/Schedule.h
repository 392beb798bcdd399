#pragma once

#include "core/planning/run/Candidate.h"
#include "core/planning/search/repairs/OpenedRoads.h"
#include "core/planning/search/repairs/Teamwork.h"

namespace roadmend {

/// Times each crew's list of jobs. The job that can begin first is always timed next, so every crew gets to each of its
/// jobs as early as all the others allow.
class Schedule {
public:
    struct Job {
        ArcId arc = none;
        int crew = none;
        /// Where the crew came from.
        Terminal origin = none;
        /// In the crew's ticks: when it left there, and when it begins and ends the job.
        Millis departureTicks = 0;
        Millis beginTicks = 0;
        Millis endTicks = 0;
        Millis begin = 0;
        Millis end = 0;
    };
    /// Whether a job is begun from its other end when driving back over it would still be sooner. Random moves often
    /// get the direction wrong; but now and then the given end only looks late, as the way to it is not yet timed.
    enum class Turning { WhereSooner, OnlyWhenStuck };

    Schedule(const Problem& problem, const OpenTimes& open);

    /// Mends the lists where it can: it turns jobs round, brings one forward where all crews would wait for ever, and
    /// drops help that is not allowed or comes too late. False when even that does not give a plan.
    /// What is timed in `similar` before the lists differ from its own is taken over.
    bool run(Stops& lists, Turning turning = Turning::WhereSooner, const Schedule* similar = nullptr);

    /// In the order in which they begin.
    const std::vector<Job>& jobs() const { return m_jobs; }
    /// The repair of a crossing; null for one that is not repaired.
    const Job* jobOn(int crossing) const { return m_jobOf[crossing] == none ? nullptr : &m_jobs[m_jobOf[crossing]]; }
    const std::vector<Millis>& finishes() const { return m_finishes; }
    const OpenedRoads& roads() const { return m_roads; }
    Millis gate(const Job& job) const { return m_problem.crossing(job.arc).impassable ? job.end : job.begin; }

private:
    enum class Pass { Done, Mended, Failed };
    struct Progress {
        /// The next job, and the end of the crew's list.
        ArcId* next;
        ArcId* last;
        Terminal at;
        Millis ticks;
        /// What opens by this time needs no converting to ticks.
        Millis time;
        /// When it can begin the next job, as far as the jobs timed so far go.
        Millis beginTicks = never;
        /// The job that it shares with others and has begun, or `none`.
        int sharedJob = none;
        /// When that job is done, unless a crew joins or leaves it.
        Millis sharedEnd = never;
    };

    bool checkLists(Stops& lists);
    void takeOver(const Schedule& similar);
    int nextCrew() const;
    Pass pass(Stops& lists, const Schedule* similar);
    bool goHome();
    Millis arrival(int crew, Terminal to) const;
    Millis beginning(int crew, ArcId arc) const;
    void aim(int crew);
    void begin(int crew);
    void release(const Job& job);
    void open(const Job& job);
    void gatherTeam(int crossing);
    void timeShared(int crossing, Millis from);
    void leaveShared(int crew);
    void finishShared(int crossing);
    bool breakDeadlock();

    const Problem& m_problem;
    bool m_freePassage;
    bool m_restricted;
    bool m_allowsHelp;
    Turning m_turning = Turning::WhereSooner;
    /// That of the event in hand.
    Millis m_time = 0;
    OpenedRoads m_roads;
    std::vector<Job> m_jobs;
    std::vector<int> m_jobOf;
    std::vector<Millis> m_finishes;
    std::vector<Progress> m_progress;
    /// For each crew, when its next job begins or its shared one ends; `never` when it is stuck or done.
    std::vector<Millis> m_nextEvent;
    /// Includes every crew that has a job but no way to it.
    std::vector<int> m_stuck;
    std::vector<int> m_woken;
    /// For each crew, how many of its jobs a similar schedule has too; -1 once one differs.
    std::vector<int> m_matched;
    /// For each crossing: its repairer and number of helpers in the lists, and the work that help has left of it.
    std::vector<int> m_repairer;
    std::vector<int> m_helpers;
    std::vector<Millis> m_workLeft;
    Teamwork m_team;
};

} // namespace roadmend
