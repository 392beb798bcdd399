#include "ui/canvas/MapInput.h"

#include "ui/canvas/Picker.h"
#include "ui/canvas/tools/MapTool.h"

#include <QMouseEvent>
#include <QRubberBand>
#include <QToolTip>

namespace roadmend {

MapInput::MapInput(MapCanvas& canvas)
    : QObject(&canvas), m_canvas(canvas), m_zoomBox(new QRubberBand(QRubberBand::Rectangle, &canvas))
{
}

bool MapInput::eventFilter(QObject*, QEvent* event)
{
    const auto usable = [this] { return m_canvas.document().hasRoads() && m_canvas.tool(); };
    switch (event->type()) {
    case QEvent::MouseButtonDblClick:
        if (usable() && static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton) {
            doubleClick(static_cast<QMouseEvent*>(event)->position());
            break;
        }
        [[fallthrough]];
    case QEvent::MouseButtonPress:
        if (usable())
            press(*static_cast<QMouseEvent*>(event));
        break;
    case QEvent::MouseMove:
        if (usable())
            move(*static_cast<QMouseEvent*>(event));
        break;
    case QEvent::MouseButtonRelease:
        if (usable())
            release(*static_cast<QMouseEvent*>(event));
        break;
    case QEvent::Wheel: wheel(*static_cast<QWheelEvent*>(event)); break;
    case QEvent::KeyPress:
        if (!usable() || !pressKey(*static_cast<QKeyEvent*>(event)))
            return false;
        break;
    case QEvent::KeyRelease:
        if (const auto* key = static_cast<QKeyEvent*>(event); key->key() != Qt::Key_Space || key->isAutoRepeat())
            return false;
        [[fallthrough]];
    case QEvent::FocusOut:
        m_spaceHeld = false;
        updateCursor();
        return false;
    case QEvent::ContextMenu:
        // The right button is dealt with when it is released, as it may end a shape instead.
        if (usable() && static_cast<QContextMenuEvent*>(event)->reason() == QContextMenuEvent::Keyboard) {
            m_canvas.setKeysAim(true);
            emit m_canvas.menuRequested(m_canvas.view().frame.center());
        }
        break;
    case QEvent::Leave:
        if (usable())
            m_canvas.tool()->hover(std::nullopt);
        break;
    case QEvent::ToolTip:
        if (const auto* help = static_cast<QHelpEvent*>(event);
            usable() && m_gesture == Gesture::None && !m_canvas.childAt(help->pos()))
            QToolTip::showText(help->globalPos(), plainToolTip(Picker(m_canvas).describe(help->pos())), &m_canvas,
                               QRect(help->pos() - QPoint(5, 5), QSize(10, 10)));
        break;
    default: return false;
    }
    m_canvas.update();
    event->accept();
    return true;
}

void MapInput::press(const QMouseEvent& event)
{
    if (m_gesture != Gesture::None && event.buttons().testFlag(m_button) && event.button() != m_button)
        return;
    m_clickEdit.reset();
    m_canvas.setKeysAim(false);
    m_pressed = m_last = event.position();
    m_button = event.button();
    if (m_button == Qt::MiddleButton)
        m_gesture = event.modifiers().testFlag(Qt::ShiftModifier) ? Gesture::ZoomBox : Gesture::Pan;
    else if (m_button == Qt::LeftButton)
        m_gesture = m_spaceHeld ? Gesture::Pan : Gesture::Undecided;
    else if (m_button == Qt::RightButton)
        m_gesture = m_canvas.tool()->finish() ? Gesture::None : Gesture::Menu;
    updateCursor();
}

void MapInput::move(const QMouseEvent& event)
{
    const QPointF at = event.position();
    constexpr double dragDots = 5;
    if (m_gesture == Gesture::Undecided && (at - m_pressed).manhattanLength() > dragDots)
        m_gesture = m_canvas.tool()->beginDrag(m_pressed, event.modifiers()) ? Gesture::ToolDrag : Gesture::Pan;
    switch (m_gesture) {
    case Gesture::None:
        // A widget that closes under a resting pointer sends a move too.
        if (m_canvas.keysAim() && at == m_last)
            return;
        m_canvas.setKeysAim(false);
        m_canvas.tool()->hover(at);
        break;
    case Gesture::Menu:
    case Gesture::Undecided: return;
    case Gesture::Pan: m_canvas.panBy(at - m_last); break;
    case Gesture::ZoomBox:
        m_zoomBox->setGeometry(QRectF(m_pressed, at).normalized().toRect());
        m_zoomBox->show();
        break;
    case Gesture::ToolDrag: m_canvas.tool()->drag(at); break;
    }
    m_last = at;
    updateCursor();
    emit m_canvas.pointerMoved(m_canvas.view().toMap(at));
}

void MapInput::release(const QMouseEvent& event)
{
    if (event.button() != m_button)
        return;
    const Gesture gesture = std::exchange(m_gesture, Gesture::None);
    if (gesture == Gesture::Undecided) {
        const qint64 before = m_canvas.document().editCount();
        click(m_pressed, event.modifiers());
        if (m_canvas.document().editCount() != before)
            m_clickEdit = m_canvas.document().editCount();
    } else if (gesture == Gesture::Menu) {
        emit m_canvas.menuRequested(m_pressed);
    } else if (gesture == Gesture::ToolDrag) {
        m_canvas.tool()->endDrag();
    } else if (gesture == Gesture::ZoomBox && m_zoomBox->isVisible()) {
        m_zoomBox->hide();
        m_canvas.fit(boundsOf(std::array{m_canvas.view().toMap(m_pressed), m_canvas.view().toMap(event.position())}));
    }
    updateCursor();
}

void MapInput::click(QPointF at, Qt::KeyboardModifiers modifiers)
{
    emit m_canvas.cardRequested({}, false);
    m_canvas.tool()->click(at, modifiers);
}

void MapInput::doubleClick(QPointF at)
{
    // People double-click to look at things. A click cannot wait to learn whether it is half of that, so it is taken
    // back.
    if (std::exchange(m_clickEdit, std::nullopt) == m_canvas.document().editCount() && !m_canvas.tool()->drawsShapes())
        m_canvas.document().retractLastEdit();
    m_canvas.tool()->doubleClick(at);
}

void MapInput::wheel(const QWheelEvent& event)
{
    const double notches = event.angleDelta().y() / 120.0;
    m_canvas.zoomBy(std::pow(event.modifiers().testFlag(Qt::ControlModifier) ? 1.08 : 1.4, notches), event.position());
}

bool MapInput::pressKey(const QKeyEvent& event)
{
    const auto aim = [this, step = event.modifiers().testFlag(Qt::ShiftModifier) ? 5 : 80](QPointF way) {
        m_canvas.panBy(step * way);
        m_canvas.setKeysAim(true);
    };
    switch (event.key()) {
    case Qt::Key_Left: aim({1, 0}); break;
    case Qt::Key_Right: aim({-1, 0}); break;
    case Qt::Key_Up: aim({0, 1}); break;
    case Qt::Key_Down: aim({0, -1}); break;
    case Qt::Key_Space: m_spaceHeld = true; break;
    case Qt::Key_Backspace: m_canvas.tool()->stepBack(); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: pressEnter(event); break;
    case Qt::Key_Escape:
        emit m_canvas.cardRequested({}, false);
        m_canvas.setKeysAim(false);
        m_canvas.tool()->cancel();
        m_canvas.document().selectSites({});
        m_canvas.document().setFocusCrew(none);
        m_zoomBox->hide();
        m_gesture = Gesture::None;
        break;
    default: return false;
    }
    updateCursor();
    return true;
}

void MapInput::pressEnter(const QKeyEvent& event)
{
    if (event.isAutoRepeat())
        return;
    // Enter acts only on a middle that is marked. Pressed twice on one spot, it ends a shape as a double click does.
    const Point middle = m_canvas.view().centre;
    if (!m_canvas.keysAim()) {
        m_entered.reset();
        if (!m_canvas.tool()->finish())
            m_canvas.setKeysAim(true);
    } else if (std::exchange(m_entered, middle) != middle || !m_canvas.tool()->finish()) {
        click(m_canvas.view().frame.center(), event.modifiers());
    }
}

void MapInput::updateCursor()
{
    if (m_gesture == Gesture::Pan)
        m_canvas.setCursor(Qt::ClosedHandCursor);
    else if (m_canvas.tool())
        m_canvas.setCursor(m_spaceHeld ? Qt::OpenHandCursor : m_canvas.tool()->cursor());
}

} // namespace roadmend
