#include "ui/cartography/ResponseWording.h"

#include "core/exporting/SiteNames.h"
#include "core/response/Recovery.h"
#include "ui/cartography/Wording.h"

namespace roadmend {

QString ResponseWording::shortList(const QStringList& items, int atMost)
{
    // Sites' names have commas of their own.
    const QString listed = items.mid(0, atMost).join(QStringLiteral("; "));
    const int rest = static_cast<int>(items.size()) - atMost;
    return rest > 0 ? tr("%1 and %n more", nullptr, rest).arg(listed) : listed;
}

QString ResponseWording::slip(const Promise& ordered, const CheckedPlan& plan)
{
    const std::optional<Millis> later = slipOf(ordered, plan);
    if (!later)
        return {};
    const Partition& partition = *plan.partition;
    const QString by = Wording::by(partition.scenario(), lastReconnection(partition, plan.figures).value());
    const bool isEveryone =
        plan.figures.peopleReconnected > partition.peopleCutOff() - 0.5 && plan.figures.leftCutOff.empty();
    const QString when = isEveryone ? tr("Everyone %1").arg(by) : tr("The last that the plan reaches %1").arg(by);
    if (std::abs(*later) < oneMinute / 2)
        return tr("%1, as ordered.").arg(when);
    return (*later > 0 ? tr("%1, %2 later than ordered.") : tr("%1, %2 sooner than ordered."))
        .arg(when, Wording::elapsed(std::abs(*later)));
}

QStringList ResponseWording::waits(const Promise& ordered, const CheckedPlan& plan)
{
    QStringList longer;
    std::vector<PartId> fresh;
    std::vector<PartId> dropped;
    for (const LongerWait& wait : longerWaits(ordered, plan)) {
        if (wait.isNew || wait.by == never)
            (wait.isNew ? fresh : dropped).push_back(wait.part);
        else
            longer << QStringLiteral("%1 (+%2)")
                          .arg(Wording::partName(*plan.partition, wait.part), Wording::elapsed(wait.by));
    }
    QStringList sentences;
    if (!dropped.empty())
        sentences << tr("No longer reconnected: %1.").arg(Wording::partList(*plan.partition, dropped, 4));
    if (!fresh.empty())
        sentences << tr("Newly cut off: %1.").arg(Wording::partList(*plan.partition, fresh, 4));
    if (!longer.isEmpty())
        sentences << tr("Waiting longer: %1.").arg(shortList(longer, 4));
    return sentences;
}

std::vector<QStringList> ResponseWording::changes(const Orders& ordered, const CheckedPlan& plan)
{
    const Scenario& scenario = plan.partition->scenario();
    const SiteNames names(*plan.partition);
    std::vector<QStringList> all;
    for (const CrewChanges& crew : crewChanges(ordered, plan)) {
        const bool isOut = scenario.crews[all.size()].outOfService;
        QStringList& sentences = all.emplace_back();
        if (isOut) {
            sentences << tr("Out of service.");
            continue;
        }
        for (const auto& [site, other] : crew.gained)
            sentences << (other == none
                              ? tr("New repair: %1.").arg(names.of(site))
                              : tr("Takes over %1 from %2.").arg(names.of(site), Wording::crewName(scenario, other)));
        for (const auto& [site, other] : crew.lost)
            sentences << (other == none
                              ? tr("No longer repairs %1.").arg(names.of(site))
                              : tr("Hands %1 to %2.").arg(names.of(site), Wording::crewName(scenario, other)));
        for (const int site : crew.helpsGained)
            sentences << tr("Helps at %1.").arg(names.of(site));
        for (const int site : crew.helpsLost)
            sentences << tr("No longer helps at %1.").arg(names.of(site));
        if (crew.reordered)
            sentences << tr("Makes its repairs in another order.");
    }
    return all;
}

QStringList ResponseWording::changeLines(const Orders& ordered, const CheckedPlan& plan)
{
    QStringList lines;
    for (int crew = 0; const QStringList& sentences : changes(ordered, plan)) {
        if (!sentences.isEmpty())
            lines << Wording::crewName(plan.partition->scenario(), crew) + QStringLiteral(": ") + sentences.join(' ');
        ++crew;
    }
    return lines;
}

QStringList ResponseWording::overdue(const EventState& state, const Partition& partition)
{
    const Scenario& scenario = partition.scenario();
    QStringList sentences;
    for (int index = 0; const Place& place : scenario.places) {
        const PartId part = partition.partOfPlace(index++);
        if (place.dueAt != 0 || partition.parts()[part].reach == Reach::Home)
            continue;
        const auto known = state.places().find(place.id);
        if (const Millis due = known == state.places().end() ? 0 : known->second.dueAt.value_or(0);
            due > 0 && due <= scenario.past.elapsed)
            sentences << tr("%1 was due at %2, and is still cut off.")
                             .arg(place.name.empty() ? Wording::partName(partition, part)
                                                     : QString::fromStdString(place.name),
                                  Wording::clock(scenario, due - scenario.past.elapsed));
    }
    return sentences;
}

QString ResponseWording::stamp(const Scenario& scenario, const CrewOrders& orders)
{
    return tr("Revision %1, issued %2")
        .arg(orders.revision)
        .arg(Wording::clock(scenario, orders.issuedAt - scenario.past.elapsed));
}

QString ResponseWording::runningOut(const Scenario& scenario, std::span<const PaperNeed> needs)
{
    QStringList crews;
    for (const PaperNeed& need : needs)
        if (need.runsOutAt)
            crews << QStringLiteral("%1 (%2)").arg(Wording::crewName(scenario, need.crew),
                                                   *need.runsOutAt == 0 ? tr("already")
                                                                        : Wording::clock(scenario, *need.runsOutAt));
    return crews.isEmpty()
               ? QString()
               : tr("Papers run out: %1. Without the next, a crew stays where it is.").arg(shortList(crews, 8));
}

QString ResponseWording::unconfirmed(const EventState& state)
{
    const auto count = std::ranges::count(state.reopened(), Certainty::Assumed, &SiteState::certainty);
    return count == 0
               ? QString()
               : tr("%n opening(s) are only assumed: nobody has confirmed them.", nullptr, static_cast<int>(count));
}

QString ResponseWording::progress(const SiteState& state)
{
    if (state.workDone == 0)
        return {};
    return (state.certainty == Certainty::Assumed ? tr("%1 of work are assumed to be done.")
                                                  : tr("About %1 of work are done, and the rest is as reported."))
        .arg(Wording::duration(state.workDone));
}

QString ResponseWording::confidence(const Scenario& scenario, const Confidence& confidence)
{
    if (confidence.everyone.fourInFive >= never || confidence.everyone.fourInFive == confidence.everyone.likely)
        return {};
    return tr("Repair times are guesses. The last are likely to be reconnected %1, and in 4 cases of 5 %2.")
        .arg(Wording::by(scenario, confidence.everyone.likely), Wording::by(scenario, confidence.everyone.fourInFive));
}

QString ResponseWording::inspections(const Confidence& confidence, const SiteNames& names, int atMost)
{
    QStringList sites;
    for (const Confidence::Inspection& inspection : confidence.inspections)
        sites << tr("%1 (by %2\u00a0%)").arg(names.of(inspection.site), Wording::number(100 * inspection.narrows));
    return sites.isEmpty() ? QString()
                           : tr("Inspecting these sites would narrow the range most: %1.")
                                 .arg(sites.mid(0, atMost).join(QStringLiteral("; ")));
}

QStringList ResponseWording::states()
{
    return {tr("Open", "the state of a site"), tr("Under way"), tr("Not started"), tr("Stopped", "the work on a site")};
}

QStringList ResponseWording::crewNames(const Scenario& scenario)
{
    QStringList names;
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        names << Wording::crewName(scenario, crew);
    return names;
}

QString ResponseWording::correction(const Correction& correction, const EventState& state, const SiteNames& names)
{
    const QString site = names.describe(state.sites().at(correction.site).site);
    const auto known = state.crews().find(correction.crew);
    const QString crew = known == state.crews().end() ? QString() : QString::fromStdString(known->second.crew.name);
    switch (correction.kind) {
    case Correction::Kind::CrewHeldUp:
        return tr("%1 cannot have got past %2, which is still closed. It is taken to have done nothing beyond it "
                  "that is not reported.")
            .arg(crew, site);
    case Correction::Kind::CrewShutOut:
        return tr("%1 cannot be at work on %2: it is behind a site that is still closed, is busy elsewhere, or "
                  "lacks the means. The work that is left there is planned again.")
            .arg(crew, site);
    case Correction::Kind::NoTimeGiven: break;
    }
    return tr("%1 should be open by now, and the report gives no time left. All of its time is taken to be left.")
        .arg(site);
}

QString ResponseWording::refusal(const BrokenLog& broken)
{
    if (broken.reason == BrokenLog::Reason::BeforeItsSite)
        return tr("Site %1 was first reported after that time. Give a later time, or first correct in the log when it "
                  "was closed.")
            .arg(broken.id);
    return tr(
        "That time is after the latest update, or names something that the event does not have. Give an earlier one.");
}

QString ResponseWording::activity(const CheckedPlan& plan, int crew, const SiteNames& names)
{
    const Scenario& scenario = plan.partition->scenario();
    const Route& route = plan.routes[crew];
    if (scenario.crews[crew].outOfService)
        return tr("Out of service.");
    const auto job = std::ranges::find_if(route, isJob);
    if (job == route.end())
        return route.empty() ? tr("Has no job.")
                             : tr("Returns to its base %1.").arg(Wording::by(scenario, route.back().leave));
    const int site = job->repair ? plan.partition->siteWithin(*job) : job->helps;
    const QString end = Wording::clock(scenario, job->leave);
    if (job->enter == 0 || (job->repair && scenario.sites[site].underWay))
        return (job->repair ? tr("Repairs %1 until %2.") : tr("Helps at %1 until %2.")).arg(names.of(site), end);
    return (job->repair ? tr("Next repairs %1, from %2 to %3.") : tr("Next helps at %1, from %2 to %3."))
        .arg(names.of(site), Wording::clock(scenario, job->enter), end);
}

} // namespace roadmend
