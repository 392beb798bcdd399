#include "core/planning/search/Colonies.h"

#include "core/planning/search/RoundTuning.h"

#include <bit>
#include <numeric>

namespace roadmend {
namespace {

double totalSeconds(const Candidate& candidate)
{
    return toSeconds(std::reduce(candidate.score.times.begin(), candidate.score.times.end()));
}

int colonyCount(Run& run)
{
    return run.parameters().iterations && !run.parameters().seconds ? RoundTuning::fixedColonies : run.pool().size();
}

} // namespace

/// By one colony in a round.
struct Colonies::Done {
    std::int64_t steps = 0;
    double effort = 0;
};

struct Colonies::Round {
    double steps;
    double effort;
    double began;
    double seconds;
    double heat;
    double iterationEnds = 0;

    double share(const Done& done, double now) const
    {
        return std::max({static_cast<double>(done.steps) / steps, done.effort / effort, (now - began) / seconds});
    }
};

Colonies::Colonies(SearchSpace& space, Run& run, const Plan* warmStart)
    : m_space(space),
      m_run(run),
      m_random(run.parameters().seed),
      m_batch(static_cast<int>(
          std::bit_floor<unsigned>(std::clamp(space.size(), RoundTuning::smallestBatch, RoundTuning::largestBatch))))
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

const Candidate& Colonies::leader() const
{
    return (*std::ranges::min_element(m_searches, &Candidate::beats, &Search::best))->best();
}

void Colonies::advance(Search& search, const Round& round, Done& done) const
{
    const Done until{done.steps + RoundTuning::stepsPerIteration,
                     done.effort + round.effort / RoundTuning::leastIterations};
    const auto goesOn = [&](double now) {
        return m_run.parameters().seconds ? now < round.iterationEnds
                                          : done.steps < until.steps && done.effort < until.effort;
    };
    for (double now = m_run.elapsed(); goesOn(now); now = m_run.elapsed()) {
        const double share = round.share(done, now);
        if (share >= 1 || m_run.stopToken().stop_requested())
            return;
        const double before = search.effort();
        if (share < 1 - RoundTuning::polishingShare)
            search.anneal(1 - round.heat * (1 - share / (1 - RoundTuning::polishingShare)), m_batch);
        else
            search.polish(m_batch);
        done = {done.steps + m_batch, done.effort + search.effort() - before};
    }
}

double Colonies::effort() const
{
    double sum = 0;
    for (const std::unique_ptr<Search>& search : m_searches)
        sum += search->effort();
    return sum / static_cast<double>(m_searches.size());
}

void Colonies::anneal(std::int64_t steps, double heat, double effort)
{
    Round round{static_cast<double>(steps), effort, m_run.elapsed(), m_run.secondsLeft(), heat};
    if (2 * round.steps > m_stepsPerSecond * round.seconds && m_stepsPerSecond > 0)
        round.steps = std::numeric_limits<double>::infinity();
    std::vector<Done> done(m_searches.size());
    double nextFollow = RoundTuning::firstFollow;
    for (double share = 0; share < 1 && !m_run.isOver();) {
        round.iterationEnds = m_run.elapsed() + RoundTuning::secondsPerIteration;
        m_run.pool().forEach(static_cast<int>(m_searches.size()),
                             [&](int colony, int /*worker*/) { advance(*m_searches[colony], round, done[colony]); });
        m_run.offer(leader());
        m_run.endIteration(leader().longest());
        share = 1;
        for (const Done& each : done)
            share = std::min(share, round.share(each, m_run.elapsed()));
        if (share >= nextFollow && share < 1) {
            followLeader();
            nextFollow = share + RoundTuning::followStride;
        }
    }
    const Done slowest = std::ranges::min(done, {}, &Done::steps);
    m_stepsPerSecond = static_cast<double>(slowest.steps) / (m_run.elapsed() - round.began);
    m_effortPerStep = slowest.effort / static_cast<double>(std::max<std::int64_t>(1, slowest.steps));
}

void Colonies::followLeader()
{
    const Candidate best = leader();
    for (const std::unique_ptr<Search>& search : m_searches)
        if (best.beats(search->best()))
            search->resume(best.stops);
}

void Colonies::rebuild()
{
    if (!m_trails)
        m_trails.emplace(m_run.parameters(), totalSeconds(m_run.best()),
                         1.0 / std::max(RoundTuning::leastFloorDivisor, m_space.size()));
    m_trails->evaporate();
    const Candidate& marked = m_random.chance(0.5) ? m_run.best() : leader();
    m_space.mark(*m_trails, marked.stops, totalSeconds(marked));
    m_run.pool().forEach(static_cast<int>(m_searches.size()), [this](int colony, int /*worker*/) {
        m_searches[colony]->build(*m_trails, m_run.parameters().beta);
    });
}

void Colonies::adopt(const Stops& stops)
{
    Search& search = *m_searches.front();
    if (!search.resume(stops))
        return;
    search.polish(RoundTuning::stepsPerIteration);
    m_run.offer(search.best());
}

void Colonies::gather()
{
    for (const std::unique_ptr<Search>& search : m_searches)
        search->resume(m_run.best().stops);
}

} // namespace roadmend
