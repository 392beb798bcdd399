#include "ui/canvas/MapCanvas.h"

#include "core/analysis/Explanation.h"
#include "core/formats/geo/Projection.h"
#include "ui/canvas/MapInput.h"
#include "ui/canvas/tools/MapTool.h"
#include "ui/cartography/Furniture.h"
#include "ui/cartography/LineBatch.h"
#include "ui/cartography/Symbols.h"

#include <QPainter>

namespace roadmend {

const MapStyle& styleFor(const QWidget& widget)
{
    return widget.palette().color(QPalette::Window).lightness() < 128 ? MapStyle::dark() : MapStyle::light();
}

MapCanvas::MapCanvas(Document& document, QWidget* parent) : QWidget(parent), m_document(document)
{
    setAccessibleName(tr("Map"));
    setAccessibleDescription(tr("The arrows move the map, and Enter clicks its middle."));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 160);
    installEventFilter(new MapInput(*this));

    // One edit sends several signals; the timer turns them into one frame.
    m_refresh.setSingleShot(true);
    connect(&m_refresh, &QTimer::timeout, this, &MapCanvas::requestFrame);
    for (const auto changed : {&Document::planChanged, &Document::focusCrewChanged, &Document::momentChanged})
        connect(&document, changed, &m_refresh, qOverload<>(&QTimer::start));
    connect(&document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::showOnMap, this, &MapCanvas::reveal);
    connect(&document, &Document::scenarioChanged, this, [this] {
        if (m_tool)
            m_tool->cancel();
    });
    connect(&document, &Document::opened, this, [this] {
        m_frame = {};
        keepShowing(m_document.mapArea());
    });
    connect(&document, &Document::roadsChanged, this, [this] {
        m_found.clear();
        if (m_document.hasRoads() && !m_view.visible().intersects(m_document.network().bounds()))
            fitAll();
        else if (m_fitted)
            keepShowing(m_document.mapArea());
    });
    connect(&m_renderer, &MapRenderer::failed, this,
            [this](const QString& text) { emit m_document.message(Severity::Error, text); });
    connect(&m_renderer, &MapRenderer::rendered, this, [this](const MapPicture& frame) {
        m_frame = frame;
        update();
        emit frameReady();
    });
}

void MapCanvas::setView(const MapView& view)
{
    m_view = view;
    m_view.frame = rect();
    m_fitted = false;
    m_document.setMapArea(m_view.visible());
    m_refresh.start();
    update();
    emit viewChanged();
}

void MapCanvas::panBy(QPointF dots)
{
    MapView moved = m_view;
    moved.centre = m_view.toMap(m_view.frame.center() - dots);
    setView(moved);
}

void MapCanvas::zoomBy(double factor, QPointF fixed)
{
    if (!m_document.hasRoads())
        return;
    constexpr double closestMetresPerDot = 0.05;
    const double farthest = 8 * MapView::fitting(m_document.network().bounds(), rect()).metresPerDot;
    MapView zoomed = m_view;
    zoomed.metresPerDot = std::max(closestMetresPerDot, std::min(m_view.metresPerDot / factor, farthest));
    zoomed.centre = interpolate(m_view.toMap(fixed), m_view.centre, zoomed.metresPerDot / m_view.metresPerDot);
    setView(zoomed);
}

void MapCanvas::fit(const Box& area)
{
    setView(MapView::fitting(area, rect(), 1, 22));
}

void MapCanvas::fitAll()
{
    keepShowing(std::nullopt);
}

void MapCanvas::keepShowing(std::optional<Box> area)
{
    if (area)
        setView(MapView::fitting(*area, rect(), 1, 0));
    else
        fit(m_document.hasRoads() ? m_document.network().bounds() : Box());
    m_document.setMapArea(area);
    m_fitted = true;
}

void MapCanvas::reveal(const Box& area)
{
    if (area.isEmpty() || !m_document.hasRoads())
        return;
    const RoadNetwork& network = m_document.network();
    const double context = std::max(1.5 * network.lengthMetres() / network.linkCount(), area.width() / 10);
    const bool isPoint = area.width() == 0 && area.height() == 0;
    fit(area.grown(isPoint ? 2 * context : context));
}

double MapCanvas::groundMetresPerDot() const
{
    const auto& projection = m_document.scenarioFile().roads.projection;
    const double factor = projection ? projection->scaleFactor(m_view.centre) : 1;
    return m_view.metresPerDot / (std::isfinite(factor) && factor > 0 ? factor : 1);
}

void MapCanvas::setTool(MapTool* tool)
{
    if (m_tool)
        m_tool->cancel();
    m_tool = tool;
    if (!tool)
        return;
    setCursor(tool->cursor());
    update();
    emit toolChanged();
}

void MapCanvas::choose(const MapItem& item, bool toEdit)
{
    if (item.kind == MapItem::Kind::Place)
        m_document.selectPlace(item.index);
    else if (item.kind == MapItem::Kind::Zone)
        m_document.selectZone(item.index);
    else
        m_document.selectSites({item.kind == MapItem::Kind::Site ? item.index : none});
    if (item.kind == MapItem::Kind::Route || item.kind == MapItem::Kind::Nothing)
        m_document.setFocusCrew(item.index);
    emit cardRequested(item, toEdit || m_keysAim);
}

void MapCanvas::setKeysAim(bool aim)
{
    m_keysAim = aim;
    if (aim && m_tool && m_document.hasRoads()) {
        m_tool->hover(m_view.frame.center());
        emit pointerMoved(m_view.centre);
    }
    update();
}

MapScene MapCanvas::scene() const
{
    MapScene scene = m_layers;
    scene.partition = m_document.partition();
    scene.plan = m_document.plan();
    scene.style = &styleFor(*this);
    scene.onlyCrew = m_document.planIsCurrent() ? m_document.focusCrew() : none;
    scene.moment = m_document.moment();
    if (m_document.pastPartition()) {
        scene.partition = m_document.pastPartition();
        scene.plan = nullptr;
        scene.onlyCrew = none;
    }
    return scene;
}

void MapCanvas::setShown(bool MapScene::* layer, bool shown)
{
    m_layers.*layer = shown;
    m_refresh.start();
}

void MapCanvas::setUnderlay(const MapPicture& underlay, const QString& credit)
{
    m_underlay = underlay;
    m_credit = credit;
    m_refresh.start();
}

void MapCanvas::requestFrame()
{
    if (m_document.hasRoads() && !m_view.frame.isEmpty())
        m_renderer.request({scene(), m_view, devicePixelRatioF(), m_underlay, {QRectF(0, height() - 38, 150, 38)}});
}

void MapCanvas::setFoundLinks(const std::vector<LinkId>& links)
{
    m_found.clear();
    for (const LinkId link : links)
        m_found.push_back({link});
    update();
}

void MapCanvas::setFoundStretches(const std::vector<LinkStretch>& stretches)
{
    m_found = stretches;
    update();
}

void MapCanvas::highlight(QPainter& painter, std::span<const LinkId> links, const QColor& colour) const
{
    LineBatch batch(m_view);
    for (const LinkId link : links)
        batch.add(m_document.network().line(link));
    // Thousands of wide lines would make the pointer lag; hairlines are drawn many times faster.
    const bool many = batch.runCount() > 400;
    batch.stroke(painter, withAlpha(colour, many ? 1 : 0.45), many ? 1 : 8);
}

void MapCanvas::highlightStretches(QPainter& painter, std::span<const LinkStretch> stretches,
                                   const QColor& colour) const
{
    const bool many = stretches.size() > 400;
    LineBatch batch(m_view);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 0.45));
    for (const LinkStretch& stretch : stretches) {
        const std::vector<Point> line = lineOf(m_document.network(), stretch);
        // A glow along a short stretch would be no larger than its sign.
        if (many || metresOf(m_document.network(), stretch) > 14 * m_view.metresPerDot)
            batch.add(line);
        else if (m_view.visible(12).contains(line.front()))
            painter.drawEllipse(m_view.toDots(middleOf(m_document.network(), stretch)), 11, 11);
    }
    batch.stroke(painter, withAlpha(colour, many ? 1 : 0.45), many ? 1 : 8);
}

void MapCanvas::highlightSites(QPainter& painter, std::span<const int> sites, const QColor& colour) const
{
    std::vector<LinkStretch> stretches;
    for (const int site : sites)
        stretches.push_back(m_document.scenario().sites[site].stretch());
    highlightStretches(painter, stretches, colour);
}

void MapCanvas::paintSelection(QPainter& painter) const
{
    const QColor colour = styleFor(*this).selection;
    highlightStretches(painter, m_found, styleFor(*this).selection);
    highlightSites(painter, m_document.selectedSites(), colour);
    if (const int place = m_document.selectedPlace(); place != none) {
        if (m_document.planIsCurrent())
            highlightSites(painter, Explanation(*m_document.plan()).chainTo(m_document.partition()->partOfPlace(place)),
                           colour);
        painter.setPen(QPen(colour, 3));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(m_view.toDots(m_document.scenario().places[place].at), 10, 10);
    }
}

void MapCanvas::paintFurniture(QPainter& painter) const
{
    const MapStyle& style = styleFor(*this);
    paintScaleBar(painter, {14, height() - 12.0}, 135, groundMetresPerDot(), 1, style);
    if (m_keysAim) {
        const QPointF middle = m_view.frame.center();
        for (const QPen& pen : {QPen(style.halo, 4), QPen(style.text, 2)}) {
            painter.setPen(pen);
            for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
                painter.drawLine(middle + 6 * arm, middle + 18 * arm);
        }
    }
    if (!m_credit.isEmpty()) {
        const HaloText credit(m_credit, 10);
        credit.paint(painter, {width() - credit.size().width() - 6, height() - 16.0}, style.text, style.halo);
    }
}

void MapCanvas::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    if (m_frame.image.isNull() || m_frame.view != m_view || !m_document.hasRoads())
        painter.fillRect(rect(), styleFor(*this).ground);
    if (!m_document.hasRoads())
        return;
    m_frame.paint(painter, m_view);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSelection(painter);
    if (m_tool)
        m_tool->paint(painter);
    paintFurniture(painter);
}

void MapCanvas::resizeEvent(QResizeEvent*)
{
    if (m_fitted)
        return keepShowing(m_document.mapArea());
    // Panels come and go to the right and below, and the ground must not move when they do.
    MapView resized = m_view;
    resized.centre = m_view.toMap(QRectF(rect()).center());
    setView(resized);
}

void MapCanvas::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_refresh.start();
        emit viewChanged();
    }
    QWidget::changeEvent(event);
}

} // namespace roadmend
