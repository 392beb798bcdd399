#pragma once

#include "ui/canvas/MapCanvas.h"

class QListWidget;

namespace roadmend {

/// Shows and hides what the map draws, and adds and removes background layers.
class LayersPanel : public QWidget {
    Q_OBJECT

public:
    explicit LayersPanel(MapCanvas& canvas);

private:
    void chooseFile();
    void askForTiles();
    void change(const QString& undoText, const std::function<void(std::vector<BackgroundLayer>&)>& edit);
    void add(const BackgroundLayer& layer);
    void refresh();

    Document& m_document;
    QListWidget* m_backgrounds;
};

} // namespace roadmend
