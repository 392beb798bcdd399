#pragma once

#include "ui/canvas/MapCanvas.h"

#include <QMenu>

namespace roadmend {

/// What can be done at a point of the map.
class MapMenu : public QMenu {
    Q_OBJECT

public:
    /// From now on, a right click on the canvas brings up its menu.
    static void serve(MapCanvas& canvas);

private:
    MapMenu(MapCanvas& canvas, QPointF at);

    void addEdit(const QString& text, const std::function<void()>& act);
    void addForItem(const MapItem& item);
    void addForGround(QPointF at, const MapItem& item);

    MapCanvas& m_canvas;
    Document& m_document;
};

} // namespace roadmend
