#include "ui/dialogs/response/Checklist.h"

#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"

#include <QRegularExpression>

#include <numeric>

namespace roadmend {
namespace {

using State = SiteReport::State;

enum PositionChoice { AsPlanned, OutOfService, AtBase, FirstNamed };

/// The last time from 0 to `latest` that the clock shows as `text`, with or without its day.
std::optional<Millis> timeShownAs(const QString& text, const Scenario& scenario, Millis latest)
{
    static const QRegularExpression pattern(QStringLiteral(R"(^(.*?)\s*(\d+)[:.](\d\d)$)"));
    const QRegularExpressionMatch match = pattern.match(text.trimmed());
    if (!match.hasMatch() || match.captured(3).toInt() >= 60 || match.captured(2).size() > 5)
        return std::nullopt;
    const Millis typed = match.captured(2).toInt() * oneHour + match.captured(3).toInt() * oneMinute;
    const EventClock& clock = scenario.clock;
    if (!clock.hasStart()) {
        const Millis time = typed - scenario.past.elapsed;
        return time >= 0 && time <= latest ? std::optional(time) : std::nullopt;
    }
    for (Millis day = clock.wallTime(latest) / oneDay; typed < oneDay && day >= clock.wallTime(0) / oneDay; --day) {
        const Millis time = clock.timeAt(day * oneDay + typed);
        if (time >= 0 && time <= latest &&
            Wording::clock(scenario, time).startsWith(match.captured(1), Qt::CaseInsensitive))
            return time;
    }
    return std::nullopt;
}

/// The end at which the plan's crew arrives or, with no repair, the one nearer home.
Point approachTo(const CheckedPlan& plan, int index)
{
    const Site& site = plan.partition->scenario().sites[index];
    const auto [atFrom, atTo] = plan.partition->partsAt(site);
    double share = atFrom <= atTo ? site.from : site.to;
    if (const int repair = plan.figures.repairOfSite[index]; repair != none)
        share = plan.routes[plan.figures.repairs[repair].crew][plan.figures.repairs[repair].step].from;
    return pointOn(plan.partition->network(), site.link, share);
}

} // namespace

Checklist::Checklist(Update update, bool onlyOpenings)
    : m_update(std::move(update)),
      m_onlyOpenings(onlyOpenings),
      m_names(*m_update.held->partition),
      m_rows(m_update.before().sites.size())
{
    const CheckedPlan& plan = *m_update.held;
    std::iota(m_rows.begin(), m_rows.end(), 0);
    std::ranges::stable_sort(m_rows, {}, [&](int site) { return plan.figures.siteOpens[site]; });
    for (const SiteReport& report : m_update.sites)
        m_touched.push_back(report.site);
    for (int index = 0; const Place& place : m_update.before().places) {
        const Spot& spot = plan.partition->placeSpot(index++);
        if (!place.name.empty())
            m_positions.push_back(
                {tr("In %1").arg(QString::fromStdString(place.name)), pointOf(plan.partition->network(), spot)});
    }
    std::ranges::sort(m_positions,
                      [](const Position& a, const Position& b) { return a.name.localeAwareCompare(b.name) < 0; });
    const QStringList siteNames = m_names.all();
    for (const int site : m_rows)
        m_positions.push_back({tr("Before %1").arg(siteNames[site]), approachTo(plan, site)});
    derive();
}

void Checklist::derive()
{
    m_outcome = outcomeOf(m_update);
    emit changed();
}

void Checklist::setTime(Millis time, const std::vector<SiteReport>& assumed)
{
    m_update.time = time;
    const auto isTouched = [this](const SiteReport& report) { return std::ranges::count(m_touched, report.site) > 0; };
    std::erase_if(m_update.sites, std::not_fn(isTouched));
    std::ranges::copy_if(assumed, std::back_inserter(m_update.sites), std::not_fn(isTouched));
    derive();
}

void Checklist::report(const SiteReport& report)
{
    m_touched.push_back(report.site);
    std::erase_if(m_update.sites, [&](const SiteReport& other) { return other.site == report.site; });
    m_update.sites.push_back(report);
    derive();
}

void Checklist::setState(int row, State state)
{
    const Site& site = m_update.before().sites[m_rows[row]];
    report({m_rows[row], state == State::UnderWay && !site.needsCrew() ? State::NotStarted : state});
}

void Checklist::setOpening(int row, const QString& text)
{
    if (m_onlyOpenings && stateIn(row).state != State::Open)
        return emit refused(
            tr("This site was still closed at that update. Correct it in the update that has it open."));
    const std::optional<Millis> time = timeShownAs(text, m_update.before(), m_update.moment());
    if (!time)
        return emit refused(
            tr("“%1” is not a time from %2 to %3. Type it like one of these.")
                .arg(text, Wording::clock(m_update.before(), 0), Wording::clock(m_update.before(), m_update.moment())));
    report({.site = m_rows[row], .state = State::Open, .openedAt = time});
}

void Checklist::setRemaining(int row, Millis time)
{
    const SiteReport& now = stateIn(row);
    const bool isBegun = now.state != State::NotStarted && m_update.before().sites[now.site].needsCrew();
    report({now.site, isBegun ? State::UnderWay : State::NotStarted, time, now.crew});
}

QString Checklist::stateText(int row) const
{
    const Site& site = m_update.before().sites[m_rows[row]];
    if (stateIn(row).state == State::NotStarted && !site.needsCrew())
        return site.access == Access::Destroyed ? Wording::access(site.access) : tr("Still closed");
    return ResponseWording::state(stateIn(row).state);
}

std::vector<Column> Checklist::siteColumns()
{
    const auto crewChoices = [this] {
        QStringList names{tr("None", "no crew")};
        for (int crew = 0; crew < std::ssize(m_update.before().crews); ++crew)
            names << Wording::crewName(m_update.before(), crew);
        return names;
    };
    const auto hasTimeLeft = [this](int row) {
        return stateIn(row).remaining && m_update.before().sites[m_rows[row]].access != Access::Destroyed;
    };
    std::vector<Column> columns{
        {.title = tr("Site"), .value = [this](int row) { return m_names.of(m_rows[row]); }},
        {.title = tr("State"),
         .kind = Column::Kind::Choice,
         .value = [this](int row) { return static_cast<int>(stateIn(row).state); },
         .set = [this](int row, const QVariant& value) { setState(row, static_cast<State>(value.toInt())); },
         .text = [this](int row) { return stateText(row); },
         .choices =
             [] {
                 return QStringList{ResponseWording::state(State::Open), ResponseWording::state(State::UnderWay),
                                    ResponseWording::state(State::NotStarted)};
             }},
        {.title = tr("Open since"),
         .value =
             [this](int row) {
                 return stateIn(row).openedAt ? Wording::clock(m_update.before(), *stateIn(row).openedAt) : QString();
             },
         .set = [this](int row, const QVariant& value) { setOpening(row, value.toString()); }},
        {.title = tr("Time left"),
         .kind = Column::Kind::Duration,
         .value =
             [this, hasTimeLeft](int row) {
                 return hasTimeLeft(row) ? QVariant(static_cast<double>(*stateIn(row).remaining)) : QVariant();
             },
         .set = [this](int row, const QVariant& value) { setRemaining(row, value.toLongLong()); },
         .toolTip = tr("Hours of work, without nights. For water, the time until it has gone.")},
        {.title = tr("Crew at work"),
         .kind = Column::Kind::Choice,
         .value = [this](int row) { return stateIn(row).crew + 1; },
         .set =
             [this](int row, const QVariant& value) {
                 report({m_rows[row], value.toInt() > 0 ? State::UnderWay : State::NotStarted, stateIn(row).remaining,
                         value.toInt() - 1});
             },
         .text =
             [this](int row) {
                 return stateIn(row).crew == none ? QString() : Wording::crewName(m_update.before(), stateIn(row).crew);
             },
         .choices = crewChoices},
        {.title = tr("Known from"),
         .value = [this](int row) { return isReported(m_rows[row]) ? tr("Your report") : tr("The plan"); }}};
    if (m_onlyOpenings)
        columns[1].set = columns[3].set = columns[4].set = nullptr;
    return columns;
}

QStringList Checklist::positionChoices() const
{
    QStringList choices{tr("As planned"), tr("Out of service"), tr("At its base")};
    for (const Position& position : m_positions)
        choices << position.name;
    return choices;
}

int Checklist::positionOf(int crew) const
{
    const auto report = std::ranges::find(m_update.crews, crew, &CrewReport::crew);
    if (m_outcome.scenario.crews[crew].outOfService)
        return OutOfService;
    if (report == m_update.crews.end() || !report->at)
        return report == m_update.crews.end() ? AsPlanned : AtBase;
    const auto nearest =
        std::ranges::min_element(m_positions, {}, [&](const Position& each) { return distance(each.at, *report->at); });
    return nearest == m_positions.end() ? AsPlanned : FirstNamed + static_cast<int>(nearest - m_positions.begin());
}

QString Checklist::plannedPosition(int crew) const
{
    const auto state = std::ranges::find(m_outcome.states, crew, &SiteReport::crew);
    if (state != m_outcome.states.end())
        return tr("At work on %1").arg(m_names.of(state->site));
    const std::optional<Point>& start = m_outcome.scenario.crews[crew].start;
    if (!start)
        return tr("At its base");
    const Place* place = m_names.placeNear(*start);
    return place ? tr("On the road near %1").arg(QString::fromStdString(place->name)) : tr("On the road");
}

void Checklist::setPosition(int crew, int choice)
{
    std::erase_if(m_update.crews, [crew](const CrewReport& report) { return report.crew == crew; });
    const bool wasOut = m_update.before().crews[crew].outOfService;
    if (choice != (wasOut ? OutOfService : AsPlanned))
        m_update.crews.push_back(
            {crew, choice == OutOfService,
             choice >= FirstNamed ? std::optional(m_positions[choice - FirstNamed].at) : std::nullopt});
    derive();
}

std::vector<Column> Checklist::crewColumns()
{
    std::vector<Column> columns{
        {.title = tr("Crew"), .value = [this](int crew) { return Wording::crewName(m_update.before(), crew); }},
        {.title = tr("Where it is"),
         .kind = Column::Kind::Choice,
         .value = [this](int crew) { return positionOf(crew); },
         .set = [this](int crew, const QVariant& value) { setPosition(crew, value.toInt()); },
         .text =
             [this](int crew) {
                 return positionOf(crew) == AsPlanned ? plannedPosition(crew) : positionChoices()[positionOf(crew)];
             },
         .choices = [this] { return positionChoices(); }}};
    if (m_onlyOpenings)
        columns[1].set = nullptr;
    return columns;
}

QStringList Checklist::corrections() const
{
    QStringList sentences;
    for (const Correction& correction : m_outcome.corrections)
        sentences << ResponseWording::correction(correction, m_update.before(), m_names);
    return sentences;
}

} // namespace roadmend
