#pragma once

#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"

#include <QRect>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

class GDALDataset;

namespace roadmend {

/// True for the raster formats that Roadmend reads, judged by content.
bool isRasterFile(const QString& path);
/// Such a raster has colours, not measurements.
bool isPictureFile(const QString& path);

/// A local, georeferenced raster beside a map plane. Grid positions count cells from the first one's corner.
/// It belongs to one thread.
class RasterFile {
public:
    /// With no CRS declared or given, it is that of the roads. Throws FileError.
    RasterFile(const QString& path, const Projection& projection, const QString& givenCrs = {});
    ~RasterFile();

    GDALDataset& dataset() const { return *m_dataset; }
    QRect cells() const;
    Point toGrid(Point onMap) const;
    Point toMap(Point inGrid) const;
    Box boundsOnMap() const;
    /// The part of the grid that covers `area`; empty when they do not meet.
    QRect cellsUnder(const Box& area) const;

    bool lacksDatumShift() const;

    /// Each band's description, or else its number.
    QStringList bandNames() const;
    /// Its bands are the red, green and blue of a picture.
    bool isPicture() const;
    bool hasPalette() const;
    /// As the band declares it, such as "m"; mostly empty.
    QString unit() const;
    /// Counts from 0. Until then, values() reads the first.
    void useBand(int band) { m_band = band + 1; }
    /// Looks in `window` for a value such as 65535 that marks cells with no data, although the file does not declare
    /// it. From then on values() treats it so. Throws FileError.
    std::optional<double> findUndeclaredFill(const QRect& window);

    /// Of the band in use, with its scale applied; NaN where there is no data. Throws FileError.
    std::vector<double> values(const QRect& window, QSize resampledTo) const;

private:
    QString m_path;
    std::shared_ptr<GDALDataset> m_dataset;
    std::array<double, 6> m_gridToCrs{};
    std::array<double, 6> m_crsToGrid{};
    std::unique_ptr<Transformer> m_mapToCrs;
    /// Of a raster in degrees, whose longitudes may run past 180.
    std::optional<double> m_middleLongitude;
    int m_band = 1;
    std::optional<double> m_fill;
};

} // namespace roadmend
