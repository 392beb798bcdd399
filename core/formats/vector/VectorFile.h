#pragma once

#include "core/formats/geo/GdalSupport.h"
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
    /// Of a shapefile; other formats are UTF-8.
    QString encoding;
    QStringList warnings;

    bool isOpenStreetMap() const;
    QStringList fieldNames() const;
    bool isNumberField(const QString& field) const;
    QString wkt() const;
    /// Visits the features that meet the SQL condition. Throws FileError, also for a damaged file, and Cancelled.
    void forEach(const QString& where, const Task& task, const std::function<void(const OGRFeature&)>& visit) const;
};

/// A local file of vector layers, opened read-only by a short list of drivers. It belongs to one thread.
class VectorFile {
public:
    /// `encoding` overrides a shapefile's. Throws FileError.
    explicit VectorFile(const QString& path, const QString& encoding = {});
    ~VectorFile();

    const std::vector<VectorLayer>& layers() const { return m_layers; }
    QStringList layerNames(std::initializer_list<GeometryKind> kinds) const;
    /// The named layer; with no name, the likeliest one of these kinds, or null. Throws FileError.
    const VectorLayer* choose(const QString& name, std::initializer_list<GeometryKind> kinds,
                              const char* likelyNames) const;

private:
    GDALDataset* open(const QString& source, const QByteArrayList& options);
    void addShapefile(const QString& source, const QString& name, const QString& encoding);
    void addLayers(const QString& source, const QString& prefix, const QString& encoding);

    QString m_path;
    std::vector<std::unique_ptr<MemoryFolder>> m_scratch;
    std::vector<std::shared_ptr<GDALDataset>> m_datasets;
    std::vector<VectorLayer> m_layers;
};

bool hasValue(const OGRFeature& feature, int field);
/// Trimmed, valid UTF-8; empty for null and for a field of -1. Whole numbers have no decimals.
std::string textOf(const OGRFeature& feature, int field);
/// Empty for null, and for text that is not a number.
std::optional<double> numberOf(const OGRFeature& feature, int field);

Shapes shapesOf(const OGRFeature& feature);

} // namespace roadmend
