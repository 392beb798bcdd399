#include "core/formats/raster/RasterFile.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/geo/GdalSupport.h"

#include <gdal_priv.h>

namespace roadmend {
namespace {

constexpr std::array<const char*, 7> rasterDrivers{"GTiff", "HFA", "AAIGrid", "MBTiles", "PNG", "JPEG", nullptr};

Point applyAffine(const std::array<double, 6>& matrix, Point point)
{
    return {matrix[0] + matrix[1] * point.x + matrix[2] * point.y,
            matrix[3] + matrix[4] * point.x + matrix[5] * point.y};
}

/// Straight edges bend in another projection, so the corners alone will not do.
template <typename Convert>
Box convertedBounds(const Box& box, Convert convert)
{
    constexpr int steps = 16;
    Box bounds;
    for (int column = 0; column <= steps; ++column)
        for (int row = 0; row <= steps; ++row)
            if (const Point point =
                    convert(Point{box.minX + box.width() * column / steps, box.minY + box.height() * row / steps});
                isFinite(point))
                bounds.include(point);
    return bounds;
}

} // namespace

bool isRasterFile(const QString& path)
{
    const GdalErrors quiet;
    return !path.endsWith(".gpkg", Qt::CaseInsensitive) &&
           GDALIdentifyDriverEx(qUtf8Printable(checkedLocalPath(path)), GDAL_OF_RASTER, rasterDrivers.data(), nullptr);
}

RasterFile::RasterFile(const QString& path, const Projection& projection, const QString& givenCrs)
    : m_path(checkedLocalPath(path))
{
    const GdalErrors errors;
    GDALDataset* opened =
        GDALDataset::Open(qUtf8Printable(m_path), GDAL_OF_RASTER | GDAL_OF_READONLY, rasterDrivers.data());
    if (opened)
        m_dataset.reset(opened, GDALClose);
    if (!opened || opened->GetRasterCount() == 0) {
        errors.throwIfDamaged(path);
        throw FileError(
            FileText::tr("%1 is not a raster that Roadmend reads. Choose a GeoTIFF, or MBTiles with pictures in it.")
                .arg(shownPath(path)));
    }
    if (opened->GetGeoTransform(m_gridToCrs.data()) != CE_None ||
        !GDALInvGeoTransform(m_gridToCrs.data(), m_crsToGrid.data()))
        throw FileError(
            FileText::tr("%1 does not say where it lies. Georeference it in a GIS first.").arg(shownPath(path)));
    int blockWidth = 0;
    int blockHeight = 0;
    GDALRasterBand* band = opened->GetRasterBand(1);
    band->GetBlockSize(&blockWidth, &blockHeight);
    if (1.0 * blockWidth * blockHeight * opened->GetRasterCount() *
            GDALGetDataTypeSizeBytes(band->GetRasterDataType()) >
        limits::rasterBlockBytes)
        throw FileError(
            FileText::tr("%1 is stored in blocks larger than the limit of %2 MB. Save it again as a tiled GeoTIFF.")
                .arg(shownPath(path), QString::number(limits::rasterBlockBytes / limits::megabyte)));

    if (projection.isLocal())
        return;
    QString wkt = givenCrs.isEmpty() ? wktOf(opened->GetSpatialRef()) : wktFromUserInput(givenCrs);
    if (wkt.isEmpty())
        wkt = projection.layerWkt();
    m_mapToCrs = std::make_unique<Transformer>(projection.mapWkt(), wkt, Point{});
}

RasterFile::~RasterFile() = default;

QRect RasterFile::cells() const
{
    return {0, 0, m_dataset->GetRasterXSize(), m_dataset->GetRasterYSize()};
}

Point RasterFile::toGrid(Point onMap) const
{
    return applyAffine(m_crsToGrid, m_mapToCrs ? m_mapToCrs->forward(onMap) : onMap);
}

Point RasterFile::toMap(Point inGrid) const
{
    const Point inCrs = applyAffine(m_gridToCrs, inGrid);
    return m_mapToCrs ? m_mapToCrs->inverse(inCrs) : inCrs;
}

Box RasterFile::boundsOnMap() const
{
    return convertedBounds({0, 0, 1.0 * cells().width(), 1.0 * cells().height()},
                           [this](Point point) { return toMap(point); });
}

QRect RasterFile::cellsUnder(const Box& area) const
{
    const Box grid = convertedBounds(area, [this](Point point) { return toGrid(point); }).grown(1);
    if (grid.isEmpty())
        return {};
    const auto inside = [](double position, int size) {
        return static_cast<int>(std::clamp(position, 0.0, 1.0 * size));
    };
    const QPoint first(inside(grid.minX, cells().width()), inside(grid.minY, cells().height()));
    return {first, QSize(inside(grid.maxX + 1, cells().width()) - first.x(),
                         inside(grid.maxY + 1, cells().height()) - first.y())};
}

std::vector<double> RasterFile::values(const QRect& window, QSize resampledTo) const
{
    const GdalErrors errors;
    GDALRasterBand* band = m_dataset->GetRasterBand(1);
    std::vector<double> values(static_cast<std::size_t>(resampledTo.width()) * resampledTo.height());
    std::vector<std::uint8_t> valid(values.size());
    const auto read = [&](GDALRasterBand* from, void* into, GDALDataType type) {
        if (from->RasterIO(GF_Read, window.x(), window.y(), window.width(), window.height(), into, resampledTo.width(),
                           resampledTo.height(), type, 0, 0, nullptr) != CE_None)
            throwDamaged(m_path, errors.first());
    };
    read(band, values.data(), GDT_Float64);
    read(band->GetMaskBand(), valid.data(), GDT_Byte);
    const double scale = band->GetScale();
    const double offset = band->GetOffset();
    for (std::size_t at = 0; at < values.size(); ++at)
        values[at] = valid[at] != 0 ? values[at] * scale + offset : std::numeric_limits<double>::quiet_NaN();
    return values;
}

} // namespace roadmend
