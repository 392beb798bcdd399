#pragma once

#include "ui/canvas/MapCanvas.h"
#include "ui/canvas/backgrounds/TileFetcher.h"
#include "ui/document/Job.h"

#include <map>

namespace roadmend {

struct BackgroundContent;

/// Keeps the canvas's underlay in step with the view and with the document's visible background layers.
class BackgroundLoader : public QObject {
    Q_OBJECT

public:
    explicit BackgroundLoader(MapCanvas& canvas);

private:
    void readNextFile();
    void draw();
    void drawSoon();

    MapCanvas& m_canvas;
    Document& m_document;
    /// By path; null for a file that cannot be read.
    std::map<QString, std::shared_ptr<const BackgroundContent>> m_files;
    TileFetcher m_tiles;
    bool m_hasUnderlay = false;
    QTimer m_pause;
    Job m_reading;
    Job m_drawing;
};

} // namespace roadmend
