#include "ui/panels/common/FloatingFrame.h"

#include <QEvent>
#include <QLayout>
#include <QPainter>

namespace roadmend {
namespace {

class TopFloater : public QObject {
public:
    TopFloater(QWidget* widget, Qt::AlignmentFlag side) : QObject(widget), m_widget(widget), m_side(side) {}

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == (watched == m_widget ? QEvent::LayoutRequest : QEvent::Resize))
            place();
        return false;
    }

private:
    void place()
    {
        constexpr int margin = 8;
        // Clear of whatever floats at the right.
        constexpr int sideRoom = 54;
        const int room = m_widget->parentWidget()->width();
        const bool right = m_side == Qt::AlignRight;
        const int width = right ? m_widget->sizeHint().width() : std::min(680, room - 2 * sideRoom);
        const int height =
            m_widget->hasHeightForWidth() ? m_widget->heightForWidth(width) : m_widget->sizeHint().height();
        m_widget->setGeometry(right ? room - width - margin : (room - width) / 2, margin, width, height);
        m_widget->raise();
    }

    QWidget* m_widget;
    Qt::AlignmentFlag m_side;
};

} // namespace

FloatingFrame::FloatingFrame(QWidget* parent) : QFrame(parent)
{
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
}

void FloatingFrame::setTint(const QColor& tint)
{
    m_tint = tint;
    update();
}

void FloatingFrame::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto paintPanel = [&](const QColor& fill, QColor edge, int edgeAlpha) {
        edge.setAlpha(edgeAlpha);
        painter.setPen(edge);
        painter.setBrush(fill);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    };
    paintPanel(palette().color(QPalette::Window), palette().color(QPalette::PlaceholderText), 170);
    if (m_tint.isValid())
        paintPanel(QColor(m_tint.red(), m_tint.green(), m_tint.blue(), 45), m_tint, 255);
}

void floatAtTop(QWidget* widget, QWidget* host, Qt::AlignmentFlag side)
{
    widget->setParent(host);
    widget->layout()->setSizeConstraint(QLayout::SetNoConstraint);
    auto* floater = new TopFloater(widget, side);
    widget->installEventFilter(floater);
    host->installEventFilter(floater);
}

} // namespace roadmend
