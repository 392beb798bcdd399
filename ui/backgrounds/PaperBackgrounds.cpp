#include "ui/backgrounds/PaperBackgrounds.h"

#include "core/formats/FileError.h"
#include "ui/backgrounds/BackgroundPainting.h"
#include "ui/printing/Page.h"

#include <QPainter>

namespace roadmend {

PaperBackgrounds::PaperBackgrounds(const ScenarioFile& scenarioFile, const Task& task)
    : m_projection(scenarioFile.roads.projection)
{
    for (const BackgroundLayer& layer : scenarioFile.backgrounds) {
        if (!layer.visible || layer.kind != BackgroundLayer::Kind::File)
            continue;
        try {
            m_files.emplace_back(layer.source, readBackgroundFile(layer.source, scenarioFile.roads, task));
            if (!layer.credit.isEmpty())
                m_credits.append(layer.credit);
        } catch (const FileError& error) {
            m_warnings.append(error.message());
        }
    }
}

void PaperBackgrounds::paint(QPainter& painter, const MapView& view) const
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
