#pragma once

#include "core/network/Geometry.h"

#include <QObject>
#include <QPointF>

#include <optional>

class QKeyEvent;
class QMouseEvent;
class QRubberBand;
class QWheelEvent;

namespace roadmend {

class MapCanvas;

/// Turns the canvas's mouse and key events into navigation, and hands the rest to its tool.
class MapInput : public QObject {
public:
    explicit MapInput(MapCanvas& canvas);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Undecided, Pan, ZoomBox, ToolDrag, Menu };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void click(QPointF at, Qt::KeyboardModifiers modifiers);
    void doubleClick(QPointF at);
    void wheel(const QWheelEvent& event);
    bool pressKey(const QKeyEvent& event);
    void pressEnter(const QKeyEvent& event);
    void updateCursor();

    MapCanvas& m_canvas;
    QRubberBand* m_zoomBox;
    Gesture m_gesture = Gesture::None;
    Qt::MouseButton m_button = Qt::NoButton;
    QPointF m_pressed;
    QPointF m_last;
    /// The document's edit count after the last click, if that click made an edit.
    std::optional<qint64> m_clickEdit;
    /// Where Enter last clicked.
    std::optional<Point> m_entered;
    bool m_spaceHeld = false;
};

} // namespace roadmend
