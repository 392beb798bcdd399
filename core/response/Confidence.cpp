#include "core/response/Confidence.h"

#include "core/planning/run/Random.h"
#include "core/response/Retiming.h"

#include <numbers>
#include <numeric>

namespace roadmend {
namespace {

template <typename Value>
Value quantile(std::vector<Value> values, double share)
{
    const auto at = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::ranges::nth_element(values, at);
    return *at;
}

Estimate estimateOf(const std::vector<Millis>& times)
{
    return times.empty() ? Estimate() : Estimate{quantile(times, 0.5), quantile(times, 0.8)};
}

double spreadOf(const std::vector<double>& values)
{
    return quantile(values, 0.8) - quantile(values, 0.2);
}

double drawNormal(Random& random)
{
    const double radius = std::sqrt(2 * random.exponential());
    return radius * std::cos(2 * std::numbers::pi * random.unit());
}

class Assessment {
public:
    Assessment(const CheckedPlan& plan, const SiteCatalogue& catalogue, std::uint64_t seed, const Task& task)
        : m_plan(plan), m_task(task), m_retiming(plan), m_factors(plan.figures.siteOpens.size(), 1)
    {
        const Partition& partition = *plan.partition;
        for (PartId part = 0; part < partition.reachablePartCount(); ++part)
            m_weights.push_back(!plan.figures.reconnections[part].happens() ? 0
                                : partition.peopleCutOff() > 0              ? partition.parts()[part].people
                                                                            : 1);
        for (int site = 0; site < std::ssize(m_factors); ++site)
            if (plan.figures.siteOpens[site] < never)
                m_sites.push_back({site, rangeOf(partition.scenario().sites[site], catalogue)});
        // A site meets the same chance wherever the file lists it.
        std::ranges::sort(m_sites, {}, [&](const Drawn& site) { return partition.scenario().sites[site.index].id; });
        // Large events get fewer replays, to bound the time and the memory.
        constexpr std::size_t mostNumbers = 1'000'000;
        m_draws = static_cast<int>(std::clamp<std::size_t>(mostNumbers / (m_factors.size() + 1), 200, 4000));
        Random random(seed);
        for (int draw = 0; draw < m_draws; ++draw) {
            const double common = std::sqrt(sharedError) * drawNormal(random);
            for (Drawn& site : m_sites)
                site.errors.push_back(common + std::sqrt(1 - sharedError) * drawNormal(random));
        }
    }

    Confidence run()
    {
        std::vector<std::vector<Millis>> parts(m_plan.figures.reconnections.size());
        std::vector<std::vector<Millis>> sites(m_factors.size());
        std::vector<Millis> finishes;
        std::vector<Millis> lasts(m_draws);
        std::vector<double> waits;
        for (int draw = 0; draw < m_draws; ++draw) {
            const PlanFigures& figures = replay(draw, none);
            finishes.push_back(figures.finish);
            waits.push_back(waitingIn(figures));
            for (const Drawn& site : m_sites)
                sites[site.index].push_back(figures.siteOpens[site.index]);
            for (std::size_t part = 0; part < m_weights.size(); ++part) {
                if (figures.reconnections[part].happens())
                    parts[part].push_back(figures.reconnections[part].at);
                if (m_weights[part] > 0)
                    lasts[draw] = std::max(lasts[draw], figures.reconnections[part].at);
            }
        }
        Confidence result{estimateOf(finishes), anyoneWaits() ? estimateOf(lasts) : Estimate()};
        std::ranges::transform(parts, std::back_inserter(result.parts), estimateOf);
        std::ranges::transform(sites, std::back_inserter(result.sites), estimateOf);
        if (anyoneWaits()) {
            result.band = bandOf(parts, result.everyone.fourInFive);
            result.inspections = inspections(waits);
        }
        return result;
    }

private:
    struct Drawn {
        int index;
        TimeRange range;
        /// For each replay, in standard deviations.
        std::vector<double> errors;
    };

    bool anyoneWaits() const { return std::reduce(m_weights.begin(), m_weights.end()) > 0; }

    /// The site `known` takes just the time that the plan gives it.
    const PlanFigures& replay(int draw, int known)
    {
        m_task.report(static_cast<double>(draw) / m_draws);
        constexpr double ninthDecile = 1.2815516;
        for (const Drawn& site : m_sites) {
            const double error = site.index == known ? 0 : site.errors[draw] / ninthDecile;
            m_factors[site.index] = std::pow(error < 0 ? site.range.low : site.range.high, std::abs(error));
        }
        return m_retiming.run(m_factors);
    }

    double waitingIn(const PlanFigures& figures) const
    {
        double hours = 0;
        for (std::size_t part = 0; part < m_weights.size(); ++part)
            hours += m_weights[part] > 0 ? m_weights[part] * toHours(figures.reconnections[part].at) : 0;
        return hours;
    }

    std::vector<Confidence::Band> bandOf(const std::vector<std::vector<Millis>>& parts, Millis end) const
    {
        constexpr int points = 240;
        const Millis stride = std::max<Millis>(1, (end + points - 1) / points);
        std::vector gains(points + 1, std::vector<double>(m_draws));
        for (std::size_t part = 0; part < m_weights.size(); ++part)
            for (std::size_t draw = 0; draw < parts[part].size(); ++draw)
                if (const Millis point = (parts[part][draw] + stride - 1) / stride; point <= points)
                    gains[point][draw] += m_weights[part];
        std::vector<Confidence::Band> band;
        std::vector<double> sums(m_draws);
        for (int point = 0; point <= points; ++point) {
            std::ranges::transform(sums, gains[point], sums.begin(), std::plus());
            band.push_back({point * stride, quantile(sums, 0.2), quantile(sums, 0.8)});
        }
        return band;
    }

    /// The sites whose errors go most with the waiting are tried one by one.
    std::vector<Confidence::Inspection> inspections(const std::vector<double>& waits)
    {
        constexpr std::size_t mostTried = 10;
        constexpr double leastWorth = 0.03;
        const double middle = quantile(waits, 0.5);
        std::vector<std::pair<double, int>> suspects;
        for (const Drawn& site : m_sites) {
            double agreement = 0;
            for (int draw = 0; draw < m_draws; ++draw)
                agreement += waits[draw] > middle ? site.errors[draw] : -site.errors[draw];
            if (site.range.high > site.range.low)
                suspects.emplace_back(agreement, site.index);
        }
        std::ranges::sort(suspects, std::greater());
        suspects.resize(spreadOf(waits) > 0 ? std::min(suspects.size(), mostTried) : 0);
        std::vector<Confidence::Inspection> found;
        std::vector<double> others(m_draws);
        for (const auto& [agreement, site] : suspects) {
            for (int draw = 0; draw < m_draws; ++draw)
                others[draw] = waitingIn(replay(draw, site));
            if (const double narrows = 1 - spreadOf(others) / spreadOf(waits); narrows >= leastWorth)
                found.push_back({site, narrows});
        }
        std::ranges::stable_sort(found, std::greater(), &Confidence::Inspection::narrows);
        return found;
    }

    const CheckedPlan& m_plan;
    const Task& m_task;
    Retiming m_retiming;
    std::vector<double> m_factors;
    /// For each part that a plan can reach: what it counts for, or 0 if this one does not reconnect it.
    std::vector<double> m_weights;
    std::vector<Drawn> m_sites;
    int m_draws = 0;
};

} // namespace

TimeRange rangeOf(const Site& site, const SiteCatalogue& catalogue)
{
    // An opening time with no kind is one that somebody has set.
    if (site.access == Access::Clears && site.kind.empty())
        return {};
    TimeRange range{0.5, 2};
    if (const SiteKind* kind = catalogue.find(site.kind); kind && kind->usualTime > 0 && kind->shortestTime > 0) {
        const auto usual = static_cast<double>(kind->usualTime);
        range = {std::min(1.0, static_cast<double>(kind->shortestTime) / usual),
                 std::max(1.0, static_cast<double>(kind->longestTime) / usual)};
        // Somebody has looked at a site that has a time of its own, or a volume.
        if (!site.timeIsAssumed || site.volume > 0)
            range = {std::sqrt(range.low), std::sqrt(range.high)};
    }
    return range;
}

Confidence assessConfidence(const CheckedPlan& plan, const SiteCatalogue& catalogue, std::uint64_t seed,
                            const Task& task)
{
    return Assessment(plan, catalogue, seed, task).run();
}

} // namespace roadmend
