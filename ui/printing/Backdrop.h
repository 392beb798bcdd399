#pragma once

#include "core/io/BackgroundReader.h"
#include "ui/cartography/MapStyle.h"
#include "ui/cartography/MapView.h"

class QPainter;

namespace roadmend {

/// Lines are most often rivers and areas most often districts, so they are drawn as water and as borders.
void paintBackgroundShapes(QPainter& painter, const Shapes& shapes, const MapView& view, const MapStyle& style);
/// Fills the view's frame with a picture of `pixels`. Throws FileError and Cancelled.
void paintBackgroundRaster(QPainter& painter, const QString& path, const Projection& projection, const MapView& view,
                           QSize pixels, const Task& task = {});

/// The project's visible background files, for paper. Tiles are left out, so that printing never reaches the network.
class Backdrop {
public:
    Backdrop(const Project& project, const Task& task);

    void paint(QPainter& painter, const MapView& view) const;
    const QStringList& credits() const { return m_credits; }
    /// A file that cannot be read is left off the maps, which matter more.
    const QStringList& warnings() const { return m_warnings; }

private:
    std::shared_ptr<const Projection> m_projection;
    std::vector<std::pair<QString, BackgroundContent>> m_files;
    QStringList m_credits;
    QStringList m_warnings;
};

} // namespace roadmend
