#include "ui/printing/Booklet.h"

#include "core/formats/FileError.h"
#include "core/formats/geo/PdfGeoreference.h"
#include "ui/printing/Contents.h"
#include "ui/printing/CrewMapPages.h"
#include "ui/printing/MissingGlyphs.h"
#include "ui/printing/OverviewPages.h"
#include "ui/printing/PdfBookmarks.h"
#include "ui/printing/SummaryPages.h"
#include "ui/printing/Svg.h"
#include "ui/printing/WorkOrder.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace roadmend {
namespace {

QStringList warningsOn(const Sheet& sheet)
{
    QStringList warnings = sheet.backgrounds().warnings();
    if (const QString warning = missingGlyphWarning(sheet); !warning.isEmpty())
        warnings << warning;
    return warnings;
}

} // namespace

Booklet::Booklet(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                 const PrintSettings& settings, const Task& task)
    : m_sheet(std::make_unique<const Sheet>(scenarioFile, plan, settings, task)), m_warnings(warningsOn(*m_sheet))
{
    if (settings.overview)
        OverviewPages(*m_sheet).addTo(m_pages);
    const std::vector<Route>& routes = m_sheet->plan().routes;
    for (int crew = 0; crew < std::ssize(routes); ++crew) {
        task.report(0);
        if (settings.crews.empty() ? !routes[crew].empty() : std::ranges::count(settings.crews, crew) > 0)
            addCrew(crew);
    }
    if (settings.summary)
        SummaryPages(*m_sheet).addTo(m_pages);
    if (settings.overview)
        insertContents(*m_sheet, m_pages);
}

Booklet::Booklet(std::unique_ptr<const Sheet> sheet, std::vector<Page> pages)
    : m_sheet(std::move(sheet)), m_pages(std::move(pages)), m_warnings(warningsOn(*m_sheet))
{
}

Booklet::~Booklet() = default;

void Booklet::addCrew(int crew)
{
    const CrewOrder order(*m_sheet, crew);
    const std::size_t first = m_pages.size();
    if (m_sheet->settings().crewMaps)
        CrewMapPages(*m_sheet, order).addTo(m_pages);
    if (m_sheet->settings().workOrders)
        WorkOrder(*m_sheet, order).addTo(m_pages);
    for (Page& page : std::span(m_pages).subspan(first)) {
        page.stamp = order.stamp();
        page.section = order.name();
        page.crew = crew;
    }
}

QSizeF Booklet::pageInches() const
{
    return m_sheet->size() / layoutDpi;
}

void Booklet::paint(QPainter& painter, std::span<const Page> pages, int page, double dpi) const
{
    painter.save();
    painter.scale(dpi / layoutDpi, dpi / layoutDpi);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::SmoothPixmapTransform);
    m_sheet->paintFrame(painter, pages[page].name, page + 1, static_cast<int>(pages.size()), pages[page].stamp);
    pages[page].paint(painter);
    painter.restore();
}

bool Booklet::print(QPagedPaintDevice& device, std::span<const Page> pages, const Task& task) const
{
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    for (int page = 0; page < std::ssize(pages); ++page) {
        task.report(page / static_cast<double>(pages.size()));
        if (page > 0 && !device.newPage())
            return false;
        paint(painter, pages, page, device.logicalDpiX());
    }
    return painter.end();
}

QByteArray Booklet::pdfOf(std::span<const Page> pages, const Task& task) const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setResolution(layoutDpi);
        writer.setPageLayout(m_sheet->settings().pageLayout());
        writer.setTitle(m_sheet->title());
        if (pages.empty() || !print(writer, pages, task.stage(0, 0.9)))
            throw FileError(QCoreApplication::translate(
                "Booklet", "The PDF would have no pages. Choose at least one page that the plan has."));
    }
    constexpr double pointsPerDot = 72.0 / layoutDpi;
    std::vector<PdfMap> maps;
    for (int page = 0; page < std::ssize(pages); ++page)
        if (const std::optional<MapView>& view = pages[page].map)
            maps.push_back(
                {page + 1, QTransform::fromScale(pointsPerDot, pointsPerDot).mapRect(view->frame), view->visible()});
    // In this order, since GDAL cannot append to what qpdf writes.
    return withBookmarks(georeferencePdf(buffer.data(), maps, m_sheet->projection()), pages);
}

bool Booklet::print(QPagedPaintDevice& device, const Task& task) const
{
    return print(device, m_pages, task);
}

QByteArray Booklet::pdf(const Task& task) const
{
    return pdfOf(m_pages, task);
}

QByteArray Booklet::pdfOfCrew(int crew) const
{
    std::vector<Page> own;
    std::ranges::copy_if(m_pages, std::back_inserter(own), [crew](const Page& page) { return page.crew == crew; });
    for (Page& page : own)
        page.section.clear();
    return pdfOf(own, {});
}

QImage Booklet::picture(int page, double dpi) const
{
    QImage image((pageInches() * dpi).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        paint(painter, m_pages, page, dpi);
    }
    image.setDotsPerMeterX(qRound(dpi / 0.0254));
    image.setDotsPerMeterY(qRound(dpi / 0.0254));
    return image;
}

QByteArray Booklet::svg(int page) const
{
    return svgOf(m_sheet->size(), m_sheet->title(),
                 [&](QPainter& painter) { paint(painter, m_pages, page, layoutDpi); });
}

} // namespace roadmend
