#include "ui/dialogs/response/Checklist.h"

#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

using State = SiteReport::State;

enum PositionChoice { AsOrdered, OutOfService, AtBase, FirstNamed };

/// The last time from the event's start to `latest` that the clock shows as `text`, with or without its day.
std::optional<Millis> timeShownAs(const QString& text, const Scenario& scenario, Millis latest)
{
    static const QRegularExpression pattern(QStringLiteral(R"(^(.*?)\s*(\d+)[:.](\d\d)$)"));
    const QRegularExpressionMatch match = pattern.match(text.trimmed());
    if (!match.hasMatch() || match.captured(3).toInt() >= 60 || match.captured(2).size() > 5)
        return std::nullopt;
    const Millis typed = match.captured(2).toInt() * oneHour + match.captured(3).toInt() * oneMinute;
    const EventClock clock = startOf(scenario);
    if (!clock.hasStart())
        return typed <= latest ? std::optional(typed) : std::nullopt;
    for (Millis day = clock.wallTime(latest) / oneDay; typed < oneDay && day >= clock.wallTime(0) / oneDay; --day) {
        const Millis time = clock.timeAt(day * oneDay + typed);
        if (time >= 0 && time <= latest &&
            Wording::clock(scenario, time - scenario.past.elapsed).startsWith(match.captured(1), Qt::CaseInsensitive))
            return time;
    }
    return std::nullopt;
}

} // namespace

Checklist::Checklist(const Response& response, Millis time, bool isCorrection)
    : m_before(isCorrection ? response.until(time) : response),
      m_corrected(isCorrection ? std::optional(time) : std::nullopt),
      m_update(isCorrection ? response.updateAt(time) : Update{time}),
      m_outcome(m_before),
      m_partition(response.network(), m_before.scenario()),
      m_names(m_partition),
      m_spots(m_partition)
{
    listSites();
    derive(m_update);
}

/// In the order in which they are to open, and then those whose earlier opening nobody has confirmed.
void Checklist::listSites()
{
    const std::vector<Millis> updates = m_before.log().updates();
    const Millis since = !m_corrected ? m_before.present() : updates.size() > 1 ? updates[updates.size() - 2] : 0;
    std::map<int, Millis> ordered;
    if (const int orders = m_before.log().ordersBefore(m_corrected.value_or(never)); orders != none)
        for (const CrewOrders& crew : m_before.log()[orders].as<Orders>()->crews)
            for (const Assignment& job : crew.jobs)
                ordered[job.site] = std::max(ordered[job.site], job.end);
    std::multimap<Millis, int> rows;
    for (const auto& [id, state] : m_before.state().sites()) {
        const bool isReported = std::ranges::count(m_update.sites, id, &SiteReport::site) > 0;
        if (state.site.link != none && (state.openedAt.value_or(never) > since || isReported))
            rows.emplace(ordered.contains(id)                  ? ordered[id]
                         : state.site.access == Access::Clears ? state.site.readyAt
                                                               : never,
                         id);
        else if (state.openedAt && state.certainty == Certainty::Assumed)
            rows.emplace(never + 1, id);
    }
    for (const auto& [time, id] : rows)
        m_rows.push_back(id);
}

std::function<void(Response&)> Checklist::deed() const
{
    return [update = m_update, corrected = m_corrected, unissued = m_unissued](Response& response) {
        if (unissued)
            response.issue(*unissued);
        corrected ? response.correct(*corrected, update) : response.report(update);
    };
}

void Checklist::derive(const Update& update)
{
    const Update before = std::exchange(m_update, update);
    try {
        Response outcome = m_before;
        deed()(outcome);
        m_outcome = std::move(outcome);
        emit changed();
    } catch (const BrokenLog& broken) {
        m_update = before;
        emit refused(ResponseWording::refusal(broken));
    }
}

void Checklist::setTime(Millis time)
{
    Update update{time, m_update.sites, m_update.crews};
    for (SiteReport& report : update.sites)
        report.openedAt = report.openedAt > time ? time : report.openedAt;
    derive(update);
}

void Checklist::setUnissuedPlan(std::shared_ptr<const CheckedPlan> plan)
{
    m_unissued = std::move(plan);
    derive(m_update);
}

QString Checklist::clock(Millis time) const
{
    return Wording::clock(scenario(), time - scenario().past.elapsed);
}

SiteReport Checklist::stateIn(int row) const
{
    return m_outcome.state().asReport(m_rows[row], m_update.time);
}

void Checklist::report(int row, std::optional<SiteReport> report)
{
    Update update = m_update;
    std::erase_if(update.sites, [&](const SiteReport& other) { return other.site == m_rows[row]; });
    if (report)
        update.sites.push_back(*report);
    derive(update);
}

void Checklist::report(int row, std::optional<CrewReport> report)
{
    Update update = m_update;
    std::erase_if(update.crews, [&](const CrewReport& other) { return other.crew == scenario().crews[row].id; });
    if (report)
        update.crews.push_back(*report);
    derive(update);
}

void Checklist::setOpening(int row, const QString& text)
{
    if (const std::optional<Millis> time = timeShownAs(text, scenario(), m_update.time))
        return report(row, SiteReport{.site = m_rows[row], .state = State::Open, .openedAt = time});
    emit refused(
        tr("“%1” is not a time from %2 to %3. Type it like one of these.").arg(text, clock(0), clock(m_update.time)));
}

void Checklist::setRemaining(int row, Millis time)
{
    const SiteReport now = stateIn(row);
    report(row, SiteReport{now.site, now.state == State::Open ? State::UnderWay : now.state, time, now.crew});
}

QString Checklist::stateText(int row) const
{
    const SiteState& state = siteIn(row);
    if (state.openedAt)
        return state.certainty == Certainty::Assumed ? tr("Assumed open") : ResponseWording::state(State::Open);
    if (!state.site.needsCrew())
        return state.site.access == Access::Destroyed ? Wording::access(Access::Destroyed) : tr("Still closed");
    if (stateIn(row).state == State::Stopped && std::ranges::count(helpInHand(), state.site.id, &Worked::site) > 0)
        return tr("Helper at work");
    return ResponseWording::state(stateIn(row).state);
}

std::vector<Column> Checklist::siteColumns()
{
    const auto crewOf = [this](int row) { return indexOfId(scenario().crews, stateIn(row).crew); };
    const auto isReported = [this](int row) {
        return std::ranges::count(m_update.sites, m_rows[row], &SiteReport::site) > 0;
    };
    return {
        {.title = tr("Site"),
         .value = [this](int row) { return m_rows[row]; },
         .text = [this](int row) { return m_names.describe(siteIn(row).site); }},
        {.title = tr("State"),
         .kind = Column::Kind::Choice,
         .value = [this](int row) { return static_cast<int>(stateIn(row).state); },
         .set =
             [this](int row, const QVariant& value) {
                 report(row, SiteReport{m_rows[row], static_cast<State>(value.toInt())});
             },
         .text = [this](int row) { return stateText(row); },
         .choices = ResponseWording::states},
        {.title = tr("Open since"),
         .value = [this](int row) { return siteIn(row).openedAt ? clock(*siteIn(row).openedAt) : QString(); },
         .set = [this](int row, const QVariant& value) { setOpening(row, value.toString()); }},
        {.title = tr("Time left"),
         .kind = Column::Kind::Duration,
         .value =
             [this](int row) {
                 return stateIn(row).remaining ? QVariant(static_cast<double>(*stateIn(row).remaining)) : QVariant();
             },
         .set = [this](int row, const QVariant& value) { setRemaining(row, value.toLongLong()); },
         .toolTip = tr("Hours of work, without nights. For water, the time until it has gone.")},
        {.title = tr("Crew at work"),
         .kind = Column::Kind::Choice,
         .value = [crewOf](int row) { return crewOf(row) + 1; },
         .set =
             [this](int row, const QVariant& value) {
                 const int crew = value.toInt() - 1;
                 report(row, crew == none ? SiteReport{m_rows[row], State::Stopped}
                                          : SiteReport{m_rows[row], State::UnderWay, stateIn(row).remaining,
                                                       scenario().crews[crew].id});
             },
         .text = [this, crewOf](
                     int row) { return crewOf(row) == none ? QString() : Wording::crewName(scenario(), crewOf(row)); },
         .choices = [this] { return QStringList(tr("None", "no crew")) + ResponseWording::crewNames(scenario()); }},
        {.title = tr("Known from"),
         .kind = Column::Kind::Choice,
         .value = [isReported](int row) { return isReported(row) ? 1 : 0; },
         .set =
             [this](int row, const QVariant& value) {
                 SiteReport confirmed = stateIn(row);
                 confirmed.openedAt.reset();
                 report(row, value.toInt() == 1 ? std::optional(confirmed) : std::nullopt);
             },
         .choices = [] { return QStringList{tr("Assumed"), tr("A report")}; },
         .toolTip = tr("Choose “A report” to confirm a row as it stands.")}};
}

int Checklist::positionOf(int row) const
{
    const auto report = std::ranges::find(m_update.crews, scenario().crews[row].id, &CrewReport::crew);
    if (report == m_update.crews.end())
        return crewIn(row).crew.outOfService ? OutOfService : AsOrdered;
    if (report->outOfService)
        return OutOfService;
    return report->at && !m_spots.points.empty() ? FirstNamed + m_spots.indexOf(*report->at) : AtBase;
}

std::vector<Worked> Checklist::helpInHand() const
{
    const EventLog& log = m_outcome.log();
    std::vector<Worked> help;
    for (auto index = log.standing().rbegin(); index != log.standing().rend() && log[*index].at >= m_update.time;
         ++index)
        if (const auto* worked = log[*index].as<Worked>(); worked && worked->helped && log[*index].at == m_update.time)
            help.push_back(*worked);
    return help;
}

QString Checklist::assumedPosition(int row) const
{
    const CrewState& state = crewIn(row);
    if (const auto site = m_outcome.state().sites().find(state.site); site != m_outcome.state().sites().end())
        return tr("At work on %1").arg(m_names.describe(site->second.site));
    for (const Worked& help : helpInHand())
        if (help.crew == state.crew.id)
            return tr("Helping at %1").arg(m_names.describe(m_outcome.state().sites().at(help.site).site));
    const Place* place = state.crew.start ? m_names.placeNear(*state.crew.start) : nullptr;
    const QString where = !state.crew.start ? tr("At its base")
                          : place           ? tr("On the road near %1").arg(QString::fromStdString(place->name))
                                            : tr("On the road");
    const CrewOrders* orders = m_outcome.state().orders() ? m_outcome.state().orders()->of(state.crew.id) : nullptr;
    const auto isOver = [this](const Assignment& job) { return job.end <= m_update.time; };
    const bool waits = !orders || orders->jobs.empty() ||
                       (orders->onPaper < std::ssize(orders->jobs) &&
                        std::ranges::all_of(std::span(orders->jobs).first(orders->onPaper), isOver));
    return waits ? tr("%1, with no orders").arg(where) : where;
}

void Checklist::setPosition(int row, int choice)
{
    const CrewReport said{scenario().crews[row].id, choice == OutOfService,
                          choice >= FirstNamed ? std::optional(m_spots.points[choice - FirstNamed]) : std::nullopt};
    report(row, choice == AsOrdered ? std::nullopt : std::optional(said));
}

std::vector<Column> Checklist::crewColumns()
{
    const QStringList choices = QStringList{tr("As ordered"), tr("Out of service"), tr("At its base")} + m_spots.names;
    const auto backIn = [this](int row) {
        const auto report = std::ranges::find(m_update.crews, scenario().crews[row].id, &CrewReport::crew);
        return report == m_update.crews.end() || !report->until ? QVariant()
                                                                : static_cast<double>(*report->until - m_update.time);
    };
    return {{.title = tr("Crew"), .value = [this](int row) { return Wording::crewName(scenario(), row); }},
            {.title = tr("Where it is"),
             .kind = Column::Kind::Choice,
             .value = [this](int row) { return positionOf(row); },
             .set = [this](int row, const QVariant& value) { setPosition(row, value.toInt()); },
             .text =
                 [this, choices](int row) {
                     return positionOf(row) == AsOrdered ? assumedPosition(row) : choices[positionOf(row)];
                 },
             .choices = [choices] { return QStringList(choices); }},
            {.title = tr("Back in service in"),
             .kind = Column::Kind::Duration,
             .value = backIn,
             .set = [this](int row, const QVariant& value) {
                 report(row, CrewReport{scenario().crews[row].id, true, {}, m_update.time + value.toLongLong()});
             }}};
}

QStringList Checklist::corrections() const
{
    QStringList sentences;
    for (const Correction& correction : m_outcome.corrections())
        if (correction.at == m_update.time)
            sentences << ResponseWording::correction(correction, m_outcome.state(), m_names);
    return sentences;
}

} // namespace roadmend
