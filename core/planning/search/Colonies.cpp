#include "core/planning/search/Colonies.h"

#include <bit>
#include <numeric>

namespace roadmend {
namespace {

/// An iteration is this many steps of every colony; under a time limit it is a stretch of time, so that none idles.
constexpr int stepsPerIteration = 2048;
constexpr double secondsPerIteration = 0.01;
constexpr double polishingShare = 0.03;

double totalSeconds(const Draft& draft)
{
    return toSeconds(std::reduce(draft.score.times.begin(), draft.score.times.end()));
}

/// With a limit of iterations alone the count is fixed, so that the plan does not depend on the threads.
int colonyCount(Run& run)
{
    constexpr int fixedCount = 4;
    return run.parameters().iterations && !run.parameters().seconds ? fixedCount : run.pool().size();
}

} // namespace

struct Colonies::Round {
    double steps;
    double began;
    double seconds;
    double heat;
    double iterationEnds = 0;

    double share(std::int64_t done, double now) const
    {
        return std::max(static_cast<double>(done) / steps, (now - began) / seconds);
    }
};

Colonies::Colonies(SearchSpace& space, Run& run, const Plan* warmStart)
    : m_space(space),
      m_run(run),
      m_random(run.parameters().seed),
      m_batch(static_cast<int>(std::bit_floor<unsigned>(std::clamp(space.size(), 64, 256))))
{
    for (int colony = 0; colony < colonyCount(run); ++colony)
        m_searches.push_back(space.makeSearch(Random(run.parameters().seed, colony + 1)));
    const Stops earlier = warmStart ? space.stopsOf(*warmStart) : Stops();
    const Trails noTrails(run.parameters(), 1, 1);
    run.pool().forEach(static_cast<int>(m_searches.size()), [&](int colony, int /*worker*/) {
        if (!warmStart || !m_searches[colony]->resume(earlier))
            m_searches[colony]->build(noTrails, run.parameters().beta);
    });
    run.offer(leader());
}

const Draft& Colonies::leader() const
{
    return (*std::ranges::min_element(m_searches, &Draft::beats, &Search::best))->best();
}

void Colonies::advance(Search& search, const Round& round, std::int64_t& done) const
{
    const bool timed = m_run.parameters().seconds.has_value();
    const std::int64_t until = done + stepsPerIteration;
    for (double now = m_run.elapsed(); timed ? now < round.iterationEnds : done < until; now = m_run.elapsed()) {
        const double share = round.share(done, now);
        if (share >= 1 || m_run.stopToken().stop_requested())
            return;
        if (share < 1 - polishingShare)
            search.anneal(1 - round.heat * (1 - share / (1 - polishingShare)), m_batch);
        else
            search.polish(m_batch);
        done += m_batch;
    }
}

void Colonies::anneal(std::int64_t steps, double heat)
{
    Round round{static_cast<double>(steps), m_run.elapsed(), m_run.secondsLeft(), heat};
    if (2 * round.steps > m_stepsPerSecond * round.seconds && m_stepsPerSecond > 0)
        round.steps = std::numeric_limits<double>::infinity();
    if (const auto limit = m_run.parameters().iterations) {
        const auto stepsLeft = static_cast<double>(*limit - m_run.iterations()) * stepsPerIteration;
        if (2 * static_cast<double>(steps) > stepsLeft)
            round.steps = stepsLeft;
    }

    std::vector<std::int64_t> done(m_searches.size());
    // Late in a round a colony that lags will not catch up, so it goes on from the leader's plan.
    double nextFollow = 0.6;
    for (double share = 0; share < 1 && !m_run.isOver();) {
        round.iterationEnds = m_run.elapsed() + secondsPerIteration;
        m_run.pool().forEach(static_cast<int>(m_searches.size()),
                             [&](int colony, int /*worker*/) { advance(*m_searches[colony], round, done[colony]); });
        m_run.offer(leader());
        m_run.endIteration(leader().longest());
        share = round.share(std::ranges::min(done), m_run.elapsed());
        if (share >= nextFollow && share < 1) {
            followLeader();
            nextFollow = share + 0.1;
        }
    }
    m_stepsPerSecond = static_cast<double>(std::ranges::min(done)) / (m_run.elapsed() - round.began);
}

void Colonies::followLeader()
{
    const Draft best = leader();
    for (const std::unique_ptr<Search>& search : m_searches)
        if (best.beats(search->best()))
            search->resume(best.stops);
}

void Colonies::rebuild()
{
    if (!m_trails)
        m_trails.emplace(m_run.parameters(), totalSeconds(m_run.best()), 1.0 / std::max(20, m_space.size()));
    m_trails->evaporate();
    const Draft& marked = m_random.chance(0.5) ? m_run.best() : leader();
    m_space.mark(*m_trails, marked.stops, totalSeconds(marked));
    m_run.pool().forEach(static_cast<int>(m_searches.size()), [this](int colony, int /*worker*/) {
        m_searches[colony]->build(*m_trails, m_run.parameters().beta);
    });
}

void Colonies::gather()
{
    for (const std::unique_ptr<Search>& search : m_searches)
        search->resume(m_run.best().stops);
}

} // namespace roadmend
