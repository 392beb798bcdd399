#include "ui/panels/plan/PlanDifference.h"

#include "ui/cartography/PartNames.h"
#include "ui/cartography/Wording.h"

namespace roadmend {
namespace {

/// From the event's start, and no earlier than `now`: what is past by then is no longer a choice.
Millis reconnectedAt(const CheckedPlan& plan, PartId part, Millis now)
{
    const Millis at = plan.partition->parts()[part].reach == Reach::Home ? 0 : plan.figures.reconnections[part].at;
    return std::clamp(plan.partition->scenario().past.elapsed + at, now, never);
}

} // namespace

std::vector<PlanDifference::Change> PlanDifference::changes(const CheckedPlan& before, const CheckedPlan& after)
{
    const Partition& earlier = *before.partition;
    const Partition& later = *after.partition;
    const Millis now = std::max(earlier.scenario().past.elapsed, later.scenario().past.elapsed);
    std::vector<Change> found;
    // The plans may be for other damage, so their parts are matched by their ground.
    const auto compare = [&](const Spot& spot, double people, const auto& name) {
        const Millis first = reconnectedAt(before, earlier.partAt(spot), now);
        const Millis second = reconnectedAt(after, later.partAt(spot), now);
        if (std::abs(first - second) >= oneMinute)
            found.push_back({name(), people, first, second});
    };
    if (earlier.peopleCutOff() + later.peopleCutOff() > 0) {
        for (int index = 0; index < std::ssize(later.scenario().places); ++index) {
            const Place& place = later.scenario().places[index];
            if (place.people > 0 || place.dueAt)
                compare(later.placeSpot(index), place.people, [&] {
                    return place.name.empty() ? Wording::partName(later, later.partOfPlace(index))
                                              : QString::fromStdString(place.name);
                });
        }
        return found;
    }
    const PartNames names(later);
    for (PartId part = 0; part < later.reachablePartCount(); ++part)
        compare(later.cut().spotOf(later.parts()[part].firstNode), 0, [&] { return names.of(part); });
    return found;
}

QString PlanDifference::list(std::vector<Change> changes)
{
    const auto weight = [](const Change& change) {
        return std::max(change.people, 1.0) * static_cast<double>(std::abs(change.before - change.after));
    };
    std::ranges::stable_sort(changes, std::greater(), weight);
    QStringList names;
    double people = 0;
    for (const Change& change : changes) {
        people += change.people;
        if (constexpr int mostNamed = 3; names.size() == mostNamed)
            continue;
        names << (change.after == never ? tr("%1 (stays cut off)").arg(change.name)
                  : change.before == never
                      ? tr("%1 (no longer left cut off)").arg(change.name)
                      : QStringLiteral("%1 (%2)").arg(change.name,
                                                      Wording::elapsed(std::abs(change.before - change.after))));
    }
    QString text = names.join(QStringLiteral(", "));
    if (const auto rest = static_cast<int>(std::ssize(changes) - names.size()); rest > 0)
        text = tr("%1 and %n more", nullptr, rest).arg(text);
    return people > 0 ? tr("%1; %2 in all").arg(text, Wording::people(people)) : text;
}

QStringList PlanDifference::describe(const KeptPlan& before, const KeptPlan& after)
{
    std::vector<Change> sooner;
    std::vector<Change> later;
    for (const Change& change : changes(*before.plan, *after.plan))
        (change.after < change.before ? sooner : later).push_back(change);
    QStringList sentences{tr("“%1” against “%2”:").arg(after.name, before.name)};
    sentences << (sooner.empty() ? tr("Nobody is reconnected sooner.")
                                 : tr("Reconnected sooner: %1.").arg(list(sooner)));
    sentences << (later.empty() ? tr("Nobody waits longer.") : tr("Waiting longer: %1.").arg(list(later)));
    const Scenario& first = before.plan->partition->scenario();
    const Scenario& second = after.plan->partition->scenario();
    const auto isSameWork = [](const Site& a, const Site& b) {
        return a.stretch() == b.stretch() && a.repairTime == b.repairTime && a.access == b.access &&
               a.readyAt == b.readyAt;
    };
    if (!std::ranges::equal(first.sites, second.sites, isSameWork))
        sentences << tr("The two plans are not for the same damage.");
    if (first.clock != second.clock && first.past.elapsed == second.past.elapsed)
        sentences << tr("Each plan's times count from its own start.");
    return sentences;
}

} // namespace roadmend
