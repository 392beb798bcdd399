#include "ui/cartography/Wording.h"

#include <map>

namespace roadmend {
namespace {

QStringList detailClauses(const CheckedPlan& plan)
{
    QStringList clauses = Wording::milestones(plan);
    if (!plan.figures.repairs.empty())
        clauses << Wording::reopened(plan) << Wording::quality(plan);
    clauses.removeAll(QString());
    return clauses;
}

/// Rounded up, so that the claim stays true. Empty for a wide gap, which tells of a weak bound and not of the plan.
std::optional<int> tellingGap(double value, double bound)
{
    constexpr double widestPercent = 10;
    const double percent = bound > 0 ? std::ceil(100 * (value - bound) / bound) : widestPercent + 1;
    return percent <= widestPercent ? std::optional(std::max(1, static_cast<int>(percent))) : std::nullopt;
}

} // namespace

QString Wording::damage(const Partition& partition)
{
    const int blocked = static_cast<int>(partition.scenario().sites.size());
    if (blocked == 0)
        return tr("No road is blocked");
    const int parts = partition.partCount(Reach::CutOff) + partition.partCount(Reach::OutOfReach);
    QString effect = tr("nothing is cut off");
    if (partition.peopleCutOff() > 0)
        effect = tr("%n part(s) cut off, with %1", nullptr, parts).arg(people(partition.peopleCutOff()));
    else if (parts > 0)
        effect = tr("%n part(s) cut off", nullptr, parts);
    return tr("%n site(s)", nullptr, blocked) + QStringLiteral("; ") + effect;
}

QString Wording::achievement(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    const int cutOff = partition.partCount(Reach::CutOff) + partition.partCount(Reach::OutOfReach);
    if (cutOff == 0 && plan.figures.repairs.empty())
        return tr("Nothing is cut off, so no repair is needed");
    if (cutOff == 0)
        return tr("Nothing is cut off; the repairs take %1").arg(elapsed(plan.figures.finish));
    int reconnected = 0;
    bool anyLeft = false;
    Millis last = 0;
    const bool countsPeople = partition.peopleCutOff() > 0;
    for (PartId id = partition.partCount(Reach::Home); id < partition.partCount(Reach::Home) + cutOff; ++id) {
        const Reconnection& joined = plan.figures.reconnections[id];
        if (countsPeople && partition.parts()[id].people <= 0)
            continue;
        anyLeft = anyLeft || !joined.happens();
        reconnected += joined.happens() ? 1 : 0;
        last = std::max(last, joined.happens() ? joined.at : 0);
    }
    if (countsPeople) {
        const QString all = people(partition.peopleCutOff());
        if (reconnected == 0)
            return tr("%1 cut off; nobody is reconnected").arg(all);
        return anyLeft ? tr("%1 cut off; %2 reconnected %3")
                             .arg(all, number(plan.figures.peopleReconnected), by(partition.scenario(), last))
                       : tr("%1 cut off; all reconnected %2").arg(all, by(partition.scenario(), last));
    }
    if (reconnected == 0)
        return tr("No cut-off part is reconnected");
    if (partition.scenario().past.elapsed > 0)
        return tr("%1 of %n cut-off part(s) reconnected %2", nullptr, cutOff)
            .arg(reconnected)
            .arg(by(partition.scenario(), last));
    if (!anyLeft)
        return tr("All %n cut-off part(s) reconnected in %1", nullptr, cutOff).arg(elapsed(last));
    return tr("%1 of %n cut-off part(s) reconnected in %2", nullptr, cutOff).arg(reconnected).arg(elapsed(last));
}

QStringList Wording::milestones(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    std::map<Millis, double> gains;
    for (PartId part = 0; part < partition.reachablePartCount(); ++part)
        if (plan.figures.reconnections[part].happens() && partition.parts()[part].people > 0)
            gains[plan.figures.reconnections[part].at] += partition.parts()[part].people;
    QStringList clauses;
    double sum = 0;
    for (const auto& [time, gain] : gains) {
        const double before = std::exchange(sum, sum + gain);
        const auto reaches = [&](double share) {
            return before < share * partition.peopleCutOff() && sum >= share * partition.peopleCutOff();
        };
        // The headline has the last of them.
        if (time == gains.rbegin()->first)
            break;
        if (reaches(0.9))
            clauses << tr("nine in ten are reconnected %1").arg(by(partition.scenario(), time));
        else if (reaches(0.5))
            clauses << tr("half are reconnected %1").arg(by(partition.scenario(), time));
    }
    if (!plan.figures.repairs.empty())
        clauses << tr("the crews finish %1").arg(by(partition.scenario(), plan.figures.longest()));
    return clauses;
}

QString Wording::reopened(const CheckedPlan& plan)
{
    return tr("%1 of %n site(s) repaired", nullptr, static_cast<int>(plan.partition->scenario().sites.size()))
        .arg(plan.figures.repairs.size());
}

QString Wording::quality(const CheckedPlan& plan)
{
    const Millis finish = plan.figures.finish;
    const Millis bound = plan.lowerBound;
    const Objective objective = plan.partition->scenario().goal.objective;
    if (plan.figures.repairs.empty())
        return {};
    // The bound is on complete plans, so it says nothing of one that a budget cuts short.
    if (!plan.figures.leftCutOff.empty())
        return plan.optimal ? tr("no plan does better within the budget") : QString();
    // Deadlines rank first, so a plan that ignores them may well be faster.
    if (plan.optimal && std::ranges::any_of(plan.partition->scenario().places,
                                            [](const Place& place) { return place.dueAt.has_value(); }))
        return tr("no plan does better, with the places that are due put first");
    if (plan.optimal && objective == Objective::People)
        return tr("no plan has fewer person-hours cut off");
    if (plan.optimal && objective == Objective::Importance)
        return tr("no plan ranks higher by importance");
    if (plan.optimal || bound >= finish)
        return tr("no plan is faster");
    if (objective == Objective::People) {
        const auto gap = tellingGap(plan.figures.personHours, plan.personHoursBound);
        return gap ? tr("no plan saves more than %1 % of the person-hours cut off").arg(*gap) : QString();
    }
    const auto gap = tellingGap(static_cast<double>(finish), static_cast<double>(bound));
    return gap ? tr("no plan is more than %1 % faster").arg(*gap) : QString();
}

QString Wording::headline(const CheckedPlan& plan)
{
    return (QStringList{achievement(plan)} + detailClauses(plan)).join(QStringLiteral("; "));
}

QString Wording::details(const CheckedPlan& plan)
{
    const QString text = detailClauses(plan).join(QStringLiteral("; "));
    return text.isEmpty() ? text : text.front().toUpper() + text.mid(1) + '.';
}

} // namespace roadmend
