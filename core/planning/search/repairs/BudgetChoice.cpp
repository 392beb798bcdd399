#include "core/planning/search/repairs/BudgetChoice.h"

namespace roadmend {
namespace {

/// The same amount of work whatever the size.
int attemptsFor(const Problem& problem)
{
    constexpr std::size_t work = 300'000;
    constexpr std::size_t most = 3000;
    return static_cast<int>(std::min(most, work / (1 + problem.crossings.size())));
}

} // namespace

void removeSome(LinkChoice& choice, Random& random)
{
    for (int count = 1 + static_cast<int>(2 * random.exponential()); count > 0 && !choice.crossings().empty(); --count)
        choice.remove(random.pick(choice.crossings()));
}

std::vector<int> cheapestCompleteChoice(const LinkRules& rules)
{
    const Problem& problem = rules.problem;
    LinkChoice choice(rules);
    choice.joinAll([&](int crossing) { return problem.crossings[crossing].cost; });
    std::pair best{choice.cost(), choice.crossings()};
    Random random(0);
    for (int attempt = 0; std::ssize(rules.wanted) < problem.partCount && attempt < attemptsFor(problem); ++attempt) {
        choice.assign(best.second);
        removeSome(choice, random);
        choice.joinAll([&](int crossing) { return problem.crossings[crossing].cost * (0.2 + random.unit()); });
        if (choice.cost() <= best.first)
            best = {choice.cost(), choice.crossings()};
    }
    return best.second;
}

std::vector<int> bestChoiceWithinBudget(const LinkRules& rules)
{
    LinkChoice choice(rules);
    Random random(0);
    choice.joinWhatBudgetAllows(random, 0);
    std::pair best{choice.coverage(), choice.crossings()};
    std::pair current = best;
    for (int attempt = 0; attempt < attemptsFor(rules.problem); ++attempt) {
        choice.assign(current.second);
        removeSome(choice, random);
        choice.joinWhatBudgetAllows(random, 3 * random.unit() * random.unit());
        // Small setbacks are taken, since the best set may share little with a good one.
        const Coverage coverage = choice.coverage();
        if (coverage.peopleLeft <= best.first.peopleLeft * (1 + 0.1 * random.exponential()))
            current = {coverage, choice.crossings()};
        if (coverage < best.first)
            best = current;
    }
    return best.second;
}

} // namespace roadmend
