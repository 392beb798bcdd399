#include "ui/printing/Backdrop.h"

#include "core/io/FileError.h"
#include "ui/backdrop/BackgroundPainting.h"
#include "ui/printing/Page.h"

#include <QPainter>

namespace roadmend {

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
            paintBackgroundRaster(painter, path, *m_projection, view,
                                  (view.frame.size() * pictureDpi / layoutDpi).toSize());
    painter.restore();
    for (const auto& [path, content] : m_files)
        paintBackgroundShapes(painter, content.shapes, view, MapStyle::paper());
}

} // namespace roadmend
