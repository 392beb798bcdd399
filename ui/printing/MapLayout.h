#pragma once

#include "ui/printing/PaperMap.h"

namespace roadmend {

/// Arranges a page of one map, with a panel beside or below it.
class MapLayout {
    Q_DECLARE_TR_FUNCTIONS(roadmend::MapLayout)

public:
    static constexpr double textSize = 2.6 * mm;

    struct Panel {
        /// Always shown.
        Blocks top;
        /// What does not fit is replaced by `seeMore`.
        Blocks list;
        QString seeMore;
        /// Makes what takes the room that is left, such as a small map of the whole event.
        std::function<Block(QSizeF)> filler;
    };

    explicit MapLayout(const Sheet& sheet);

    const QRectF& mapFrame() const { return m_mapFrame; }
    double panelWidth() const { return m_columns.front().width(); }
    /// The height that `top` and the scene's legend leave for the list.
    double listRoom(const Blocks& top, const MapScene& scene) const;
    Page page(const QString& name, const PaperMap& map, const MapScene& scene, Panel panel) const;

private:
    Blocks key(const MapScene& scene) const;

    QRectF m_mapFrame;
    /// One beside a landscape map, and two below a portrait one.
    std::vector<QRectF> m_columns;
};

} // namespace roadmend
