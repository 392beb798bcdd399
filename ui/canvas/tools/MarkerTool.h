#pragma once

#include "ui/canvas/tools/MapTool.h"
#include "ui/canvas/tools/StretchDrag.h"

namespace roadmend {

/// The common part of the tools that work by clicking: bases, a site's ends, and places if wanted, can be dragged under
/// them.
class MarkerTool : public MapTool {
public:
    MarkerTool(MapCanvas& canvas, bool dragsPlaces);

    Qt::CursorShape cursor() const override;
    void paint(QPainter& painter) const override;
    void hover(std::optional<QPointF> at) override { m_pointer = at; }
    bool beginDrag(QPointF from, Qt::KeyboardModifiers modifiers) override;
    void drag(QPointF to) override;
    void endDrag() override;
    void cancel() override;

protected:
    const std::optional<QPointF>& pointer() const { return m_pointer; }
    bool isDraggingMarker() const { return m_place != none || !m_crews.empty() || m_stretch.isActive(); }
    StretchDrag& stretchDrag() { return m_stretch; }
    /// Where a base would go from the pointer.
    void paintBasePreview(QPainter& painter) const;

private:
    bool m_dragsPlaces;
    StretchDrag m_stretch;
    std::optional<QPointF> m_pointer;
    std::vector<int> m_crews;
    int m_place = none;
};

} // namespace roadmend
