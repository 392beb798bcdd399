#include "ui/cartography/Timeline.h"

#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

namespace roadmend {

std::vector<Spell> restsOf(const CheckedPlan& plan, int crew)
{
    std::vector<Spell> rests;
    const CrewClock& clock = plan.partition->clockOf(crew);
    const Millis finish = plan.routes[crew].empty() ? 0 : plan.routes[crew].back().leave;
    for (Millis time = plan.partition->scenario().crews[crew].availableFrom; time < finish;
         time = clock.shiftEndAfter(time)) {
        const Millis stops = std::exchange(time, clock.onShiftFrom(time));
        if (time > stops)
            rests.push_back({Spell::Kind::Resting, stops, std::min(time, finish)});
    }
    return rests;
}

std::vector<Spell> spellsOf(const CheckedPlan& plan, int crew)
{
    std::vector<Spell> spells;
    const std::vector<Spell> rests = restsOf(plan, crew);
    auto rest = rests.begin();
    Millis now = plan.partition->scenario().crews[crew].availableFrom;
    const auto goOnUntil = [&](Millis end, Spell::Kind kind, int site = none) {
        while (now < end) {
            const Millis until = rest == rests.end() ? end : std::min(end, rest->begin);
            if (until <= now)
                spells.push_back(*rest++);
            else if (kind == Spell::Kind::Driving && !spells.empty() && spells.back().kind == kind)
                spells.back().end = until;
            else
                spells.push_back({kind, now, until, site});
            now = spells.back().end;
        }
    };
    for (const Step& step : plan.routes[crew]) {
        goOnUntil(step.enter, Spell::Kind::Waiting);
        if (step.repair)
            goOnUntil(step.leave, Spell::Kind::Repairing, plan.partition->siteWithin(step));
        else
            goOnUntil(step.leave, step.helps != none ? Spell::Kind::Helping : Spell::Kind::Driving, step.helps);
    }
    return spells;
}

Timeline::Timeline(const CheckedPlan& plan, const QRectF& frame, double unit, const MapStyle& style,
                   const History& past)
    : m_plan(plan), m_frame(frame), m_unit(unit), m_style(style), m_stints(past.stints), m_names(*plan.partition)
{
    double names = 0;
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew)
        names =
            std::max(names, HaloText(Wording::crewName(plan.partition->scenario(), crew), 11 * unit).size().width());
    const double left = std::min(names + 18 * unit, frame.width() / 4);
    m_axis = {frame.adjusted(left, 22 * unit, -30 * unit, -20 * unit), plan.figures.finish, past.begin};
}

std::vector<Spell> Timeline::spellsIn(int row) const
{
    std::vector<Spell> spells;
    for (int index = 0; const History::Stint& stint : m_stints) {
        if (stint.crew == m_plan.partition->scenario().crews[row].id && stint.begin < stint.end)
            spells.push_back(
                {stint.helped ? Spell::Kind::Helping : Spell::Kind::Repairing, stint.begin, stint.end, index});
        ++index;
    }
    std::ranges::copy(spellsOf(m_plan, row), std::back_inserter(spells));
    return spells;
}

const Site& Timeline::siteOf(const Spell& spell) const
{
    return spell.begin < 0 ? m_stints[spell.site].site : m_plan.partition->scenario().sites[spell.site];
}

QString Timeline::nameOf(const Spell& spell) const
{
    return spell.begin < 0 ? m_names.describe(siteOf(spell)) : m_names.of(spell.site);
}

double Timeline::rowHeight() const
{
    return std::min(m_axis.plot.height() / std::max<double>(1, m_plan.routes.size()), 40 * m_unit);
}

void Timeline::paint(QPainter& painter) const
{
    const Scenario& scenario = m_plan.partition->scenario();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    m_axis.paint(painter, scenario, m_unit, m_style);
    paintKey(painter);
    const double height = rowHeight();
    for (int crew = 0; crew < std::ssize(m_plan.routes); ++crew) {
        const double top = m_axis.plot.top() + crew * height;
        const QRectF label(m_frame.left(), top, m_axis.plot.left() - m_frame.left() - 8 * m_unit, height);
        painter.setFont(mapFont(std::min(11 * m_unit, 0.9 * height)));
        painter.setPen(m_style.text);
        painter.drawText(
            label, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
            QFontMetricsF(painter.font()).elidedText(Wording::crewName(scenario, crew), Qt::ElideRight, label.width()));
        for (const Spell& spell : spellsIn(crew))
            paintSpell(painter,
                       QRectF(QPointF(m_axis.x(spell.begin), top + 0.14 * height),
                              QPointF(m_axis.x(spell.end), top + 0.86 * height)),
                       spell, m_style.crewColour(scenario, crew));
    }
    m_axis.paintNow(painter, m_unit, m_style);
    painter.restore();
}

void Timeline::paintSpell(QPainter& painter, const QRectF& bar, const Spell& spell, const QColor& colour) const
{
    if (spell.kind == Spell::Kind::Driving) {
        painter.fillRect(bar.adjusted(0, 0.3 * bar.height(), 0, -0.3 * bar.height()), withAlpha(colour, 0.5));
    } else if (spell.kind == Spell::Kind::Waiting) {
        painter.setPen(QPen(m_style.faintText, 1.5 * m_unit, Qt::DotLine, Qt::FlatCap));
        painter.drawLine(QLineF(bar.left(), bar.center().y(), bar.right(), bar.center().y()));
    } else if (spell.kind == Spell::Kind::Resting) {
        painter.fillRect(bar, withAlpha(m_style.faintText, 0.13));
    } else if (spell.kind == Spell::Kind::Helping) {
        painter.setPen(QPen(colour, 1.2 * m_unit));
        painter.setBrush(withAlpha(colour, 0.3));
        painter.drawRoundedRect(bar, 2 * m_unit, 2 * m_unit);
    } else {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawRoundedRect(QRectF(bar.topLeft(), QSizeF(std::max(bar.width() - m_unit, m_unit), bar.height())),
                                2 * m_unit, 2 * m_unit);
        if (spell.site == none || bar.height() < 10 * m_unit)
            return;
        for (const QString& candidate : {nameOf(spell), QString::number(siteOf(spell).id)})
            if (const HaloText text(candidate, 10 * m_unit, true); text.size().width() + 4 * m_unit < bar.width())
                return text.paint(painter, bar.center() - QRectF({}, text.size()).center(), inkOn(colour), {});
    }
}

void Timeline::paintKey(QPainter& painter) const
{
    QPointF at(m_axis.plot.left(), m_frame.top() + 5 * m_unit);
    for (const auto& [kind, name] : {std::pair(Spell::Kind::Driving, tr("Driving")),
                                     {Spell::Kind::Repairing, tr("Repairing")},
                                     {Spell::Kind::Waiting, tr("Waiting")},
                                     {Spell::Kind::Helping, tr("Helping")},
                                     {Spell::Kind::Resting, tr("Off shift")}}) {
        const auto rests = [](const CrewFigures& crew) { return crew.resting > 0; };
        if ((kind == Spell::Kind::Helping && m_plan.figures.helps.empty()) ||
            (kind == Spell::Kind::Resting && std::ranges::none_of(m_plan.figures.crews, rests)))
            continue;
        paintSpell(painter, QRectF(at, QSizeF(22, 12) * m_unit), {kind, 0, 0}, m_style.faintText);
        const HaloText text(name, 10.5 * m_unit);
        text.paint(painter, at + QPointF(27 * m_unit, 0), m_style.faintText, {});
        at.rx() += text.size().width() + 44 * m_unit;
    }
}

QString Timeline::describe(QPointF at) const
{
    const int crew = static_cast<int>((at.y() - m_axis.plot.top()) / rowHeight());
    if (!m_axis.plot.contains(at) || crew >= std::ssize(m_plan.routes))
        return {};
    const Scenario& scenario = m_plan.partition->scenario();
    const Millis time = m_axis.timeAt(at.x());
    for (const Spell& spell : spellsIn(crew)) {
        if (time < spell.begin || time > spell.end)
            continue;
        const QString name = Wording::crewName(scenario, crew);
        const QString from = Wording::clock(scenario, spell.begin);
        const QString to = Wording::clock(scenario, spell.end);
        if (spell.begin < 0)
            return tr("%1 is taken to have worked on %2 from %3 to %4").arg(name, nameOf(spell), from, to);
        if (spell.kind == Spell::Kind::Repairing)
            return tr("%1 repairs %2 from %3 to %4").arg(name, nameOf(spell), from, to);
        if (spell.kind == Spell::Kind::Helping)
            return tr("%1 helps at %2 from %3 to %4").arg(name, nameOf(spell), from, to);
        if (spell.kind == Spell::Kind::Resting)
            return tr("%1 is off shift from %2 to %3").arg(name, from, to);
        return (spell.kind == Spell::Kind::Driving ? tr("%1 drives from %2 to %3") : tr("%1 waits from %2 to %3"))
            .arg(name, from, to);
    }
    return {};
}

} // namespace roadmend
