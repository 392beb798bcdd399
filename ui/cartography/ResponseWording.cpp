#include "ui/cartography/ResponseWording.h"

#include "core/exporting/SiteNames.h"
#include "core/response/History.h"
#include "core/response/OrderChanges.h"
#include "ui/cartography/Wording.h"

namespace roadmend {

QString ResponseWording::shortList(const QStringList& items, int atMost)
{
    // Sites' names have commas of their own.
    const QString listed = items.mid(0, atMost).join(QStringLiteral("; "));
    const int rest = static_cast<int>(items.size()) - atMost;
    return rest > 0 ? tr("%1 and %n more", nullptr, rest).arg(listed) : listed;
}

QString ResponseWording::slip(const CheckedPlan& ordered, const CheckedPlan& plan)
{
    const std::optional<Millis> later = slipOf(ordered, plan);
    if (!later)
        return {};
    const Partition& partition = *plan.partition;
    const QString by = Wording::by(partition.scenario(), lastReconnection(plan).value());
    const bool isEveryone =
        plan.figures.peopleReconnected > partition.peopleCutOff() - 0.5 && plan.figures.leftCutOff.empty();
    const QString when = isEveryone ? tr("Everyone %1").arg(by) : tr("The last that the plan reaches %1").arg(by);
    if (std::abs(*later) < oneMinute / 2)
        return tr("%1, as ordered.").arg(when);
    return (*later > 0 ? tr("%1, %2 later than ordered.") : tr("%1, %2 sooner than ordered."))
        .arg(when, Wording::elapsed(std::abs(*later)));
}

QStringList ResponseWording::waits(const CheckedPlan& ordered, const CheckedPlan& plan)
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

std::vector<QStringList> ResponseWording::changes(const CheckedPlan& ordered, const CheckedPlan& plan)
{
    const Scenario& scenario = plan.partition->scenario();
    const SiteNames names(*plan.partition);
    std::vector<QStringList> all;
    for (const CrewChanges& crew : crewChanges(ordered, plan)) {
        const bool isOut = scenario.crews[all.size()].outOfService;
        QStringList& sentences = all.emplace_back();
        if (isOut) {
            if (crew.any())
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
        if (crew.rerouted)
            sentences << tr("Keeps its jobs, but drives another way.");
    }
    return all;
}

QStringList ResponseWording::changeLines(const CheckedPlan& ordered, const CheckedPlan& plan)
{
    QStringList lines;
    for (int crew = 0; const QStringList& sentences : changes(ordered, plan)) {
        if (!sentences.isEmpty())
            lines << Wording::crewName(plan.partition->scenario(), crew) + QStringLiteral(": ") + sentences.join(' ');
        ++crew;
    }
    return lines;
}

QStringList ResponseWording::overdue(const EventLog& log, const Partition& partition)
{
    const Scenario& scenario = partition.scenario();
    QStringList sentences;
    for (int index = 0; const Place& place : scenario.places) {
        const PartId part = partition.partOfPlace(index++);
        if (place.dueAt != 0 || partition.parts()[part].reach == Reach::Home)
            continue;
        std::optional<Millis> due;
        for (const Update& update : log.updates) {
            const std::vector<Place>& earlier = update.before().places;
            if (const auto same = std::ranges::find(earlier, place.at, &Place::at);
                same != earlier.end() && same->dueAt > 0)
                due = *same->dueAt + update.before().past.elapsed - scenario.past.elapsed;
        }
        if (due && *due <= 0)
            sentences << tr("%1 was due at %2, and is still cut off.")
                             .arg(place.name.empty() ? Wording::partName(partition, part)
                                                     : QString::fromStdString(place.name),
                                  Wording::clock(scenario, *due));
    }
    return sentences;
}

QString ResponseWording::stamp(const Scenario& scenario, const OrderIssue& issue)
{
    return tr("Revision %1, issued %2")
        .arg(issue.revision)
        .arg(Wording::clock(scenario, issue.at - scenario.past.elapsed));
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

QString ResponseWording::state(SiteReport::State state)
{
    switch (state) {
    case SiteReport::State::Open: return tr("Open", "the state of a site");
    case SiteReport::State::UnderWay: return tr("Under way");
    case SiteReport::State::NotStarted: break;
    }
    return tr("Not started");
}

QString ResponseWording::correction(const Correction& correction, const Scenario& scenario, const SiteNames& names)
{
    const QString& site = names.of(correction.site);
    const QString crew = correction.crew == none ? QString() : Wording::crewName(scenario, correction.crew);
    switch (correction.kind) {
    case Correction::Kind::CrewHeldUp:
        return tr("%1 cannot have got past %2, which is still closed. It is taken to have done nothing beyond it "
                  "that the table does not report.")
            .arg(crew, site);
    case Correction::Kind::CrewShutOut:
        return tr("%1 cannot be at work on %2: it is behind a site that is still closed, is busy elsewhere, or "
                  "lacks the means. The work that is left there is planned again.")
            .arg(crew, site);
    case Correction::Kind::NoTimeGiven: break;
    }
    return tr("%1 should be open by now, and the table gives no time left. All of its time is taken to be left.")
        .arg(site);
}

QStringList ResponseWording::news(const Update& update, const Partition& after, int mostNamed)
{
    const Partition& before = *update.held->partition;
    const SiteNames names(before);
    QStringList opened;
    QStringList behind;
    const Replanning outcome = replanAt(*update.held, update.moment(), update.sites, false);
    std::vector<SiteReport> states = outcome.states;
    std::ranges::stable_sort(states, {}, &SiteReport::openedAt);
    for (const SiteReport& state : states) {
        if (state.openedAt)
            opened << QStringLiteral("%1 (%2)").arg(names.of(state.site),
                                                    Wording::clock(update.before(), *state.openedAt));
        else if (update.held->figures.siteOpens[state.site] <= update.moment())
            behind << names.of(state.site);
    }
    const SiteNames newNames(after);
    QStringList added;
    for (int site = 0; site < std::ssize(after.scenario().sites); ++site)
        if (before.siteWithin(after.scenario().sites[site].stretch()) == none)
            added << newNames.of(site);

    QStringList sentences;
    const CheckedPlan record = asItWas(update, outcome);
    std::vector<PartId> joined;
    for (PartId part = 0; part < before.reachablePartCount(); ++part)
        if (record.figures.reconnections[part].happens() && before.parts()[part].mainPlace != none)
            joined.push_back(part);
    if (!joined.empty())
        sentences << tr("Reconnected: %1.").arg(Wording::partList(before, joined, mostNamed));
    if (!opened.isEmpty())
        sentences << tr("Reopened: %1.").arg(shortList(opened, mostNamed));
    if (!behind.isEmpty())
        sentences << tr("Not open as planned: %1.").arg(shortList(behind, mostNamed));
    if (!added.isEmpty())
        sentences << tr("New damage: %1.").arg(shortList(added, mostNamed));
    for (const CrewReport& report : update.crews) {
        const QString crew = Wording::crewName(update.before(), report.crew);
        sentences << (report.outOfService                               ? tr("%1 is out of service.")
                      : update.before().crews[report.crew].outOfService ? tr("%1 is back in service.")
                                                                        : tr("%1 is not where the plan had it."))
                         .arg(crew);
    }
    return sentences;
}

QString ResponseWording::activity(const CheckedPlan& plan, int crew, const SiteNames& names)
{
    const Scenario& scenario = plan.partition->scenario();
    const Route& route = plan.routes[crew];
    if (scenario.crews[crew].outOfService)
        return tr("Out of service.");
    const auto job = std::ranges::find_if(route, [](const Step& step) { return step.repair || step.helps != none; });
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
