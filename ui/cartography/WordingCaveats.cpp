#include "ui/cartography/Wording.h"

#include "core/exporting/SiteNames.h"

namespace roadmend {
namespace {

template <typename Predicate>
std::vector<PartId> partsWhere(const Partition& partition, Predicate wanted)
{
    std::vector<PartId> parts;
    for (PartId part = 0; part < std::ssize(partition.parts()); ++part)
        if (wanted(partition.parts()[part]))
            parts.push_back(part);
    return parts;
}

} // namespace

QStringList Wording::hopelessSites(const Partition& partition)
{
    QStringList kinds;
    int unreached = 0;
    for (int index = 0; const Site& site : partition.scenario().sites) {
        const Prospect prospect = partition.prospectOf(index++);
        if (prospect == Prospect::NoCrewCan && !kinds.contains(kind(site.kind)))
            kinds << kind(site.kind);
        if (prospect == Prospect::NoCrewReaches &&
            partition.parts()[partition.partsAt(site).first].reach != Reach::NeverConnected)
            ++unreached;
    }
    QStringList sentences;
    if (!kinds.isEmpty() && !partition.scenario().crews.empty())
        sentences << tr("No crew can repair damage of these kinds, so it counts as destroyed: %1. Add a crew that can.")
                         .arg(kinds.join(QStringLiteral(", ")));
    if (unreached > 0 && !partition.scenario().crews.empty())
        sentences << tr("Sites that no suitable crew can get to: %1.").arg(unreached);
    return sentences;
}

QStringList Wording::missedDeadlines(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    std::vector<std::pair<Millis, QString>> missed;
    for (int index = 0; const Place& place : partition.scenario().places) {
        const PartId part = partition.partOfPlace(index++);
        if (!place.dueAt || partition.parts()[part].reach == Reach::Home)
            continue;
        const QString name = place.name.empty() ? partName(partition, part) : QString::fromStdString(place.name);
        const Reconnection& joined = plan.figures.reconnections[part];
        if (!joined.happens())
            missed.emplace_back(never, tr("%1 is due, but is not reconnected at all.").arg(name));
        else if (const Millis late = joined.at - *place.dueAt; *place.dueAt > 0 && late > 0)
            missed.emplace_back(late, tr("%1 misses its deadline by %2.").arg(name, elapsed(late)));
    }
    std::ranges::sort(missed, std::greater());
    constexpr int mostNamed = 4;
    QStringList sentences;
    for (const auto& [late, sentence] : std::span(missed).first(std::min<std::size_t>(missed.size(), mostNamed)))
        sentences << sentence;
    if (std::ssize(missed) > mostNamed)
        sentences << tr("Further deadlines missed: %1.").arg(std::ssize(missed) - mostNamed);
    return sentences;
}

QStringList Wording::caveats(const Partition& partition)
{
    QStringList sentences;
    const auto outOfReach = partsWhere(partition, [](const Part& part) { return part.reach == Reach::OutOfReach; });
    const QStringList hopeless = hopelessSites(partition);
    if (!outOfReach.empty())
        sentences << (hopeless.isEmpty() ? tr("Out of reach behind destroyed sites: %1.")
                                         : tr("Out of reach behind sites that the crews cannot open: %1."))
                         .arg(partList(partition, outOfReach));
    sentences << hopeless;
    const auto apart =
        partsWhere(partition, [](const Part& part) { return part.reach == Reach::NeverConnected && part.people > 0; });
    if (!apart.empty())
        sentences << tr("In no plan, on roads that were not connected even before the event: %1, in %2.")
                         .arg(people(partition.people(Reach::NeverConnected)), partList(partition, apart, 3));
    const auto small =
        partsWhere(partition, [](const Part& part) { return part.reach == Reach::CutOff && !part.required; });
    const bool areEmpty = std::ranges::all_of(small, [&](PartId part) { return partition.parts()[part].people <= 0; });
    if (!small.empty() && !areEmpty)
        sentences << tr("Not planned for, with a population below %1: %2.")
                         .arg(number(partition.scenario().goal.minPeople), partList(partition, small, 3));
    else if (!small.empty())
        sentences << tr("%n part(s) where nobody lives need no visit.", nullptr, static_cast<int>(small.size()));
    return sentences;
}

QStringList Wording::caveats(const CheckedPlan& plan)
{
    QStringList sentences = caveats(*plan.partition);
    if (!plan.figures.leftCutOff.empty())
        sentences.prepend(
            tr("Left cut off by the budget: %1.").arg(partList(*plan.partition, plan.figures.leftCutOff)));
    return missedDeadlines(plan) + sentences;
}

QString Wording::unplannable(const Unplannable& error, const Partition& partition)
{
    const QString crew = error.crew == none ? tr("A crew") : crewName(partition.scenario(), error.crew);
    const QString road = error.site == none ? tr("a site") : SiteNames(partition).of(error.site);
    QStringList features;
    for (const Unplannable::Feature each : error.features)
        features << feature(each);
    switch (error.reason) {
    case Unplannable::Reason::NoCrew: return tr("There is no crew to plan for. Place a base and give it a crew.");
    case Unplannable::Reason::TooLarge:
        return tr("The sites have more than %1 ends, or lie more than 298 hours of driving apart, which is too "
                  "much for one plan. Plan a smaller area, or leave out minor roads.")
            .arg(number(maxTerminals));
    case Unplannable::Reason::CrewStranded:
        return tr("%1 cannot get back to its base, because sites that cannot be opened are in the way. Move the base, "
                  "or let the "
                  "crews end away from it.")
            .arg(crew);
    case Unplannable::Reason::PinOutOfReach:
        return tr("%1 cannot get to %2, which is pinned to it. Pin the repair to another crew, or to none.")
            .arg(crew, road);
    case Unplannable::Reason::PinnedCrewCannot:
        return tr("%1 does not work on the kind of damage at %2, which is pinned to it. Pin the repair to another "
                  "crew, or change the crew's type.")
            .arg(crew, road);
    case Unplannable::Reason::PinsOverBudget:
        return tr("The pinned repairs and the crews' ways home cost more than the budget. Raise the budget, or pin "
                  "fewer repairs.");
    case Unplannable::Reason::PaperNeedsOneBase:
        return tr("The paper's method needs all crews at one base. Move them together, or choose the best method.");
    case Unplannable::Reason::PaperLacksFeature:
        return tr("The paper's method does not know these: %1. Choose the best method.")
            .arg(features.join(QStringLiteral(", ")));
    }
    return {};
}

QString Wording::feature(Unplannable::Feature feature)
{
    using enum Unplannable::Feature;
    switch (feature) {
    case Budget: return tr("a budget");
    case Pins: return tr("pinned repairs");
    case LateCrews: return tr("crews that start late or away from their base");
    case Importance: return tr("ranking by importance");
    case Shifts: return tr("shifts");
    case CrewKinds: return tr("kinds of crew");
    case Rates: return tr("work and drive rates");
    case Help: return tr("several crews on a site");
    case Gateways: return tr("gateways or the main network");
    case Deadlines: return tr("deadlines");
    case Water: return tr("water that clears by itself");
    case ReadyTimes: return tr("sites that are not ready at the start");
    }
    return {};
}

} // namespace roadmend
