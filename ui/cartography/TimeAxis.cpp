#include "ui/cartography/TimeAxis.h"

#include "ui/cartography/Furniture.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QCoreApplication>
#include <QPainter>

namespace roadmend {

double TimeAxis::x(Millis time) const
{
    return plot.left() +
           plot.width() * static_cast<double>(time - begin) / static_cast<double>(std::max<Millis>(end - begin, 1));
}

Millis TimeAxis::timeAt(double x) const
{
    return begin + std::llround(std::clamp((x - plot.left()) / std::max(plot.width(), 1.0), 0.0, 1.0) *
                                static_cast<double>(end - begin));
}

void TimeAxis::paint(QPainter& painter, const Scenario& scenario, double unit, const MapStyle& style) const
{
    const double leastMinutes = toHours(end - begin) * 60 * 76 * unit / std::max(plot.width(), 1.0);
    constexpr std::array<Millis, 12> roundMinutes{1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440};
    const auto round = std::ranges::lower_bound(roundMinutes, std::llround(std::ceil(leastMinutes)));
    const Millis step =
        oneMinute *
        (round != roundMinutes.end() ? *round : 1440 * std::llround(roundStepBelow(2.5 * leastMinutes / 1440)));
    // Ticks fall on round clock times, wherever in the hour the event starts.
    const EventClock& clock = scenario.clock;
    const Millis start = clock.hasStart() ? clock.wallTime(begin) : scenario.past.elapsed + begin;
    for (Millis wall = start + (step - start % step) % step;; wall += step) {
        const Millis time = clock.hasStart() ? clock.timeAt(wall) : wall - scenario.past.elapsed;
        if (time > end)
            break;
        painter.setPen(QPen(style.grid, unit));
        painter.drawLine(QLineF(x(time), plot.top(), x(time), plot.bottom() + 3 * unit));
        const HaloText label(Wording::clock(scenario, time), 10.5 * unit);
        if (begin == 0 || std::abs(x(time) - x(0)) > label.size().width() / 2 + 18 * unit)
            label.paint(painter, {x(time) - label.size().width() / 2, plot.bottom() + 4 * unit}, style.faintText, {});
    }
}

void TimeAxis::paintNow(QPainter& painter, double unit, const MapStyle& style) const
{
    if (begin == 0)
        return;
    painter.fillRect(QRectF(plot.topLeft(), QPointF(x(0), plot.bottom())), withAlpha(style.faintText, 0.08));
    painter.setPen(QPen(style.text, 1.2 * unit));
    painter.drawLine(QLineF(x(0), plot.top(), x(0), plot.bottom() + 3 * unit));
    const HaloText label(QCoreApplication::translate("TimeAxis", "now"), 10.5 * unit, true);
    label.paint(painter, {x(0) - label.size().width() / 2, plot.bottom() + 4 * unit}, style.text, {});
}

} // namespace roadmend
