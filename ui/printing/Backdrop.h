#pragma once

#include "core/io/BackgroundReader.h"
#include "ui/cartography/MapView.h"

class QPainter;

namespace roadmend {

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
