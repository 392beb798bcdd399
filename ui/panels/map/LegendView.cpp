#include "ui/panels/map/LegendView.h"

#include "ui/canvas/MapCanvas.h"

#include <QPainter>
#include <QtMath>

namespace roadmend {

LegendView::LegendView(MapCanvas& canvas) : m_canvas(canvas)
{
    setAccessibleName(tr("Legend"));
    connect(&canvas, &MapCanvas::frameReady, this, &LegendView::refresh);
}

void LegendView::refresh()
{
    MapScene scene = m_canvas.scene();
    if (!scene.partition || !isVisible())
        return;
    // The crews' colours are in their table.
    scene.plan = nullptr;
    m_legend.emplace(scene, 1, false);
    setFixedHeight(qCeil(m_legend->size().height()));
    update();
}

void LegendView::showEvent(QShowEvent*)
{
    refresh();
}

void LegendView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    if (m_legend)
        m_legend->paint(painter, {0, 0});
}

} // namespace roadmend
