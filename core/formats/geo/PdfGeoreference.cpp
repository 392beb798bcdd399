#include "core/formats/geo/PdfGeoreference.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/geo/Projection.h"

#include <gdal_priv.h>

namespace roadmend {
namespace {

/// GDAL appends the placement to the file, so fonts, text and the other pages stay untouched.
bool placePdfPage(const QString& path, const PdfMap& map, const QByteArray& wkt)
{
    // Nothing is rendered; a fine grid only keeps GDAL's rounding to whole pixels out of sight.
    constexpr double pixelsPerPoint = 1200 / 72.0;
    const char* const drivers[] = {"PDF", nullptr};
    const char* const options[] = {"DPI=1200", nullptr};
    const QString name = QStringLiteral("PDF:%1:%2").arg(QString::number(map.page), path);
    const GDALDatasetUniquePtr page(
        GDALDataset::Open(qUtf8Printable(name), GDAL_OF_RASTER | GDAL_OF_UPDATE, drivers, options));
    if (!page)
        return false;
    const Box& area = map.area;
    const double metresPerPoint = area.width() / map.frame.width();
    double transform[] = {area.minX - map.frame.left() * metresPerPoint,
                          metresPerPoint / pixelsPerPoint,
                          0,
                          area.maxY + map.frame.top() * metresPerPoint,
                          0,
                          -metresPerPoint / pixelsPerPoint};
    const auto text = [](double value) { return QString::number(value, 'f', 3); };
    const QString neatline = QStringLiteral("POLYGON ((%1 %4,%1 %2,%3 %2,%3 %4,%1 %4))")
                                 .arg(text(area.minX), text(area.minY), text(area.maxX), text(area.maxY));
    return page->SetProjection(wkt.constData()) == CE_None && page->SetGeoTransform(transform) == CE_None &&
           page->SetMetadataItem("NEATLINE", qUtf8Printable(neatline)) == CE_None;
}

} // namespace

QByteArray georeferencePdf(const QByteArray& pdf, const std::vector<PdfMap>& maps, const Projection& projection)
{
    if (projection.isLocal() || maps.empty())
        return pdf;
    const MemoryFolder folder;
    const QString path = folder.write("maps.pdf", pdf);
    const GdalErrors errors;
    const QByteArray wkt = projection.mapWkt().toUtf8();
    for (const PdfMap& map : maps)
        if (!placePdfPage(path, map, wkt) || !errors.first().isEmpty())
            throw FileError(
                FileText::tr("The maps could not be georeferenced: %1. GDAL needs its PDF driver with read support.")
                    .arg(errors.first()));
    return readVirtualFile(path, virtualFileSize(path));
}

} // namespace roadmend
