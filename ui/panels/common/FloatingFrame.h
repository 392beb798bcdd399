#pragma once

#include <QFrame>

namespace roadmend {

/// A small panel that lies over the map, and keeps the mouse from it.
class FloatingFrame : public QFrame {
public:
    explicit FloatingFrame(QWidget* parent = nullptr);

    void setTint(const QColor& tint);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QColor m_tint;
};

/// Keeps `widget` at the top of `host`, outside its layout: in the middle, or at the right.
void floatAtTop(QWidget* widget, QWidget* host, Qt::AlignmentFlag side);

} // namespace roadmend
