#pragma once

#include "ui/canvas/tools/MapTool.h"

namespace roadmend {

/// Asks for two points, on roads that the road file fails to join.
class JoinTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(roadmend::JoinTool)

public:
    using Join = std::function<void(Point from, Point to)>;

    JoinTool(MapCanvas& canvas, Join join) : MapTool(canvas), m_join(std::move(join)) {}

    QString hint() const override;
    void paint(QPainter& painter) const override;
    void hover(std::optional<QPointF> at) override { m_pointer = at; }
    void click(QPointF at, Qt::KeyboardModifiers modifiers) override;
    void cancel() override { m_from.reset(); }

private:
    Join m_join;
    std::optional<Point> m_from;
    std::optional<QPointF> m_pointer;
};

} // namespace roadmend
