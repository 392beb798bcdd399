#pragma once

#include "ui/canvas/tools/MapTool.h"
#include "ui/canvas/tools/ZonePreview.h"

namespace roadmend {

/// Draws a zone of damage, corner by corner or in one drag.
class ZoneTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(roadmend::ZoneTool)

public:
    enum class Kind { Barrier, Polygon, Lasso, Circle, Corridor };

    ZoneTool(MapCanvas& canvas, Kind kind) : MapTool(canvas), m_kind(kind) {}

    QString hint() const override;
    void paint(QPainter& painter) const override;
    void hover(std::optional<QPointF> at) override;
    void click(QPointF at, Qt::KeyboardModifiers modifiers) override;
    void doubleClick(QPointF at) override;
    bool drawsShapes() const override { return true; }
    bool beginDrag(QPointF from, Qt::KeyboardModifiers modifiers) override;
    void drag(QPointF to) override;
    void endDrag() override;
    bool finish() override;
    void stepBack() override;
    void cancel() override;

private:
    Zone zoneThrough(std::vector<Point> points) const;
    void addPoint(QPointF at, double leastDots);

    Kind m_kind;
    std::vector<Point> m_points;
    QPointF m_pointer;
    std::optional<ZonePreview> m_preview;
};

} // namespace roadmend
