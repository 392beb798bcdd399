#include "ui/cartography/Furniture.h"

#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

namespace roadmend {

double roundStepBelow(double limit)
{
    const double power = std::pow(10, std::floor(std::log10(limit)));
    return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

double paintScaleBar(QPainter& painter, QPointF bottomLeft, double maxDots, double groundMetresPerDot, double unit,
                     const MapStyle& style)
{
    const double metres = roundStepBelow(maxDots * groundMetresPerDot);
    const QRectF bar(bottomLeft - QPointF(0, 4 * unit), QSizeF(metres / groundMetresPerDot, 4 * unit));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(style.text, 0.8 * unit, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(style.halo);
    painter.drawRect(bar);
    painter.fillRect(bar.adjusted(0, 0, -bar.width() / 2, 0), style.text);
    const HaloText zero(Wording::number(0), 10.5 * unit);
    const HaloText length(Wording::length(metres), 10.5 * unit);
    zero.paint(painter, bar.topLeft() - QPointF(0, 16 * unit), style.text, style.halo);
    length.paint(painter, bar.topRight() - QPointF(length.size().width(), 16 * unit), style.text, style.halo);
    painter.restore();
    return metres;
}

void paintNorthArrow(QPainter& painter, QPointF centre, double degrees, double unit, const MapStyle& style)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.rotate(degrees);
    painter.setPen(QPen(style.text, 0.8 * unit, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    for (const double side : {-6, 6}) {
        painter.setBrush(side < 0 ? style.text : style.halo);
        painter.drawPolygon(QPolygonF({QPointF(0, -5) * unit, QPointF(side, 18) * unit, QPointF(0, 13) * unit}));
    }
    const HaloText letter(QCoreApplication::translate("Furniture", "N", "north"), 11 * unit, true);
    letter.paint(painter, {-letter.size().width() / 2, -19 * unit}, style.text, style.halo);
    painter.restore();
}

} // namespace roadmend
