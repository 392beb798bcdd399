#include "core/planning/search/repairs/BudgetChoice.h"

#include "core/planning/Unplannable.h"
#include "core/planning/search/repairs/RepairTuning.h"

namespace roadmend {
namespace {

/// The same amount of work whatever the size.
int attemptsFor(const Problem& problem)
{
    constexpr std::size_t work = 300'000;
    constexpr std::size_t most = 3000;
    return static_cast<int>(std::min(most, work / (1 + problem.crossings.size())));
}

/// Takes a few crossings out, and now and then puts in one that no lightest chain would have.
void shake(LinkChoice& choice, Random& random)
{
    for (int count = 1 + static_cast<int>(2 * random.exponential()); count > 0 && !choice.crossings().empty(); --count)
        choice.remove(random.pick(choice.crossings()));
    while (!random.chance(RepairTuning::likely))
        choice.add(random.below(choice.problem().crossings.size()));
}

LinkChoice::Weight noisyCost(const Problem& problem, Random& random)
{
    return [&problem, &random](int crossing) { return problem.crossings[crossing].cost * random.exponential(); };
}

} // namespace

std::vector<int> cheapestCompleteChoice(const Problem& problem)
{
    LinkChoice choice(problem);
    const auto complete = [&choice](const LinkChoice::Weight& weight) {
        choice.joinRequired(weight);
        choice.dropDeadEnds();
        choice.letCrewsThrough(weight);
    };
    complete([&](int crossing) { return problem.crossings[crossing].cost; });
    std::pair best{choice.cost(), choice.crossings()};
    const bool isSpanningTree = problem.homeCount + std::ssize(problem.targets) == problem.partCount &&
                                !problem.hasRestrictions() && !problem.hasGateways;
    Random random(0);
    for (int attempt = 0; !isSpanningTree && !problem.crossings.empty() && attempt < attemptsFor(problem); ++attempt) {
        choice.assign(best.second);
        shake(choice, random);
        complete(noisyCost(problem, random));
        if (choice.cost() <= best.first)
            best = {choice.cost(), choice.crossings()};
    }
    choice.assign(best.second);
    return choice.repairs();
}

std::vector<int> bestChoiceWithinBudget(const Problem& problem)
{
    // The best set may have little in common with a good one, so setbacks are taken and some attempts start afresh.
    constexpr double setback = 0.1;
    constexpr double freshShare = 0.05;
    LinkChoice choice(problem);
    Random random(0);
    // Until a choice fits the budget at all, the cheaper one is the better.
    using Standing = std::pair<double, Coverage>;
    const auto complete = [&](double noise) {
        choice.dropUnreachable();
        choice.letCrewsThrough(noisyCost(problem, random));
        if (!choice.fitsBudget())
            return Standing{choice.cost(), {}};
        choice.joinWhatBudgetAllows(random, noise);
        return Standing{0, choice.coverage()};
    };
    std::pair best{complete(0), std::vector<int>()};
    std::vector<int> current = best.second = choice.crossings();
    for (int attempt = 0; attempt < attemptsFor(problem); ++attempt) {
        choice.assign(random.chance(freshShare) ? std::vector<int>() : current);
        shake(choice, random);
        if (random.chance(0.5))
            choice.dropDeadEnds();
        const double noise = RepairTuning::budgetNoise * random.unit();
        const Standing standing = complete(noise * random.unit());
        const auto& [excess, coverage] = best.first;
        if (standing.first <= excess && standing.second.duePlacesLeft <= coverage.duePlacesLeft &&
            standing.second.peopleLeft <= coverage.peopleLeft * (1 + setback * random.exponential()))
            current = choice.crossings();
        if (standing < best.first)
            best = {standing, current = choice.crossings()};
    }
    if (best.first.first > 0)
        throw Unplannable(Unplannable::Reason::PinsOverBudget);
    choice.assign(best.second);
    return choice.repairs();
}

} // namespace roadmend
