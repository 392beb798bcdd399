#include "ui/canvas/FrameComposer.h"

#include "ui/cartography/MapPainter.h"
#include "ui/cartography/PartAreas.h"

#include <QPainter>

namespace roadmend {

void MapPicture::paint(QPainter& painter, const MapView& under) const
{
    if (image.isNull())
        return;
    const QRectF whole = under.toDots(view.visible());
    if (view.metresPerDot == under.metresPerDot) {
        if (whole.intersects(under.frame))
            painter.drawImage(whole.topLeft().toPoint(), image);
        return;
    }
    const QRectF target = whole.intersected(under.frame);
    const double pixelsPerDot = image.width() / whole.width();
    if (!target.isEmpty())
        painter.drawImage(target, image,
                          QRectF((target.topLeft() - whole.topLeft()) * pixelsPerDot, target.size() * pixelsPerDot));
}

bool FrameComposer::roadsServe(const FrameRequest& request) const
{
    return m_last.scene.partition && &m_last.scene.partition->network() == &request.scene.partition->network() &&
           m_last.scene.style == request.scene.style && m_last.view == request.view &&
           m_last.pixelRatio == request.pixelRatio &&
           m_last.underlay.image.cacheKey() == request.underlay.image.cacheKey();
}

MapPicture FrameComposer::compose(const FrameRequest& request)
{
    MapScene scene = request.scene;
    if (!roadsServe(request)) {
        m_last.scene.style = nullptr;
        if (const QSize pixels = (request.view.frame.size() * request.pixelRatio).toSize(); m_roads.size() != pixels)
            m_roads = QImage(pixels, QImage::Format_RGB32);
        if (m_roads.isNull())
            return {};
        m_roads.setDevicePixelRatio(request.pixelRatio);
        m_roads.fill(scene.style->ground);
        QPainter painter(&m_roads);
        request.underlay.paint(painter, request.view);
        paintRoads(painter, scene.partition->network(), request.view, *scene.style);
    }
    scene.areas = m_last.scene.partition == scene.partition
                      ? m_last.scene.areas
                      : std::make_shared<const PartAreas>(*scene.partition, m_last.scene.areas.get());
    m_last = request;
    m_last.scene = scene;

    MapPicture frame{m_roads.copy(), request.view};
    QPainter painter(&frame.image);
    paintOverlay(painter, scene, request.view, request.keepClear);
    painter.end();
    return frame;
}

} // namespace roadmend
