#pragma once

#include "ui/canvas/tools/MarkerTool.h"
#include "ui/canvas/tools/ZonePreview.h"

namespace roadmend {

/// Selects what is clicked and brings up its card, and reshapes the selected zone.
class SelectTool : public MarkerTool {
    Q_DECLARE_TR_FUNCTIONS(roadmend::SelectTool)

public:
    explicit SelectTool(MapCanvas& canvas) : MarkerTool(canvas, true) {}

    QString hint() const override;
    Qt::CursorShape cursor() const override;
    void paint(QPainter& painter) const override;
    void click(QPointF at, Qt::KeyboardModifiers modifiers) override;
    void doubleClick(QPointF at) override;
    bool beginDrag(QPointF from, Qt::KeyboardModifiers modifiers) override;
    void drag(QPointF to) override;
    void endDrag() override;
    void cancel() override;

private:
    /// The selected zone's corners; a circle has its centre and a point of its rim.
    std::vector<Point> handles() const;
    int handleAt(QPointF at) const;
    /// Removes the selected zone's corner there, or adds one to its edge. False when neither is there.
    bool toggleCorner(QPointF at);
    std::vector<int> sitesInBand() const;

    QPointF m_dragStart;
    bool m_banding = false;
    /// While a zone is reshaped, the corner that moves, or `none` for all of them.
    int m_handle = none;
    std::optional<ZonePreview> m_reshaped;
};

} // namespace roadmend
