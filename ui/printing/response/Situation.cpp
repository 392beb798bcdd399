#include "ui/printing/response/Situation.h"

#include "core/exporting/SiteNames.h"
#include "ui/cartography/LogWording.h"
#include "ui/cartography/PartNames.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"

namespace roadmend {
namespace {

QString cutOffIn(const Partition& partition, bool countsPeople)
{
    return countsPeople ? Wording::people(partition.peopleCutOff())
                        : Situation::tr("%n part(s)", nullptr,
                                        partition.partCount(Reach::CutOff) + partition.partCount(Reach::OutOfReach));
}

std::vector<Situation::Village> villagesOf(const CheckedPlan& plan, const Confidence& confidence)
{
    const Partition& partition = *plan.partition;
    const Scenario& scenario = partition.scenario();
    const PartNames names(partition);
    std::vector<Situation::Village> villages;
    const auto add = [&](PartId part, const std::string& name, double people) {
        const Reach reach = partition.parts()[part].reach;
        if (reach != Reach::CutOff && reach != Reach::OutOfReach)
            return;
        QStringList times{reach == Reach::CutOff ? Situation::tr("Not planned") : Situation::tr("Out of reach")};
        if (const Reconnection& joined = plan.figures.reconnections[part]; joined.happens())
            times = {Wording::clock(scenario, joined.at), Wording::clock(scenario, confidence.parts[part].likely),
                     Wording::clock(scenario, confidence.parts[part].fourInFive)};
        villages.push_back({name.empty() ? names.of(part) : QString::fromStdString(name), people, times});
    };
    for (int index = 0; const Place& place : scenario.places)
        add(partition.partOfPlace(index++), place.name, place.people);
    for (PartId part = 0; scenario.places.empty() && part < std::ssize(partition.parts()); ++part)
        add(part, {}, 0);
    std::ranges::stable_sort(villages, std::greater(), &Situation::Village::people);
    return villages;
}

} // namespace

Situation::Situation(const Response& response, const CheckedPlan& plan, const SiteCatalogue& catalogue,
                     const Task& task)
    : state(response.state()),
      confidence(assessConfidence(plan, catalogue, 1, task)),
      title(tr("Situation at %1").arg(Wording::clock(plan.partition->scenario(), 0))),
      villages(villagesOf(plan, confidence))
{
    const Partition& partition = *plan.partition;
    const Scenario& scenario = partition.scenario();
    const bool countsPeople = std::ranges::any_of(scenario.places, [](const Place& place) { return place.people > 0; });
    headline = tr("Cut off now: %1.").arg(cutOffIn(partition, countsPeople));
    const EventLog& log = response.log();
    if (const std::vector<Millis> updates = log.updates(); response.present() > 0) {
        const Millis last = updates.size() > 1 ? updates[updates.size() - 2] : 0;
        const Partition before(response.network(),
                               stateAt(log, last).scenarioAt(last, partition.network(), startOf(scenario)));
        if (!before.scenario().crews.empty())
            headline += ' ' + tr("At the last report, %1: %2.")
                                  .arg(Wording::clock(before.scenario(), 0), cutOffIn(before, countsPeople));
        const LogWording words(log, partition);
        changes.emplace();
        if (const int orders = log.ordersBefore(response.present()); orders != none) {
            const Promise ordered(log, orders, response.network(), startOf(scenario));
            outlook << ResponseWording::slip(ordered, plan);
            if (slipOf(ordered, plan))
                *changes << words.dateMoves(dateMovesOf(response, orders, plan, {task.stop}));
            *changes << words.news(before, 8) << ResponseWording::waits(ordered, plan)
                     << ResponseWording::changeLines(*log[orders].as<Orders>(), plan);
        } else {
            *changes << words.news(before, 8);
        }
    }
    if (outlook.join(QString()).isEmpty())
        outlook = {Wording::achievement(plan) + '.'};
    outlook << ResponseWording::confidence(scenario, confidence)
            << tr("Sites closed: %1, with work under way at %2. Reopened so far: %3.")
                   .arg(scenario.sites.size())
                   .arg(std::ranges::count(scenario.sites, true, &Site::underWay))
                   .arg(state.reopened().size())
            << ResponseWording::unconfirmed(state);
    if (plan.eventPersonHours() > 0)
        outlook << tr("Person-hours cut off: %1 so far, and %2 in all as planned.")
                       .arg(Wording::number(scenario.past.personHours), Wording::number(plan.eventPersonHours()));
    outlook << ResponseWording::overdue(state, partition) << Wording::caveats(plan);
    outlook.removeAll(QString());
    const SiteNames names(partition);
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        activities << ResponseWording::activity(plan, crew, names);
}

} // namespace roadmend
