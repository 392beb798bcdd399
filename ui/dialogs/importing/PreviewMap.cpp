#include "ui/dialogs/importing/PreviewMap.h"

#include <QPainter>
#include <QtMath>

namespace roadmend {
namespace {

const QColor previewPaper(0xf7, 0xf5, 0xef);

} // namespace

QImage drawPreview(const RoadNetwork& network, std::span<const Place> places, std::span<const Site> sites)
{
    const Box area = network.bounds().grown(1 + 0.03 * std::max(network.bounds().width(), network.bounds().height()));
    const double scale = std::min(640 / area.width(), 640 / area.height());
    QImage picture(qCeil(area.width() * scale), qCeil(area.height() * scale), QImage::Format_RGB32);
    picture.fill(previewPaper);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto pixelOf = [&](Point point) {
        return QPointF((point.x - area.minX) * scale, (area.maxY - point.y) * scale);
    };
    QPolygonF pixels;
    const auto draw = [&](LinkId link, const QPen& pen) {
        pixels.clear();
        for (const Point point : network.line(link))
            if (pixels.isEmpty() || point == network.line(link).back() ||
                (pixelOf(point) - pixels.back()).manhattanLength() > 1.5)
                pixels.append(pixelOf(point));
        painter.setPen(pen);
        painter.drawPolyline(pixels);
    };

    // Wide pens are far slower, and in a large network they would only fill the picture.
    const bool isLarge = network.linkCount() > 30'000;
    const QPen minor(QColor(0x70, 0x76, 0x7c), 1);
    const QPen major(QColor(0x3c, 0x43, 0x4a), isLarge ? 1 : 2);
    const QPen apart(QColor(0x9c, 0x36, 0xb5), isLarge ? 1 : 4, Qt::SolidLine, Qt::RoundCap);
    for (LinkId id = 0; id < network.linkCount(); ++id) {
        const Link& link = network.link(id);
        const bool standsOut = places.empty() && sites.empty() && network.pieceOf(link.from) != 0;
        draw(id, standsOut ? apart : link.roadClass <= RoadClass::Primary ? major : minor);
    }
    const QPen blocked(QColor(0xd6, 0x28, 0x28), sites.size() > 10'000 ? 1 : 4, Qt::SolidLine, Qt::RoundCap,
                       Qt::RoundJoin);
    painter.setPen(blocked);
    for (const Site& site : sites) {
        constexpr int steps = 12;
        pixels.clear();
        for (int step = 0; step <= steps; ++step)
            pixels.append(
                pixelOf(pointAlong(network.line(site.link), std::lerp(site.from, site.to, 1.0 * step / steps))));
        painter.drawPolyline(pixels);
        // Most sites are shorter than a pixel.
        painter.drawEllipse(pixels[steps / 2], blocked.widthF() / 2, blocked.widthF() / 2);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0x1c, 0x6d, 0xd0, 150));
    for (const Place& place : places) {
        const double radius = std::min(18.0, 1.5 + std::cbrt(place.people) / 3);
        painter.drawEllipse(pixelOf(place.at), radius, radius);
    }
    return picture;
}

PreviewMap::PreviewMap(QWidget* parent) : QWidget(parent)
{
    setMinimumSize(300, 240);
}

void PreviewMap::setPicture(QImage picture)
{
    m_picture = std::move(picture);
    update();
}

void PreviewMap::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), previewPaper);
    if (!m_picture.isNull()) {
        QImage fitted = m_picture.scaled(size() * devicePixelRatioF(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatioF());
        const QSizeF margin = (size() - fitted.deviceIndependentSize()) / 2;
        painter.drawImage(QPoint(qRound(margin.width()), qRound(margin.height())), fitted);
    }
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

} // namespace roadmend
