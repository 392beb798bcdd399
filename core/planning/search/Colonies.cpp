#include "core/planning/search/Colonies.h"

#include "core/planning/search/RoundTuning.h"

#include <numeric>
#include <ranges>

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
    : m_space(space), m_run(run), m_random(run.parameters().seed)
{
    for (int colony = 0; colony < colonyCount(run); ++colony)
        m_colonies.push_back({space.makeSearch(Random(run.parameters().seed, colony + 1))});
    const Stops earlier = warmStart ? space.stopsOf(*warmStart) : Stops();
    const Trails noTrails(run.parameters(), 1, 1);
    forEachColony([&](int colony) {
        if (Search& search = *m_colonies[colony].search; !warmStart || !search.resume(earlier))
            search.build(noTrails, run.parameters().beta);
    });
    run.offer(leader());
}

void Colonies::forEachColony(const std::function<void(int)>& work)
{
    m_run.pool().forEach(static_cast<int>(m_colonies.size()), [&work](int colony, int /*worker*/) { work(colony); });
}

const Candidate& Colonies::leader() const
{
    const auto bestOf = [](const Colony& colony) -> const Candidate& { return colony.search->best(); };
    return bestOf(*std::ranges::min_element(m_colonies, &Candidate::beats, bestOf));
}

void Colonies::startFromAnts()
{
    // With this floor, an ant's marked way on weighs about as much as all the others together.
    const double seconds = totalSeconds(m_run.best());
    Trails trails(m_run.parameters(), seconds, 1.0 / m_space.size());
    for (const Candidate& plan : std::views::reverse(m_elite)) {
        trails.evaporate();
        m_space.mark(trails, plan.stops, seconds);
    }
    forEachColony([&](int colony) {
        m_colonies[colony].parent = none;
        m_colonies[colony].search->build(trails, m_run.parameters().beta);
    });
}

void Colonies::startFromElite()
{
    for (Colony& colony : m_colonies) {
        // A binary tournament.
        const int first = m_random.below(m_elite.size());
        colony.parent = std::min(first, m_random.below(m_elite.size()));
    }
    forEachColony([this](int colony) {
        if (const auto& [search, parent] = m_colonies[colony]; search->resume(m_elite[parent].stops))
            search->perturb();
    });
}

void Colonies::startFromBest()
{
    forEachColony([this](int colony) {
        m_colonies[colony].parent = 0;
        m_colonies[colony].search->resume(m_run.best().stops);
    });
}

void Colonies::advance(Search& search, const Round& round, Done& done) const
{
    // Enough to pay for setting a temperature, and few enough to stop promptly.
    const int batch = m_space.size() < 256 ? 64 : 256;
    const std::int64_t lastStep = done.steps + RoundTuning::stepsPerIteration;
    for (double now = m_run.elapsed(); m_run.parameters().seconds ? now < round.iterationEnds : done.steps < lastStep;
         now = m_run.elapsed()) {
        const double share = round.share(done, now);
        if (share >= 1 || m_run.stopToken().stop_requested())
            return;
        const double before = search.effort();
        if (share < 1 - RoundTuning::polishingShare)
            search.anneal(1 - round.heat * (1 - share / (1 - RoundTuning::polishingShare)), batch);
        else
            search.polish(batch);
        done = {done.steps + batch, done.effort + search.effort() - before};
    }
}

double Colonies::effort() const
{
    double sum = 0;
    for (const Colony& colony : m_colonies)
        sum += colony.search->effort();
    return sum / static_cast<double>(m_colonies.size());
}

void Colonies::anneal(std::int64_t steps, double heat, double effort)
{
    Round round{static_cast<double>(steps), effort, m_run.elapsed(), m_run.secondsLeft(), heat};
    const bool isLast = 2 * round.steps * std::max(m_secondsPerStep / round.seconds, m_effortPerStep / effort) > 1;
    if (isLast)
        round.steps = std::numeric_limits<double>::infinity();
    std::vector<Done> done(m_colonies.size());
    double nextFollow = isLast ? RoundTuning::followingShare : 1;
    for (double share = 0; share < 1 && !m_run.isOver();) {
        round.iterationEnds = m_run.elapsed() + RoundTuning::secondsPerIteration;
        forEachColony([&](int colony) { advance(*m_colonies[colony].search, round, done[colony]); });
        m_run.offer(leader());
        m_run.endIteration(leader().longest());
        share = 1;
        for (const Done& each : done)
            share = std::min(share, round.share(each, m_run.elapsed()));
        if (share >= nextFollow && share < 1) {
            followLeader();
            nextFollow = share + RoundTuning::followingShare;
        }
    }
    const Done slowest = std::ranges::min(done, {}, &Done::steps);
    const auto stepsMade = static_cast<double>(std::max<std::int64_t>(1, slowest.steps));
    m_secondsPerStep = (m_run.elapsed() - round.began) / stepsMade;
    m_effortPerStep = slowest.effort / stepsMade;
    updateElite();
}

void Colonies::followLeader()
{
    const Candidate best = leader();
    for (const Colony& colony : m_colonies)
        if (best.beats(colony.search->best()))
            colony.search->resume(best.stops);
}

void Colonies::updateElite()
{
    for (const auto& [search, parent] : m_colonies) {
        if (parent == none)
            m_elite.push_back(search->best());
        else if (search->best().beats(m_elite[parent]))
            m_elite[parent] = search->best();
    }
    std::ranges::stable_sort(m_elite, &Candidate::beats);
    m_elite.erase(std::ranges::unique(m_elite, {}, &Candidate::score).begin(), m_elite.end());
    m_elite.resize(std::min(m_elite.size(), RoundTuning::eliteSize));
}

void Colonies::adopt(const Stops& stops)
{
    Search& search = *m_colonies.front().search;
    if (!search.resume(stops))
        return;
    search.polish(RoundTuning::stepsPerIteration);
    m_run.offer(search.best());
}

} // namespace roadmend
