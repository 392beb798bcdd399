#pragma once

#include "core/formats/geo/GdalSupport.h"
#include "core/formats/tables/Table.h"
#include "core/formats/vector/Shapes.h"
#include "core/network/Task.h"

#include <QStringList>

#include <memory>
#include <optional>
#include <vector>

class GDALDataset;
class OGRFeature;
class OGRLayer;

namespace roadmend {

enum class GeometryKind { Points, Lines, Polygons, Mixed, Nothing };

/// One layer of a VectorFile, which must outlive it.
struct VectorLayer {
    QString name;
    GeometryKind kind = GeometryKind::Mixed;
    QString path;
    OGRLayer* ogr = nullptr;
    GDALDataset* dataset = nullptr;
    /// Empty for a format that is always UTF-8.
    QString encoding;
    QStringList warnings;
    /// Its fields are those of makeOsmLayers().
    bool isOpenStreetMap = false;
    /// GDAL hands over the stored bytes, for forEach() to decode.
    bool isUndecoded = false;

    /// Its own name, without the folder and ending that it has in an archive.
    QString shortName() const;
    bool hasMeasures() const;
    /// As the file states it; 0 where counting would mean reading it.
    qint64 statedCount() const;
    QStringList fieldNames() const;
    bool isNumberField(const QString& field) const;
    QString wkt() const;
    /// The fields of the first features, and the length of each in the layer's unit. Throws FileError.
    Table sample(int count, std::vector<double>& lengths) const;
    /// Visits the features that meet the SQL condition. Throws FileError, also for a damaged file, and Cancelled.
    void forEach(const QString& where, const Task& task, const std::function<void(const OGRFeature&)>& visit) const;
};

/// A local file of vector layers, opened read-only by a short list of drivers. It belongs to one thread.
class VectorFile {
public:
    /// `encoding` overrides that of a shapefile or of JSON. Throws FileError and Cancelled.
    explicit VectorFile(const QString& path, const QString& encoding = {}, Task task = {});
    ~VectorFile();

    const std::vector<VectorLayer>& layers() const { return m_layers; }
    QStringList layerNames(std::initializer_list<GeometryKind> kinds) const;
    /// Throws FileError when it has no such layer of these kinds.
    const VectorLayer& layer(const QString& name, std::initializer_list<GeometryKind> kinds) const;

private:
    GDALDataset* open(const QString& source, const QByteArrayList& options);
    void addShapefile(const QString& source, const QString& name, const QString& encoding);
    void addLayers(const QString& source, const QString& prefix, const QString& encoding);
    void addOsmLayers(const QString& source, const QString& prefix);
    QString readableCopy(const QString& source, VectorLayer& pattern);

    QString m_path;
    Task m_task;
    std::vector<std::unique_ptr<MemoryFolder>> m_scratch;
    std::vector<std::shared_ptr<GDALDataset>> m_datasets;
    std::vector<VectorLayer> m_layers;
};

bool hasValue(const OGRFeature& feature, int field);
/// Valid UTF-8 on one line; empty for null and for a field of -1. Whole numbers have no decimals.
std::string textOf(const OGRFeature& feature, int field);
/// Empty for null, and for text that is not a number.
std::optional<double> numberOf(const OGRFeature& feature, int field);

Shapes shapesOf(const OGRFeature& feature);
/// The M values of each of shapesOf().lines; none where the feature has none.
std::vector<std::vector<double>> measuresOf(const OGRFeature& feature);
/// Reads a geometry that a table holds as WKT, GeoJSON or hexadecimal WKB. Empty for other text.
Shapes shapesIn(const QString& text);

} // namespace roadmend
