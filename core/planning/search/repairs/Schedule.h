#pragma once

#include "core/planning/rules/Teamwork.h"
#include "core/planning/run/Candidate.h"
#include "core/planning/search/repairs/OpenedRoads.h"

namespace roadmend {

/// Times each crew's list of jobs by discrete-event simulation. The next event is always the earliest: a job begins, a
/// shared one ends, or water falls. Each opening lets the crews that are on their way look for a quicker one, so every
/// crew gets to each of its jobs as early as all the others allow.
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
        OpenedRoads::Way way;
    };
    /// Whether a job is begun from its other end when driving back over it would still be sooner. Random moves often
    /// get the direction wrong; but now and then the given end only looks late, as the way to it is not yet timed.
    enum class Turning { OnlyWhenStuck, WhereSooner };

    /// How a schedule is made from a similar one. What is timed there before the lists differ is taken over.
    struct Precedent {
        const Schedule* schedule;
        Turning turning;
        /// A leg that it has too is driven the same way, unless that has become slower. This saves nearly all searches,
        /// but misses ways that have become quicker, so the times can be kept but may not be the earliest.
        bool keepsWays;
    };

    Schedule(const Problem& problem, const OpenTimes& open);

    /// Mends the lists where it can: it turns jobs round, brings one forward where all crews would wait for ever, and
    /// drops help that is not allowed or comes too late. False when even that does not give a plan.
    bool run(Stops& lists, const Precedent& precedent = {});

    /// In the order in which they begin.
    const std::vector<Job>& jobs() const { return m_jobs; }
    /// The repair of a crossing; null for one that is not repaired.
    const Job* jobOn(int crossing) const { return m_jobOf[crossing] == none ? nullptr : &m_jobs[m_jobOf[crossing]]; }
    bool isHelped(int crossing) const { return m_helpOf[crossing] != none; }
    const std::vector<Millis>& finishes() const { return m_finishes; }
    /// For each crew, its way home as a job of no length. Only where crews return.
    const std::vector<Job>& returns() const { return m_returns; }
    /// What its runs have taken, in counted nanoseconds.
    std::int64_t effort() const { return m_effort + m_roads.effort(); }
    const OpenedRoads& roads() const { return m_roads; }
    Millis opening(const Job& job) const
    {
        const Crossing& crossing = m_problem.crossing(job.arc);
        return crossing.passableAtOnce ? crossing.ready : crossing.passableFrom(job.begin, job.end);
    }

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
        OpenedRoads::Way way;
        /// While it keeps to the precedent's way: the beginning that is expected of that. Otherwise `never`.
        Millis expectedTicks = never;
        /// When it gave that way up.
        Millis notBeforeTicks = 0;
    };

    bool checkLists(Stops& lists);
    void takeOver(const Schedule& similar);
    int nextCrew() const;
    Pass pass(Stops& lists);
    bool goHome();
    Millis arrival(int crew, Terminal to);
    Millis beginning(int crew, ArcId arc);
    void recallWay(int crew, const Job& earlier);
    void setOut(int crew);
    void aim(int crew);
    void begin(int crew);
    void release(const Job& job);
    void open(ArcId arc, Millis opens, int repairer);
    Millis nextWater() const;
    void letWaterFall(Millis until);
    void gatherTeam(int crossing);
    void timeShared(int crossing, Millis from);
    void leaveShared(int crew);
    void finishShared(int crossing);
    bool breakDeadlock();

    const Problem& m_problem;
    bool m_allowsHelp;
    Precedent m_precedent{};
    /// That of the event in hand.
    Millis m_time = 0;
    /// How many of Problem::waters have fallen by then. Adding them no sooner keeps the searches for ways small.
    std::size_t m_fallen = 0;
    OpenedRoads m_roads;
    std::vector<Job> m_jobs;
    /// For each crossing, its repair and the last of its jobs of help.
    std::vector<int> m_jobOf;
    std::vector<int> m_helpOf;
    std::vector<Job> m_returns;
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
    std::int64_t m_effort = 0;
};

} // namespace roadmend
