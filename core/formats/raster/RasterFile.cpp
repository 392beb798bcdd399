#include "core/formats/raster/RasterFile.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/geo/GdalSupport.h"

#include <gdal_priv.h>

namespace roadmend {
namespace {

constexpr std::array<const char*, 8> rasterDrivers{"GPKG",    "GTiff", "HFA",  "AAIGrid",
                                                   "MBTiles", "PNG",   "JPEG", nullptr};

GDALDataset* openRaster(const QString& path, unsigned moreFlags = 0)
{
    // As for layers of features, this keeps SQLite from writing beside a GeoPackage.
    const bool isStill = !path.contains('%') && virtualFileSize(path + "-wal") < 0;
    const std::array<const char*, 2> options{isStill ? "@IMMUTABLE=YES" : nullptr, nullptr};
    return GDALDataset::Open(qUtf8Printable(path), GDAL_OF_RASTER | GDAL_OF_READONLY | moreFlags, rasterDrivers.data(),
                             options.data());
}

bool holdsColours(GDALDataset& dataset)
{
    return dataset.GetRasterCount() >= 3 && dataset.GetRasterBand(1)->GetColorInterpretation() == GCI_RedBand &&
           QByteArray(dataset.GetRasterBand(1)->GetDescription()).isEmpty();
}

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
    const QString local = checkedLocalPath(path);
    if (!path.endsWith(".gpkg", Qt::CaseInsensitive))
        return GDALIdentifyDriverEx(qUtf8Printable(local), GDAL_OF_RASTER, rasterDrivers.data(), nullptr);
    // One that has layers of features too is read for those.
    const GDALDatasetUniquePtr package(openRaster(local, GDAL_OF_VECTOR));
    return package && package->GetLayerCount() == 0 &&
           (package->GetRasterCount() > 0 || package->GetMetadata("SUBDATASETS"));
}

bool isPictureFile(const QString& path)
{
    const GdalErrors quiet;
    const GDALDatasetUniquePtr dataset(openRaster(checkedLocalPath(path)));
    return dataset && holdsColours(*dataset);
}

RasterFile::RasterFile(const QString& path, const Projection& projection, const QString& givenCrs)
    : m_path(checkedLocalPath(path))
{
    const GdalErrors errors;
    GDALDataset* opened = openRaster(m_path);
    if (opened)
        m_dataset.reset(opened, GDALClose);
    if (opened && opened->GetRasterCount() == 0 && opened->GetMetadata("SUBDATASETS"))
        throw FileError(
            FileText::tr("%1 holds several rasters. Save the one that you need as a GeoTIFF.").arg(shownPath(path)));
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
    if (crsFromWkt(wkt).IsGeographic())
        m_middleLongitude = applyAffine(m_gridToCrs, {cells().width() / 2.0, cells().height() / 2.0}).x;
}

RasterFile::~RasterFile() = default;

QRect RasterFile::cells() const
{
    return {0, 0, m_dataset->GetRasterXSize(), m_dataset->GetRasterYSize()};
}

Point RasterFile::toGrid(Point onMap) const
{
    Point inCrs = m_mapToCrs ? m_mapToCrs->forward(onMap) : onMap;
    if (m_middleLongitude && isFinite(inCrs))
        inCrs.x = *m_middleLongitude + std::remainder(inCrs.x - *m_middleLongitude, 360);
    return applyAffine(m_crsToGrid, inCrs);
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

bool RasterFile::lacksDatumShift() const
{
    return m_mapToCrs && m_mapToCrs->lacksDatumShift();
}

QStringList RasterFile::bandNames() const
{
    QStringList names;
    for (GDALRasterBand* band : m_dataset->GetBands()) {
        const QString description = QString::fromUtf8(band->GetDescription());
        if (band->GetColorInterpretation() != GCI_AlphaBand || band->GetBand() < m_dataset->GetRasterCount() ||
            names.isEmpty())
            names.append(description.isEmpty() || names.contains(description) ? QString::number(band->GetBand())
                                                                              : description);
    }
    return names;
}

bool RasterFile::isPicture() const
{
    return holdsColours(*m_dataset);
}

bool RasterFile::hasPalette() const
{
    return m_dataset->GetRasterBand(m_band)->GetColorTable() != nullptr;
}

QString RasterFile::unit() const
{
    return QString::fromUtf8(m_dataset->GetRasterBand(m_band)->GetUnitType());
}

std::optional<double> RasterFile::findUndeclaredFill(const QRect& window)
{
    if (window.isEmpty())
        return {};
    double highest = 0;
    double second = 0;
    for (const double value : values(window, window.size().boundedTo({512, 512}))) {
        if (value > highest)
            second = std::exchange(highest, value);
        else if (value < highest && value > second)
            second = value;
    }
    GDALRasterBand* band = m_dataset->GetRasterBand(m_band);
    const double stored = std::round((highest - band->GetOffset()) / band->GetScale());
    constexpr std::array usual{999.0, 9999.0, 32767.0, 65535.0, 99999.0, 999999.0, 2147483647.0, 4294967295.0};
    // In a mask of only 0 and 255, the 255 is the water.
    const bool isUsual = std::ranges::find(usual, stored) != usual.end() || (stored == 255 && second > 0);
    if (highest > 1e15 || (isUsual && second < highest / 2))
        m_fill = highest;
    return m_fill;
}

std::vector<double> RasterFile::values(const QRect& window, QSize resampledTo) const
{
    const GdalErrors errors;
    GDALRasterBand* band = m_dataset->GetRasterBand(m_band);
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
    // Before version 3.7, GDAL gives signed bytes as unsigned ones, and so misses a negative value for no data.
    const bool isSigned = band->GetRasterDataType() == GDT_Byte &&
                          QByteArray(band->GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE")) == "SIGNEDBYTE";
    int hasNoData = FALSE;
    const double noData = band->GetNoDataValue(&hasNoData);
    // Packed into whole numbers, zero may come back as up to half a step.
    const double roundingOfZero =
        offset != 0 && GDALDataTypeIsInteger(band->GetRasterDataType()) ? std::abs(scale) * 0.5001 : 0;
    for (std::size_t at = 0; at < values.size(); ++at) {
        const double stored = isSigned && values[at] > 127 ? values[at] - 256 : values[at];
        const double value = stored * scale + offset;
        const bool isMissing = valid[at] == 0 || (hasNoData && stored == noData) || (m_fill && value >= *m_fill);
        values[at] = isMissing                           ? std::numeric_limits<double>::quiet_NaN()
                     : std::abs(value) <= roundingOfZero ? 0
                                                         : value;
    }
    return values;
}

} // namespace roadmend
