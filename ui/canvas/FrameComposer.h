#pragma once

#include "ui/cartography/MapScene.h"
#include "ui/cartography/MapView.h"

#include <QImage>

class QPainter;

namespace roadmend {

/// An image of the map, and the view that it was drawn for.
struct MapPicture {
    QImage image;
    MapView view;

    /// Shifts and scales it to lie right under another view.
    void paint(QPainter& painter, const MapView& under) const;
};

struct FrameRequest {
    MapScene scene;
    MapView view;
    double pixelRatio = 1;
    /// The background layers; its image may be null.
    MapPicture underlay;
    QList<QRectF> keepClear;
};

/// Draws sharp frames, and keeps what the next one can use again: the roads, and the outlines of the parts.
class FrameComposer {
public:
    MapPicture compose(const FrameRequest& request);

private:
    bool roadsServe(const FrameRequest& request) const;

    FrameRequest m_last;
    QImage m_roads;
};

} // namespace roadmend
