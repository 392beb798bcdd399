#pragma once

#include "ui/canvas/tools/MapTool.h"

#include <set>

namespace roadmend {

/// Removes the sites that it is rubbed over.
class EraserTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(roadmend::EraserTool)

public:
    using MapTool::MapTool;

    QString hint() const override;
    void paint(QPainter& painter) const override;
    void hover(std::optional<QPointF> at) override;
    void click(QPointF at, Qt::KeyboardModifiers modifiers) override;
    bool beginDrag(QPointF from, Qt::KeyboardModifiers modifiers) override;
    void drag(QPointF to) override;
    void endDrag() override;
    void cancel() override { m_rubbed.clear(); }

private:
    std::optional<QPointF> m_pointer;
    std::set<int> m_rubbed;
};

} // namespace roadmend
