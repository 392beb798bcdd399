#pragma once

#include "ui/canvas/MapItem.h"
#include "ui/canvas/MapRenderer.h"
#include "ui/document/Document.h"

#include <QTimer>
#include <QWidget>

namespace roadmend {

class MapTool;

/// The style that suits a widget's palette.
const MapStyle& styleFor(const QWidget& widget);

/// Shows the document's map. It moves the last frame at once while a sharp one is drawn in a worker.
class MapCanvas : public QWidget {
    Q_OBJECT

public:
    explicit MapCanvas(Document& document, QWidget* parent = nullptr);

    Document& document() const { return m_document; }
    const MapView& view() const { return m_view; }
    void setView(const MapView& view);
    void panBy(QPointF dots);
    /// A factor above 1 zooms in. The point under `fixed` stays there.
    void zoomBy(double factor, QPointF fixed);
    /// Shows all roads, and goes on doing so through resizes until the user navigates.
    void fitAll();
    void fit(const Box& area);
    /// Moves and zooms only as far as is needed to see the area well.
    void reveal(const Box& area);
    double groundMetresPerDot() const;

    MapTool* tool() const { return m_tool; }
    void setTool(MapTool* tool);
    /// Selects the item and nothing else, and asks for its card. With `toEdit`, the card takes the keys.
    void choose(const MapItem& item, bool toEdit = false);
    /// While the keys aim, a cross marks the middle of the map, which stands in for the pointer.
    bool keysAim() const { return m_keysAim; }
    void setKeysAim(bool aim);

    /// What is drawn now.
    MapScene scene() const;
    /// Sets one of the scene's `show` flags.
    void setShown(bool MapScene::* layer, bool shown);
    void setUnderlay(const MapPicture& underlay, const QString& credit);
    /// True once the picture has caught up with the view and the document.
    bool isSharp() const { return !m_refresh.isActive() && !m_renderer.isBusy(); }

    /// Keeps these links lit, as the answer to a search.
    void setFoundLinks(const std::vector<LinkId>& links);
    void setFoundStretches(const std::vector<LinkStretch>& stretches);
    /// Draws a glow along the links.
    void highlight(QPainter& painter, std::span<const LinkId> links, const QColor& colour) const;
    void highlightStretches(QPainter& painter, std::span<const LinkStretch> stretches, const QColor& colour) const;
    void highlightSites(QPainter& painter, std::span<const int> sites, const QColor& colour) const;

signals:
    void viewChanged();
    void toolChanged();
    void pointerMoved(roadmend::Point position);
    void frameReady();
    /// An item of no kind asks that no card be shown.
    void cardRequested(const roadmend::MapItem& item, bool toEdit);
    void menuRequested(QPointF at);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// Shows the area, or else all roads, and goes on doing so through resizes until the user navigates.
    void keepShowing(std::optional<Box> area);
    void requestFrame();
    void paintSelection(QPainter& painter) const;
    void paintFurniture(QPainter& painter) const;

    Document& m_document;
    MapView m_view;
    bool m_fitted = true;
    bool m_keysAim = false;
    MapScene m_layers;
    MapPicture m_frame;
    MapPicture m_underlay;
    QString m_credit;
    std::vector<LinkStretch> m_found;
    MapTool* m_tool = nullptr;
    QTimer m_refresh;
    MapRenderer m_renderer;
};

} // namespace roadmend
