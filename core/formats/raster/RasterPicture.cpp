#include "core/formats/raster/RasterPicture.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/raster/RasterFile.h"

#include <gdal_priv.h>

namespace roadmend {
namespace {

using Rgba = std::array<std::uint8_t, 4>;

std::vector<Rgba> shadeMeasurements(const RasterFile& raster, const QRect& window, QSize size)
{
    // The scale comes from the whole raster, so that a colour keeps its meaning when the view moves.
    std::vector<double> overview = raster.values(raster.cells(), raster.cells().size().boundedTo({256, 256}));
    std::erase_if(overview, [](double value) { return !(value > 0); });
    std::ranges::sort(overview);
    const double darkest = overview.empty() ? 1 : overview[overview.size() * 95 / 100];
    std::vector<Rgba> colours;
    for (const double value : raster.values(window, size)) {
        const auto between = [&](double light, double dark) {
            return static_cast<std::uint8_t>(std::lerp(light, dark, std::min(1.0, value / darkest)));
        };
        colours.push_back(value > 0 ? Rgba{between(198, 33), between(222, 102), between(244, 184), 255} : Rgba{});
    }
    return colours;
}

std::vector<Rgba> readColours(const RasterFile& raster, const QRect& window, QSize size, const QString& path)
{
    GDALDataset& dataset = raster.dataset();
    GDALRasterBand* first = dataset.GetRasterBand(1);
    const GDALColorTable* palette = first->GetColorTable();
    if (!palette && first->GetRasterDataType() != GDT_Byte)
        return shadeMeasurements(raster, window, size);

    const GdalErrors errors;
    std::vector<Rgba> colours(static_cast<std::size_t>(size.width()) * size.height());
    GDALRasterIOExtraArg resampling;
    INIT_RASTERIO_EXTRA_ARG(resampling);
    resampling.eResampleAlg = palette ? GRIORA_NearestNeighbour : GRIORA_Bilinear;
    for (int channel = 0; channel < 4; ++channel) {
        GDALRasterBand* band = channel == 3                    ? first->GetMaskBand()
                               : dataset.GetRasterCount() >= 3 ? dataset.GetRasterBand(channel + 1)
                                                               : first;
        if (band->RasterIO(GF_Read, window.x(), window.y(), window.width(), window.height(), &colours.front()[channel],
                           size.width(), size.height(), GDT_Byte, sizeof(Rgba), 0, &resampling) != CE_None)
            throwDamaged(path, errors.first());
    }
    for (Rgba& colour : colours)
        if (const GDALColorEntry* entry = palette ? palette->GetColorEntry(colour[0]) : nullptr)
            colour = {static_cast<std::uint8_t>(entry->c1), static_cast<std::uint8_t>(entry->c2),
                      static_cast<std::uint8_t>(entry->c3), std::min(colour[3], static_cast<std::uint8_t>(entry->c4))};
    return colours;
}

} // namespace

QByteArray renderRaster(const QString& path, const Projection& projection, const Box& area, QSize pixels,
                        const Task& task)
{
    if (pixels.isEmpty())
        return {};
    if (qint64{pixels.width()} * pixels.height() > limits::backgroundPixels)
        throw FileError(FileText::tr("The background %1 cannot be drawn this large. Choose a lower resolution.")
                            .arg(shownPath(path)));
    QByteArray image(qsizetype{4} * pixels.width() * pixels.height(), '\0');
    const RasterFile raster(path, projection);
    const QRect window = raster.cellsUnder(area);
    if (window.isEmpty())
        return image;
    const auto gridAt = [&](int column, int row) {
        return raster.toGrid({area.minX + (column + 0.5) * area.width() / pixels.width(),
                              area.maxY - (row + 0.5) * area.height() / pixels.height()});
    };
    const double cellsPerPixel =
        distance(gridAt(pixels.width() / 2, pixels.height() / 2), gridAt(pixels.width() / 2 + 1, pixels.height() / 2));
    const QSize size =
        (window.size() / (cellsPerPixel > 1 ? cellsPerPixel : 1.0)).boundedTo(pixels * 2).expandedTo({1, 1});
    const std::vector<Rgba> colours = readColours(raster, window, size, path);

    // Over so few pixels the warp is as good as linear.
    constexpr int run = 64;
    for (int row = 0; row < pixels.height(); ++row) {
        task.report(1.0 * row / pixels.height());
        Point from;
        Point to = gridAt(0, row);
        for (int column = 0; column < pixels.width(); ++column) {
            if (column % run == 0)
                from = std::exchange(to, gridAt(column + run, row));
            const Point cell = interpolate(from, to, 1.0 * (column % run) / run);
            const double x = (cell.x - window.x()) * size.width() / window.width();
            const double y = (cell.y - window.y()) * size.height() / window.height();
            if (x >= 0 && x < size.width() && y >= 0 && y < size.height())
                std::ranges::copy(colours[static_cast<std::size_t>(y) * size.width() + static_cast<std::size_t>(x)],
                                  image.data() + 4 * (qsizetype{row} * pixels.width() + column));
        }
    }
    return image;
}

} // namespace roadmend
