#include "ui/printing/Booklet.h"

#include "core/formats/FileError.h"
#include "core/formats/geo/PdfGeoreference.h"
#include "ui/printing/MapPages.h"
#include "ui/printing/SummaryPages.h"
#include "ui/printing/WorkOrder.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace roadmend {

Booklet::Booklet(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                 const PrintSettings& settings, const Task& task)
    : m_sheet(std::make_unique<const Sheet>(scenarioFile, plan, settings, task))
{
    const MapPages maps(*m_sheet);
    if (settings.overview)
        m_pages.push_back(maps.overview());
    const std::vector<Route>& routes = m_sheet->plan().routes;
    for (int crew = 0; crew < std::ssize(routes); ++crew) {
        task.report(0);
        if (settings.crews.empty() ? routes[crew].empty() : std::ranges::count(settings.crews, crew) == 0)
            continue;
        const CrewOrder order(*m_sheet, crew);
        const std::size_t first = m_pages.size();
        if (settings.crewMaps)
            m_pages.push_back(maps.crewMap(order));
        if (settings.workOrders)
            WorkOrder::addPages(*m_sheet, order, m_pages);
        if (settings.orderStamps.contains(crew))
            for (Page& page : std::span(m_pages).subspan(first))
                page.stamp = settings.orderStamps.at(crew);
    }
    if (settings.summary)
        SummaryPages(*m_sheet).addTo(m_pages);
}

Booklet::Booklet(std::unique_ptr<const Sheet> sheet, std::vector<Page> pages)
    : m_sheet(std::move(sheet)), m_pages(std::move(pages))
{
}

Booklet::~Booklet() = default;

const QStringList& Booklet::warnings() const
{
    return m_sheet->backgrounds().warnings();
}

QSizeF Booklet::pageInches() const
{
    return m_sheet->size() / layoutDpi;
}

void Booklet::paint(QPainter& painter, int page, double dpi) const
{
    painter.save();
    painter.scale(dpi / layoutDpi, dpi / layoutDpi);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::SmoothPixmapTransform);
    m_sheet->paintFrame(painter, m_pages[page].name, page + 1, static_cast<int>(m_pages.size()), m_pages[page].stamp);
    m_pages[page].paint(painter);
    painter.restore();
}

bool Booklet::print(QPagedPaintDevice& device, const Task& task) const
{
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    for (int page = 0; page < std::ssize(m_pages); ++page) {
        task.report(page / static_cast<double>(m_pages.size()));
        if (page > 0 && !device.newPage())
            return false;
        paint(painter, page, device.logicalDpiX());
    }
    return painter.end();
}

QByteArray Booklet::pdf(const Task& task) const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setResolution(layoutDpi);
        writer.setPageLayout(m_sheet->settings().pageLayout());
        writer.setTitle(m_sheet->title());
        writer.setCreator(QStringLiteral("Roadmend " ROADMEND_VERSION));
        if (m_pages.empty() || !print(writer, task.stage(0, 0.9)))
            throw FileError(QCoreApplication::translate(
                "Booklet", "The PDF would have no pages. Choose at least one page that the plan has."));
    }
    constexpr double pointsPerDot = 72.0 / layoutDpi;
    std::vector<PdfMap> maps;
    for (int page = 0; page < std::ssize(m_pages); ++page)
        if (const std::optional<MapView>& view = m_pages[page].map)
            maps.push_back(
                {page + 1, QTransform::fromScale(pointsPerDot, pointsPerDot).mapRect(view->frame), view->visible()});
    return georeferencePdf(buffer.data(), maps, m_sheet->projection());
}

QImage Booklet::picture(int page, double dpi) const
{
    QImage image((pageInches() * dpi).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        paint(painter, page, dpi);
    }
    image.setDotsPerMeterX(qRound(dpi / 0.0254));
    image.setDotsPerMeterY(qRound(dpi / 0.0254));
    return image;
}

QByteArray Booklet::svg(int page) const
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(layoutDpi);
    generator.setSize(m_sheet->size().toSize());
    generator.setViewBox(QRectF({}, m_sheet->size()));
    // Qt 6.4 writes the title into the XML as it is.
    generator.setTitle(QT_VERSION < QT_VERSION_CHECK(6, 5, 0) ? m_sheet->title().toHtmlEscaped() : m_sheet->title());
    generator.setDescription(m_pages[page].name.toHtmlEscaped());
    QPainter painter(&generator);
    painter.fillRect(generator.viewBoxF(), Qt::white);
    paint(painter, page, layoutDpi);
    painter.end();
    return buffer.data();
}

} // namespace roadmend
