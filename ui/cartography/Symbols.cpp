#include "ui/cartography/Symbols.h"

#include <QCache>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <map>

namespace roadmend {
namespace {

void drawShape(QPainter& painter, QPointF at, double radius, std::initializer_list<QPointF> corners)
{
    QPolygonF polygon;
    for (const QPointF corner : corners)
        polygon << at + corner * radius;
    painter.drawPolygon(polygon);
}

void useFill(QPainter& painter, const QColor& fill, const QColor& edge = {}, double edgeWidth = 0)
{
    painter.setBrush(fill);
    painter.setPen(edge.isValid() ? QPen(edge, edgeWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin) : Qt::NoPen);
}

/// Calls `draw`, which paints inside `area`. On a screen, where the same symbols recur in every frame, its picture
/// is kept under `key` and stamped instead.
template <typename Draw>
void stamp(QPainter& painter, const QRectF& area, const QString& key, Draw draw)
{
    if (painter.paintEngine()->type() != QPaintEngine::Raster || painter.worldTransform().isScaling())
        return draw(painter);
    constexpr int cacheBytes = 24 << 20;
    thread_local QCache<QString, QImage> pictures(cacheBytes);
    const double ratio = painter.device()->devicePixelRatioF();
    const QString fullKey = key + QLatin1Char('@') + QString::number(qRound(ratio * area.height() * 16));
    QImage picture;
    if (const QImage* known = pictures.object(fullKey)) {
        picture = *known;
    } else {
        picture = QImage((area.size() * ratio).toSize() + QSize(1, 1), QImage::Format_ARGB32_Premultiplied);
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::transparent);
        QPainter inner(&picture);
        inner.setRenderHint(QPainter::Antialiasing);
        inner.translate(-area.topLeft());
        draw(inner);
        inner.end();
        pictures.insert(fullKey, new QImage(picture), picture.sizeInBytes());
    }
    painter.drawImage(QPointF((area.topLeft() * ratio).toPoint()) / ratio, picture);
}

/// Strokes within a circle of radius 1, by kind.
const std::map<std::string, QList<QList<QPointF>>>& kindPictures()
{
    static const std::map<std::string, QList<QList<QPointF>>> pictures{
        {"trees", {{{0, 0.25}, {-0.45, 0.25}, {0, -0.6}, {0.45, 0.25}, {0, 0.25}, {0, 0.62}}}},
        {"mud", {{{-0.6, 0.35}, {-0.35, -0.05}, {0, -0.22}, {0.35, -0.05}, {0.6, 0.35}, {-0.6, 0.35}}}},
        {"landslide", {{{-0.45, -0.5}, {0.5, 0.45}, {-0.45, 0.45}, {-0.45, -0.5}}, {{0.12, -0.48}, {0.5, -0.1}}}},
        {"rockfall",
         {{{-0.45, -0.5}, {-0.45, 0.45}, {0.5, 0.45}},
          {{0, -0.42}, {0.04, -0.38}},
          {{0.36, -0.02}, {0.4, 0.02}},
          {{-0.05, 0.05}, {-0.01, 0.09}}}},
        {"washout", {{{-0.65, -0.25}, {-0.3, -0.25}, {0, 0.5}, {0.3, -0.25}, {0.65, -0.25}}}},
        {"bridge", {{{-0.6, -0.3}, {0.6, -0.3}}, {{-0.45, 0.45}, {-0.3, 0.08}, {0, -0.08}, {0.3, 0.08}, {0.45, 0.45}}}},
        {"water",
         {{{-0.55, -0.12}, {-0.2, -0.35}, {0.2, -0.12}, {0.55, -0.35}},
          {{-0.55, 0.35}, {-0.2, 0.12}, {0.2, 0.35}, {0.55, 0.12}}}}};
    return pictures;
}

QString stampKey(const QString& name, const QColor& first, const QColor& second, int variant = 0)
{
    return name + QLatin1Char('|') + QString::number(quint64{first.rgba()} << 32 | second.rgba(), 36) +
           QLatin1Char('|') + QString::number(variant);
}

} // namespace

void paintSiteSign(QPainter& painter, QPointF at, double radius, Access access, const MapStyle& style)
{
    const QString key = stampKey(QStringLiteral("site"), style.blocked, style.halo, static_cast<int>(access));
    stamp(painter, squareAround(at, 1.5 * radius), key, [&](QPainter& on) {
        useFill(on,
                access == Access::Destroyed ? style.text
                : access == Access::Clears  ? style.water
                                            : style.blocked,
                style.halo, radius * 0.2);
        const QPen glyph(style.halo, radius * 0.28, Qt::SolidLine, Qt::RoundCap);
        const auto line = [&](QPointF from, QPointF to) {
            on.setPen(glyph);
            on.drawLine(at + from * radius, at + to * radius);
        };
        if (access == Access::Bypassable) {
            drawShape(on, at, radius, {{0, -1.25}, {1.2, 0.9}, {-1.2, 0.9}});
            line({0, -0.42}, {0, 0.08});
            line({0, 0.48}, {0, 0.5});
        } else if (access != Access::Destroyed) {
            on.drawEllipse(at, radius, radius);
            line({-0.5, 0}, {0.5, 0});
        } else {
            on.drawRoundedRect(squareAround(at, radius * 0.95), radius / 4, radius / 4);
            line({-0.4, -0.4}, {0.4, 0.4});
            line({-0.4, 0.4}, {0.4, -0.4});
        }
    });
}

bool hasOwnSign(const std::string& kind)
{
    return kindPictures().contains(kind);
}

void paintKindSign(QPainter& painter, QPointF at, double radius, const std::string& kind, Access access,
                   const MapStyle& style)
{
    if (!hasOwnSign(kind) || access == Access::Destroyed)
        return paintSiteSign(painter, at, radius, access, style);
    // A picture needs more room than a bar.
    const double size = 1.25 * radius;
    stamp(painter, squareAround(at, 1.5 * size),
          stampKey(QString::fromStdString(kind), style.blocked, style.halo, static_cast<int>(access)),
          [&](QPainter& on) {
              useFill(on, access == Access::Clears ? style.water : style.blocked, style.halo, size * 0.14);
              if (access == Access::Bypassable)
                  drawShape(on, at, size, {{0, -1.4}, {1.35, 0.9}, {-1.35, 0.9}});
              else
                  on.drawEllipse(at, size, size);
              on.setPen(QPen(style.halo, size * 0.19, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
              for (QList<QPointF> stroke : kindPictures().at(kind)) {
                  for (QPointF& point : stroke)
                      point = at + (access == Access::Bypassable ? point * 0.8 + QPointF(0, 0.15) : point) * size;
                  on.drawPolyline(QPolygonF(stroke));
              }
          });
}

void paintGatewaySign(QPainter& painter, QPointF at, double radius, const MapStyle& style)
{
    useFill(painter, style.text, style.halo, radius * 0.16);
    painter.drawRoundedRect(squareAround(at, radius), radius / 4, radius / 4);
    useFill(painter, style.halo);
    drawShape(painter, at, radius * 0.7, {{-1, -0.3}, {0, -0.3}, {0, -0.9}, {1, 0}, {0, 0.9}, {0, 0.3}, {-1, 0.3}});
}

void paintDueSign(QPainter& painter, QPointF at, double radius, const MapStyle& style)
{
    useFill(painter, style.halo, style.text, radius * 0.25);
    painter.drawEllipse(at, radius, radius);
    painter.drawPolyline(QPolygonF{{at + QPointF(0, -0.55) * radius, at, at + QPointF(0.45, 0.2) * radius}});
}

void paintRepairBadge(QPainter& painter, QPointF at, double radius, int crew, const QString& text, const QColor& colour,
                      const MapStyle& style)
{
    const int shape = crew % 5;
    const QString key = stampKey(QStringLiteral("badge") + text, colour, style.halo, shape);
    stamp(painter, squareAround(at, 1.4 * radius), key, [&](QPainter& on) {
        useFill(on, colour, style.halo, radius * 0.16);
        if (shape == 0)
            on.drawEllipse(at, radius, radius);
        else if (shape == 1)
            on.drawRoundedRect(squareAround(at, radius * 0.92), radius / 5, radius / 5);
        else if (shape == 2)
            drawShape(on, at, radius, {{-1.15, 0}, {-0.6, -0.98}, {0.6, -0.98}, {1.15, 0}, {0.6, 0.98}, {-0.6, 0.98}});
        else if (shape == 3)
            drawShape(on, at, radius, {{-0.95, -0.9}, {0.95, -0.9}, {0.95, 0.5}, {0, 1.2}, {-0.95, 0.5}});
        else
            drawShape(on, at, radius, {{-1.28, 0}, {0, -1.28}, {1.28, 0}, {0, 1.28}});
        on.setFont(mapFont(radius * (text.size() > 2 ? 0.9 : text.size() > 1 ? 1.1 : 1.3), true));
        on.setPen(inkOn(colour));
        on.drawText(squareAround(at, 2 * radius), Qt::AlignCenter, text);
    });
}

void paintBaseSign(QPainter& painter, QPointF at, double radius, const MapStyle& style)
{
    useFill(painter, style.text, style.halo, radius * 0.16);
    painter.drawEllipse(at, radius, radius);
    useFill(painter, style.halo);
    drawShape(painter, at, radius * 0.62,
              {{0, -1.05},
               {1.05, 0},
               {0.72, 0},
               {0.72, 0.85},
               {0.22, 0.85},
               {0.22, 0.25},
               {-0.22, 0.25},
               {-0.22, 0.85},
               {-0.72, 0.85},
               {-0.72, 0},
               {-1.05, 0}});
}

void paintPlaceDot(QPainter& painter, QPointF at, double radius, const MapStyle& style)
{
    stamp(painter, squareAround(at, 1.5 * radius), stampKey(QStringLiteral("place"), style.faintText, style.halo),
          [&](QPainter& on) {
              useFill(on, style.halo, style.faintText, radius * 0.5);
              on.drawEllipse(at, radius, radius);
          });
}

void paintCrewSign(QPainter& painter, QPointF at, double radius, const QColor& colour, const MapStyle& style)
{
    useFill(painter, colour, style.halo, radius * 0.18);
    painter.drawEllipse(at, radius, radius);
    useFill(painter, inkOn(colour));
    drawShape(painter, at, radius,
              {{-0.62, -0.4}, {0.15, -0.4}, {0.15, -0.2}, {0.45, -0.2}, {0.65, 0.05}, {0.65, 0.28}, {-0.62, 0.28}});
    useFill(painter, inkOn(colour), colour, radius * 0.08);
    for (const double x : {-0.32, 0.35})
        painter.drawEllipse(at + QPointF(x, 0.32) * radius, radius * 0.19, radius * 0.19);
}

void paintArrowHead(QPainter& painter, QPointF at, QPointF direction, double radius, const QColor& colour,
                    const QColor& halo)
{
    const QPointF side(-direction.y() * 0.8, direction.x() * 0.8);
    useFill(painter, colour, halo, radius * 0.14);
    drawShape(painter, at, radius,
              {direction * 1.1, side - direction * 0.8, direction * -0.4, -side - direction * 0.8});
}

HaloText::HaloText(const QString& text, double dots, bool bold)
    : m_text(text.simplified()),
      m_font(mapFont(dots, bold)),
      m_key(QString::number(bold ? -m_font.pixelSize() : m_font.pixelSize()) + QLatin1Char(' ') + m_text)
{
    thread_local QCache<QString, double> widths(20000);
    if (!widths.contains(m_key))
        widths.insert(m_key, new double(QFontMetricsF(m_font).horizontalAdvance(m_text)));
    m_size = {*widths.object(m_key), 1.2 * m_font.pixelSize()};
}

void HaloText::paint(QPainter& painter, QPointF topLeft, const QColor& colour, const QColor& halo) const
{
    const double margin = m_font.pixelSize() / 3.0;
    stamp(painter, QRectF(topLeft, m_size).adjusted(-margin, -margin, margin, margin), stampKey(m_key, colour, halo),
          [&](QPainter& on) { paintDirectly(on, topLeft, colour, halo); });
}

void HaloText::paintDirectly(QPainter& painter, QPointF topLeft, const QColor& colour, const QColor& halo) const
{
    const QPointF baseline = topLeft + QPointF(0, 0.95 * m_font.pixelSize());
    if (halo.isValid() && painter.paintEngine()->type() != QPaintEngine::Raster) {
        // A plate keeps vector files small, and their text plain for every reader to draw and search.
        const double margin = m_font.pixelSize() * 0.12;
        useFill(painter, withAlpha(halo, 0.72));
        painter.drawRoundedRect(QRectF(topLeft, m_size).adjusted(-margin, margin, margin, 0).toRect(), 2 * margin,
                                2 * margin);
    } else if (halo.isValid()) {
        QPainterPath outline;
        outline.addText(baseline, m_font, m_text);
        painter.strokePath(outline, QPen(halo, m_font.pixelSize() * 0.24, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    }
    painter.setFont(m_font);
    painter.setPen(colour);
    painter.drawText(baseline, m_text);
}

} // namespace roadmend
