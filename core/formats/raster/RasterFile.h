#pragma once

#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"

#include <QRect>

#include <array>
#include <vector>

class GDALDataset;

namespace roadmend {

/// True for the raster formats that Roadmend reads, judged by content.
bool isRasterFile(const QString& path);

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

    /// Of the first band, with its scale applied; NaN where there is no data. Throws FileError.
    std::vector<double> values(const QRect& window, QSize resampledTo) const;

private:
    QString m_path;
    std::shared_ptr<GDALDataset> m_dataset;
    std::array<double, 6> m_gridToCrs{};
    std::array<double, 6> m_crsToGrid{};
    std::unique_ptr<Transformer> m_mapToCrs;
};

} // namespace roadmend
