#include "ui/cartography/LogWording.h"

#include "core/event/Fields.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"

namespace roadmend {

LogWording::LogWording(const EventLog& log, const Partition& now) : m_log(log), m_now(now), m_names(now)
{
    for (const int index : log.standing()) {
        const Fact& fact = log[index];
        if (fact.source == Source::Assumed && !fact.as<SiteReport>()) {
            m_state.apply(fact);
            continue;
        }
        const auto known = m_state.sites().find(fact.site());
        const std::optional before = known == m_state.sites().end() ? std::nullopt : std::optional(known->second);
        m_state.apply(fact);
        if (const auto* crew = fact.as<Described<Crew>>())
            m_crewNames[fact.crew()] = QString::fromStdString(crew->thing.name);
        // A fact that has outlasted the report of its site says nothing.
        if (fact.site() != none && !before && !m_state.sites().contains(fact.site()))
            continue;
        const QString text =
            std::visit([&](const auto& what) { return words(what, fact, before ? &*before : nullptr); }, fact.what);
        if (!text.isEmpty())
            m_entries.push_back({index, text});
    }
}

QString LogWording::clock(Millis time) const
{
    return Wording::clock(m_now.scenario(), time - m_now.scenario().past.elapsed);
}

QString LogWording::siteName(int id) const
{
    return m_names.describe(m_state.sites().at(id).site);
}

QString LogWording::crewName(int id) const
{
    const auto found = m_crewNames.find(id);
    return found == m_crewNames.end() || found->second.isEmpty() ? Wording::tr("Crew %1").arg(id) : found->second;
}

QString LogWording::workLeft(const SiteState& before, const SiteState& after) const
{
    const Site& was = before.site;
    const Site& is = after.site;
    if (is.access != was.access)
        return tr("It is now: %1.").arg(Wording::access(is.access));
    if (is.readyAt != was.readyAt && is.readyAt > 0)
        return (is.needsCrew() ? tr("Work can begin at %1.") : tr("It is now expected to clear at %1."))
            .arg(clock(is.readyAt));
    if (std::abs(is.repairTime - was.repairTime) < oneMinute)
        return {};
    if (was.repairTime == 0 && before.workDone > 0)
        return tr("Its time is used up, yet %1 of work are left.").arg(Wording::duration(is.repairTime));
    return (is.repairTime > was.repairTime ? tr("The estimate of the work left rose from %1 to %2.")
                                           : tr("The estimate of the work left fell from %1 to %2."))
        .arg(Wording::duration(was.repairTime), Wording::duration(is.repairTime));
}

QString LogWording::words(const Described<Site>& site, const Fact& fact, const SiteState* before) const
{
    const QString name = siteName(fact.site());
    if (site.fields.empty())
        return (before ? tr("Closed again: %1.") : tr("New damage: %1.")).arg(name);
    const QString change = workLeft(*before, m_state.sites().at(fact.site()));
    return change.isEmpty() ? tr("%1 was edited.").arg(name) : name + QStringLiteral(": ") + change;
}

QString LogWording::words(const SiteReport& report, const Fact& fact, const SiteState* before) const
{
    const QString name = siteName(report.site);
    const SiteState& after = m_state.sites().at(report.site);
    if (fact.source == Source::Assumed)
        return tr("%1 is assumed to have opened.").arg(name);
    if (report.state == SiteReport::State::Open)
        return report.openedAt ? tr("%1 opened at %2.").arg(name, clock(fact.at)) : tr("%1 is open.").arg(name);
    const QString state = before->openedAt         ? tr("Closed again")
                          : after.site.needsCrew() ? ResponseWording::state(report.state)
                                                   : tr("Still closed");
    return QStringLiteral("%1: %2. %3")
        .arg(name, state, before->openedAt ? QString() : workLeft(*before, after))
        .trimmed();
}

QString LogWording::words(const Described<Crew>& crew, const Fact& fact, const SiteState* /*before*/) const
{
    return (crew.fields.empty() ? tr("%1 joins.") : tr("%1 was edited.")).arg(crewName(fact.crew()));
}

QString LogWording::words(const CrewReport& report, const Fact& /*fact*/, const SiteState* /*before*/) const
{
    const QString name = crewName(report.crew);
    if (report.outOfService)
        return report.until ? tr("%1 is out of service until %2.").arg(name, clock(*report.until))
                            : tr("%1 is out of service.").arg(name);
    const Place* place = report.at ? m_names.placeNear(*report.at) : nullptr;
    return place ? tr("%1 is ready near %2.").arg(name, QString::fromStdString(place->name))
                 : (report.at ? tr("%1 is ready on the road.") : tr("%1 is ready at its base.")).arg(name);
}

QString LogWording::words(const Removed& removed, const Fact& /*fact*/, const SiteState* before) const
{
    if (before)
        return tr("%1 was removed.").arg(m_names.describe(before->site));
    return removed.crew != none ? tr("%1 was removed.").arg(crewName(removed.crew)) : tr("A place was removed.");
}

QString LogWording::words(const Orders& orders, const Fact& fact, const SiteState* /*before*/) const
{
    QStringList crews;
    for (const CrewOrders& crew : orders.crews)
        if (crew.revision > 0 && crew.issuedAt == fact.at)
            crews << crewName(crew.crew);
    return crews.isEmpty() ? tr("The times of a new plan count as ordered.")
                           : tr("Orders were issued: %1.").arg(ResponseWording::shortList(crews, 8));
}

QString LogWording::words(const Described<Place>& place, const Fact& fact, const SiteState* /*before*/) const
{
    if (place.fields.empty() && fact.at == 0)
        return {};
    return (place.fields.empty() ? tr("New place: %1.") : tr("%1 was edited."))
        .arg(QString::fromStdString(place.thing.name));
}

QString LogWording::otherWords(const Fact& fact)
{
    if (fact.as<Updated>())
        return tr("Update");
    if (fact.as<Briefed>())
        return tr("A situation report was made.");
    const auto* setting = fact.as<Described<Scenario>>();
    const bool bearsOnPlans = setting && (hasField(setting->fields, "goal") || hasField(setting->fields, "gateways"));
    return bearsOnPlans && fact.at > 0 ? tr("The aim, the budget or the gateways were changed.") : QString();
}

QString LogWording::textOf(int fact) const
{
    const auto entry = std::ranges::find(m_entries, fact, &Entry::fact);
    return entry == m_entries.end() ? QString() : entry->text;
}

QStringList LogWording::news(const Partition& before, int mostNamed) const
{
    const Millis since = before.scenario().past.elapsed;
    std::vector<PartId> joined;
    for (PartId id = 0; const Part& part : before.parts()) {
        if (part.reach == Reach::CutOff && part.mainPlace != none &&
            m_now.parts()[m_now.partAt(before.placeSpot(part.mainPlace))].reach == Reach::Home)
            joined.push_back(id);
        ++id;
    }
    std::array<QStringList, 3> opened;
    for (const SiteState* open : m_state.reopened())
        if (*open->openedAt > since)
            opened[static_cast<int>(open->certainty)]
                << QStringLiteral("%1 (%2)").arg(m_names.describe(open->site), clock(*open->openedAt));
    QStringList added;
    QStringList sentences;
    for (const auto& [index, text] : m_entries) {
        const Fact& fact = m_log[index];
        const auto* report = fact.as<SiteReport>();
        const auto* site = fact.as<Described<Site>>();
        if (fact.update <= since || (fact.site() != none && !m_state.sites().contains(fact.site())))
            continue;
        if (site && site->fields.empty())
            added << siteName(fact.site());
        else if (report ? report->state != SiteReport::State::Open || fact.at <= since
                        : fact.site() != none || fact.crew() != none)
            sentences << text;
    }
    QStringList behind;
    if (const int orders = m_log.ordersBefore(m_log.present()); orders != none)
        for (const CrewOrders& crew : m_log[orders].as<Orders>()->crews)
            for (const Assignment& job : crew.jobs)
                if (const int site = indexOfId(m_now.scenario().sites, job.site);
                    site != none && job.kind == Assignment::Kind::Repair && job.end <= m_log.present())
                    behind << m_names.of(site);
    const auto list = [&](const QString& pattern, const QStringList& items) {
        if (!items.isEmpty())
            sentences.prepend(pattern.arg(ResponseWording::shortList(items, mostNamed)));
    };
    list(tr("New damage: %1."), added);
    list(tr("Not open as planned: %1."), behind);
    list(tr("Assumed open, not confirmed: %1."), opened[2]);
    list(tr("Reopened, at a time that is assumed: %1."), opened[1]);
    list(tr("Reopened: %1."), opened[0]);
    if (!joined.empty())
        sentences.prepend(
            (opened[2].isEmpty() ? tr("Reconnected: %1.") : tr("Reconnected, if what is assumed is true: %1."))
                .arg(Wording::partList(before, joined, mostNamed)));
    return sentences;
}

QStringList LogWording::dateMoves(const DateMoves& moves) const
{
    QStringList sentences;
    const auto add = [&sentences](Millis by, const QString& cause) {
        if (std::abs(by) >= oneMinute)
            sentences << (by > 0 ? tr("The date is %1 later: %2") : tr("The date is %1 sooner: %2"))
                             .arg(Wording::duration(std::abs(by)), cause);
    };
    add(moves.otherwise, tr("Crews stood with no orders, or what was known before has changed."));
    for (const auto& [fact, by] : moves.byFact)
        add(by, textOf(fact));
    QStringList causes;
    for (const int fact : moves.replanned)
        if (const QString text = textOf(fact); !text.isEmpty())
            causes << text.chopped(1);
    add(moves.byNewPlan,
        causes.isEmpty()
            ? tr("The crews are planned anew.")
            : tr("The crews are planned anew, after this: %1.").arg(ResponseWording::shortList(causes, 4)));
    return sentences;
}

} // namespace roadmend
