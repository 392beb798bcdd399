#include "core/response/Recovery.h"

#include "core/planning/Reconnecting.h"

namespace roadmend {

PlanFigures reconnectionsBy(const Partition& partition, std::vector<Millis> siteOpens)
{
    PlanFigures figures{.repairOfSite = std::vector<int>(siteOpens.size(), none), .siteOpens = std::move(siteOpens)};
    findReconnections(partition, figures);
    return figures;
}

CutOff cutOffAt(const Partition& partition, const PlanFigures& figures, Millis moment)
{
    CutOff count;
    for (PartId id = 0; const Part& part : partition.parts()) {
        if (figures.reconnections[id++].at > moment &&
            (part.reach == Reach::CutOff || part.reach == Reach::OutOfReach)) {
            count.people += part.people;
            count.parts += 1;
            count.waiting += part.reach == Reach::CutOff && part.required ? part.people : 0;
        }
    }
    return count;
}

std::optional<Millis> lastReconnection(const Partition& partition, const PlanFigures& figures)
{
    const bool countsPeople = partition.peopleCutOff() > 0;
    std::optional<Millis> last;
    for (PartId id = 0; id < partition.reachablePartCount(); ++id)
        if (const Reconnection& joined = figures.reconnections[id];
            joined.happens() && (!countsPeople || partition.parts()[id].people > 0))
            last = std::max(last.value_or(0), joined.at);
    return last;
}

std::vector<RecoveryStep> recoveryOf(const History& history, const CheckedPlan& plan, bool countsPeople)
{
    std::vector<RecoveryStep> steps;
    double waiting = 0;
    const auto count = [&](Millis at, const CutOff& cutOff) {
        const double before = std::exchange(waiting, countsPeople ? cutOff.people : cutOff.parts);
        steps.push_back({at, std::max(0.0, before - waiting), std::max(0.0, waiting - before)});
    };
    for (const auto& [at, cutOff] : history.counts)
        count(at, cutOff);
    count(0, cutOffAt(*plan.partition, plan.figures, -1));
    for (PartId part = 0; part < plan.partition->reachablePartCount(); ++part)
        if (const Reconnection& joined = plan.figures.reconnections[part]; joined.happens())
            steps.push_back({joined.at, countsPeople ? plan.partition->parts()[part].people : 1});
    std::ranges::stable_sort(steps, {}, &RecoveryStep::at);
    return steps;
}

} // namespace roadmend
