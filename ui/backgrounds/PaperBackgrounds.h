#pragma once

#include "core/importing/BackgroundReader.h"
#include "core/storage/ScenarioFile.h"
#include "ui/cartography/MapView.h"

class QPainter;

namespace roadmend {

/// The scenario file's visible background files, for paper. Tiles are left out, so that printing never reaches the
/// network.
class PaperBackgrounds {
public:
    PaperBackgrounds(const ScenarioFile& scenarioFile, const Task& task);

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
