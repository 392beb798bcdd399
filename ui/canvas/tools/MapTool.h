#pragma once

#include "ui/canvas/MapCanvas.h"

#include <QCoreApplication>

namespace roadmend {

/// What the left button does on the map. The canvas keeps navigation. Positions are in the canvas's dots.
class MapTool {
public:
    explicit MapTool(MapCanvas& canvas) : m_canvas(canvas) {}
    virtual ~MapTool() = default;

    /// For the status bar.
    virtual QString hint() const = 0;
    virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }
    virtual void paint(QPainter& painter) const = 0;

    /// Empty when the pointer leaves the map.
    virtual void hover(std::optional<QPointF> at) = 0;
    virtual void click(QPointF at, Qt::KeyboardModifiers modifiers) = 0;
    virtual void doubleClick(QPointF) {}
    /// A double-click ends the tool's shape. Under any other tool it leaves the scenario as it was.
    virtual bool drawsShapes() const { return false; }
    /// False leaves the drag to pan the map.
    virtual bool beginDrag(QPointF, Qt::KeyboardModifiers) { return false; }
    virtual void drag(QPointF) {}
    virtual void endDrag() {}

    /// Completes what is being drawn; false if nothing is.
    virtual bool finish() { return false; }
    virtual void stepBack() {}
    /// Forgets what is under way, which includes whatever referred to the scenario as it was.
    virtual void cancel() = 0;

protected:
    MapCanvas& canvas() const { return m_canvas; }
    Document& document() const { return m_canvas.document(); }
    const MapView& view() const { return m_canvas.view(); }
    const MapStyle& style() const { return styleFor(m_canvas); }

private:
    MapCanvas& m_canvas;
};

} // namespace roadmend
