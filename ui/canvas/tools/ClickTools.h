#pragma once

#include "ui/canvas/tools/MarkerTool.h"

namespace roadmend {

class BlockTool : public MarkerTool {
    Q_DECLARE_TR_FUNCTIONS(roadmend::BlockTool)

public:
    explicit BlockTool(MapCanvas& canvas) : MarkerTool(canvas, false) {}

    QString hint() const override;
    Qt::CursorShape cursor() const override;
    void paint(QPainter& painter) const override;
    void click(QPointF at, Qt::KeyboardModifiers modifiers) override;
    bool beginDrag(QPointF from, Qt::KeyboardModifiers modifiers) override;

private:
    LinkId hoveredLink() const;
    LinkStretch stretchAt(LinkId link, QPointF at) const;
};

class BaseTool : public MarkerTool {
    Q_DECLARE_TR_FUNCTIONS(roadmend::BaseTool)

public:
    explicit BaseTool(MapCanvas& canvas) : MarkerTool(canvas, false) {}

    QString hint() const override;
    void paint(QPainter& painter) const override;
    void click(QPointF at, Qt::KeyboardModifiers modifiers) override;
};

class PlaceTool : public MarkerTool {
    Q_DECLARE_TR_FUNCTIONS(roadmend::PlaceTool)

public:
    explicit PlaceTool(MapCanvas& canvas) : MarkerTool(canvas, true) {}

    QString hint() const override;
    void click(QPointF at, Qt::KeyboardModifiers modifiers) override;
};

class GatewayTool : public MarkerTool {
    Q_DECLARE_TR_FUNCTIONS(roadmend::GatewayTool)

public:
    explicit GatewayTool(MapCanvas& canvas) : MarkerTool(canvas, false) {}

    QString hint() const override;
    void click(QPointF at, Qt::KeyboardModifiers modifiers) override;
};

} // namespace roadmend
