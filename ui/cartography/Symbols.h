#pragma once

#include "ui/cartography/MapStyle.h"

#include <QRectF>

class QPainter;

namespace roadmend {

// Each symbol is centred on `at`, and its `radius` is in dots.

/// A warning triangle for bypassable, a no-entry sign for impassable and a cross for destroyed.
void paintSiteSign(QPainter& painter, QPointF at, double radius, Access access, const MapStyle& style);
/// A picture of the kind, on the shape and colour of the access. Other kinds than the standard ones get the plain sign.
void paintKindSign(QPainter& painter, QPointF at, double radius, const std::string& kind, Access access,
                   const MapStyle& style);
bool hasOwnSign(const std::string& kind);
void paintGatewaySign(QPainter& painter, QPointF at, double radius, const MapStyle& style);
/// A clock on a place that is first or has a deadline.
void paintDueSign(QPainter& painter, QPointF at, double radius, const MapStyle& style);
/// A repair's number, on a shape that differs between crews.
void paintRepairBadge(QPainter& painter, QPointF at, double radius, int crew, const QString& text, const QColor& colour,
                      const MapStyle& style);
void paintBaseSign(QPainter& painter, QPointF at, double radius, const MapStyle& style);
void paintPlaceDot(QPainter& painter, QPointF at, double radius, const MapStyle& style);
/// A lorry, for a crew on its way.
void paintCrewSign(QPainter& painter, QPointF at, double radius, const QColor& colour, const MapStyle& style);
/// `direction` has length 1.
void paintArrowHead(QPainter& painter, QPointF at, QPointF direction, double radius, const QColor& colour,
                    const QColor& halo);

/// One line of text that stays readable on any ground.
class HaloText {
public:
    HaloText(const QString& text, double dots, bool bold = false);

    QSizeF size() const { return m_size; }
    void paint(QPainter& painter, QPointF topLeft, const QColor& colour, const QColor& halo) const;

private:
    void paintDirectly(QPainter& painter, QPointF topLeft, const QColor& colour, const QColor& halo) const;

    QString m_text;
    QFont m_font;
    QString m_key;
    QSizeF m_size;
};

inline QRectF squareAround(QPointF centre, double radius)
{
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

} // namespace roadmend
