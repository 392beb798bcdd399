#include "ui/canvas/backgrounds/BackgroundLoader.h"

#include "core/importing/BackgroundReader.h"
#include "ui/backgrounds/BackgroundPainting.h"
#include "ui/canvas/backgrounds/TileGrid.h"

#include <QPainter>

namespace roadmend {
namespace {

struct LayerToPaint {
    QString path;
    std::shared_ptr<const BackgroundContent> content;
    std::vector<Tile> tiles;
};

MapPicture paintLayers(const std::vector<LayerToPaint>& sheets, const MapView& view, double pixelRatio,
                       const MapStyle& style, const Projection& projection, const Task& task)
{
    QImage image((view.frame.size() * pixelRatio).toSize(), QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(style.ground);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (const LayerToPaint& sheet : sheets) {
        task.report(0);
        if (sheet.content && sheet.content->isRaster)
            paintBackgroundRaster(painter, sheet.path, projection, view, image.size(), task);
        for (const Tile& tile : sheet.tiles)
            paintTile(painter, tile, view, projection);
    }
    // Pictures are toned down, so that the roads and routes stay in front.
    painter.fillRect(view.frame, withAlpha(style.ground, style.ground.lightness() < 128 ? 0.6 : 0.35));
    for (const LayerToPaint& sheet : sheets)
        if (sheet.content)
            paintBackgroundShapes(painter, sheet.content->shapes, view, style);
    painter.end();
    return {image, view};
}

} // namespace

BackgroundLoader::BackgroundLoader(MapCanvas& canvas)
    : QObject(&canvas), m_canvas(canvas), m_document(canvas.document())
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(80);
    connect(&m_pause, &QTimer::timeout, this, &BackgroundLoader::draw);
    connect(&canvas, &MapCanvas::viewChanged, &m_pause, qOverload<>(&QTimer::start));
    connect(&m_tiles, &TileFetcher::arrived, this, &BackgroundLoader::drawSoon);
    const auto warn = [this](const QString& text) { emit m_document.message(Severity::Warning, text); };
    connect(&m_tiles, &TileFetcher::failed, this, warn);
    connect(&m_drawing, &Job::failed, this, warn);
    connect(&m_document, &Document::roadsChanged, this, [this] {
        m_reading.abandon();
        m_drawing.abandon();
        m_files.clear();
        m_canvas.setUnderlay({}, {});
    });
    connect(&m_document, &Document::backgroundsChanged, this, [this] {
        std::erase_if(m_files, [this](const auto& file) {
            return std::ranges::none_of(m_document.scenarioFile().backgrounds, [&](const BackgroundLayer& layer) {
                return layer.visible && layer.source == file.first;
            });
        });
        m_tiles.forgetFailures();
        draw();
    });
}

void BackgroundLoader::drawSoon()
{
    if (!m_pause.isActive())
        m_pause.start();
}

void BackgroundLoader::readNextFile()
{
    const std::vector<BackgroundLayer>& layers = m_document.scenarioFile().backgrounds;
    const auto unread = std::ranges::find_if(layers, [this](const BackgroundLayer& layer) {
        return layer.visible && layer.kind == BackgroundLayer::Kind::File && !m_files.contains(layer.source);
    });
    if (unread == layers.end() || m_reading.isRunning())
        return;
    const QString path = unread->source;
    const auto store = [this, path](std::shared_ptr<const BackgroundContent> content, const QStringList& warnings) {
        for (const QString& warning : warnings)
            emit m_document.message(Severity::Warning, warning);
        m_files[path] = std::move(content);
        draw();
    };
    m_reading.run(
        [path, roads = m_document.scenarioFile().roads](const Task& task) {
            return std::make_shared<const BackgroundContent>(readBackgroundFile(path, roads, task));
        },
        [store](const std::shared_ptr<const BackgroundContent>& content) { store(content, content->warnings); },
        [store](const std::exception_ptr& error) { store(nullptr, {Job::describe(error)}); });
}

void BackgroundLoader::draw()
{
    readNextFile();
    const MapView view = m_canvas.view();
    const std::shared_ptr<const Projection> projection = m_document.scenarioFile().roads.projection;
    std::vector<LayerToPaint> sheets;
    QSet<QString> wanted;
    QStringList credits;
    for (const BackgroundLayer& layer : m_document.scenarioFile().backgrounds) {
        if (!layer.visible)
            continue;
        LayerToPaint& sheet = sheets.emplace_back(LayerToPaint{layer.source});
        if (!layer.credit.isEmpty())
            credits << layer.credit;
        if (const auto file = m_files.find(layer.source); file != m_files.end())
            sheet.content = file->second;
        if (layer.kind != BackgroundLayer::Kind::Tiles || !isTileAddress(layer.source))
            continue;
        for (Tile tile : tilesCovering(view, *projection)) {
            wanted.insert(tileUrl(layer.source, tile));
            // Until it arrives, a coarser tile that is at hand stands in, under the sharp ones.
            const int zoom = tile.zoom;
            while ((tile.image = m_tiles.image(tileUrl(layer.source, tile))).isNull() &&
                   tile.zoom > std::max(0, zoom - 3))
                tile = {tile.zoom - 1, tile.x / 2, tile.y / 2, {}};
            const auto same = [&](const Tile& other) { return other.image.cacheKey() == tile.image.cacheKey(); };
            if (!tile.image.isNull() && std::ranges::none_of(sheet.tiles, same))
                sheet.tiles.push_back(tile);
        }
        std::ranges::stable_sort(sheet.tiles, {}, &Tile::zoom);
    }
    m_tiles.want(wanted);
    if (sheets.empty() || view.frame.isEmpty()) {
        m_drawing.abandon();
        if (std::exchange(m_hasUnderlay, false))
            m_canvas.setUnderlay({}, {});
        return;
    }
    m_hasUnderlay = true;
    m_drawing.run([sheets, view, projection, ratio = m_canvas.devicePixelRatioF(), style = &styleFor(m_canvas)](
                      const Task& task) { return paintLayers(sheets, view, ratio, *style, *projection, task); },
                  [this, credits](const MapPicture& picture) {
                      m_canvas.setUnderlay(picture, credits.join(QStringLiteral(" · ")));
                  });
}

} // namespace roadmend
