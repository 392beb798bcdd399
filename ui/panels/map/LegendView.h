#pragma once

#include "ui/cartography/Legend.h"

#include <QWidget>

namespace roadmend {

class MapCanvas;

/// Explains the symbols on the canvas.
class LegendView : public QWidget {
    Q_OBJECT

public:
    explicit LegendView(MapCanvas& canvas);

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    MapCanvas& m_canvas;
    std::optional<Legend> m_legend;
};

} // namespace roadmend
