#include "ui/backgrounds/BackgroundPainting.h"

#include "core/formats/raster/RasterPicture.h"
#include "ui/cartography/LineBatch.h"

#include <QPainter>

namespace roadmend {

void paintBackgroundShapes(QPainter& painter, const Shapes& shapes, const MapView& view, const MapStyle& style)
{
    LineBatch borders(view);
    for (const Shapes::Polygon& polygon : shapes.polygons)
        for (const Shapes::Line& ring : polygon)
            borders.add(ring);
    borders.stroke(painter, withAlpha(style.faintText, 0.22), 3);
    LineBatch lines(view);
    for (const Shapes::Line& line : shapes.lines)
        lines.add(line);
    lines.stroke(painter, withAlpha(style.water, 0.38), 1.8);
    LineBatch dots(view);
    for (const Point point : shapes.points)
        dots.add(std::array{point, point});
    dots.stroke(painter, withAlpha(style.faintText, 0.5), 4);
}

void paintBackgroundRaster(QPainter& painter, const QString& path, const Projection& projection, const MapView& view,
                           QSize pixels, const Task& task)
{
    const QByteArray bytes = renderRaster(path, projection, view.visible(), pixels, task);
    const QImage picture(reinterpret_cast<const uchar*>(bytes.constData()), pixels.width(), pixels.height(),
                         QImage::Format_RGBA8888);
    painter.drawImage(view.frame, picture);
}

} // namespace roadmend
