#pragma once

#include "core/network/DisjointSets.h"
#include "core/planning/run/Candidate.h"
#include "core/planning/search/repairs/OpenedRoads.h"

namespace roadmend {

/// Times each crew's list of repairs: a crew reaches its next one as early as the repairs before it allow.
class Schedule {
public:
    struct Job {
        ArcId arc = none;
        int crew = none;
        /// Where the crew came from, and when it left there.
        Terminal origin = none;
        Millis departure = 0;
        Millis begin = 0;
        Millis end = 0;
    };

    Schedule(const Problem& problem, const OpenTimes& open);

    /// Turns a repair round where only its other end can be reached, and brings one forward where all crews would
    /// wait for ever. False when even that does not give a plan, or a pin is broken.
    bool run(Stops& lists);

    /// In the order in which they were scheduled: each uses only those before it.
    const std::vector<Job>& jobs() const { return m_jobs; }
    /// Null for a crossing that is not repaired.
    const Job* jobOn(int crossing) const { return m_jobOf[crossing] == none ? nullptr : &m_jobs[m_jobOf[crossing]]; }
    const std::vector<Millis>& finishes() const { return m_finishes; }
    const OpenedRoads& roads() const { return m_roads; }
    Millis gate(const Job& job) const { return m_problem.crossing(job.arc).impassable ? job.end : job.begin; }

    /// People times milliseconds, over the required parts that are reconnected.
    double peopleDelay() const;
    /// Importance times milliseconds until each repair ends.
    double importanceDelay() const;

private:
    enum class Pass { Done, Reordered, Failed };
    struct Progress {
        int next;
        Terminal at;
        Millis clock;
    };

    Pass pass(Stops& lists);
    Millis arrival(const Progress& crew, Terminal to) const;
    bool tryJob(int crew, ArcId& arc);
    void resumeWaitingCrews(const Stops& lists);
    bool breakDeadlock(Stops& lists);
    void enqueue(int crew, const Stops& lists);

    const Problem& m_problem;
    bool m_freePassage;
    OpenedRoads m_roads;
    std::vector<Job> m_jobs;
    std::vector<int> m_jobOf;
    std::vector<Millis> m_finishes;
    std::vector<Progress> m_progress;
    /// The crews that can go on, as their clock followed by their number, the earliest last.
    std::vector<std::int64_t> m_ready;
    std::vector<int> m_waiting;
    mutable std::vector<std::pair<Millis, ArcId>> m_byEnd;
    mutable std::vector<double> m_peopleWaiting;
    mutable DisjointSets m_joined;
};

} // namespace roadmend
