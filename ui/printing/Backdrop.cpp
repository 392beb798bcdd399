#include "ui/printing/Backdrop.h"

#include "core/io/FileError.h"
#include "ui/cartography/LineBatch.h"
#include "ui/printing/Page.h"

#include <QPainter>

namespace roadmend {

void paintBackgroundShapes(QPainter& painter, const Shapes& shapes, const MapView& view, const MapStyle& style)
{
    LineBatch borders(view);
    for (const Shapes::Polygon& polygon : shapes.polygons)
        for (const Shapes::Line& ring : polygon)
            borders.add(ring);
    borders.stroke(painter, withAlpha(style.crews[4], 0.22), 3);
    LineBatch lines(view);
    for (const Shapes::Line& line : shapes.lines)
        lines.add(line);
    lines.stroke(painter, withAlpha(style.zone, 0.38), 1.8);
    LineBatch dots(view);
    for (const Point point : shapes.points)
        dots.add(std::array{point, point});
    dots.stroke(painter, withAlpha(style.faintText, 0.5), 4);
}

void paintBackgroundRaster(QPainter& painter, const QString& path, const Projection& projection, const MapView& view,
                           QSize pixels, const Task& task)
{
    const QByteArray bytes = renderBackground(path, projection, view.visible(), pixels, task);
    const QImage picture(reinterpret_cast<const uchar*>(bytes.constData()), pixels.width(), pixels.height(), QImage::Format_RGBA8888);
    painter.drawImage(view.frame, picture);
}

Backdrop::Backdrop(const Project& project, const Task& task) : m_projection(project.roads.projection)
{
    for (const BackgroundLayer& layer : project.backgrounds) {
        if (!layer.visible || layer.kind != BackgroundLayer::Kind::File)
            continue;
        try {
            m_files.emplace_back(layer.source, readBackgroundFile(layer.source, project.roads, task));
            if (!layer.credit.isEmpty())
                m_credits.append(layer.credit);
        } catch (const FileError& error) {
            m_warnings.append(error.message());
        }
    }
}

void Backdrop::paint(QPainter& painter, const MapView& view) const
{
    constexpr double pictureDpi = 150;
    painter.save();
    painter.setOpacity(0.6);
    for (const auto& [path, content] : m_files)
        if (content.isRaster)
            paintBackgroundRaster(painter, path, *m_projection, view, (view.frame.size() * pictureDpi / layoutDpi).toSize());
    painter.restore();
    for (const auto& [path, content] : m_files)
        paintBackgroundShapes(painter, content.shapes, view, MapStyle::paper());
}

} // namespace roadmend
