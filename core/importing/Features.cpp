#include "core/importing/Features.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Names.h"
#include "core/importing/Placement.h"

namespace roadmend {

std::vector<MapFeature> readFeatures(const VectorLayer& layer, const QString& where, const QStringList& fields,
                                     const QString& givenCrs, const Roads& roads, QStringList& warnings,
                                     const Task& task)
{
    std::vector<int> columns;
    for (const QStringList names = layer.fieldNames(); const QString& field : fields)
        columns.push_back(indexOfName(names, field));
    std::vector<MapFeature> features;
    std::vector<Point> sample;
    std::size_t vertexCount = 0;
    layer.forEach(where, task.stage(0, 0.7), [&](const OGRFeature& stored) {
        MapFeature& feature =
            features.emplace_back(MapFeature{static_cast<int>(features.size()) + 1, shapesOf(stored)});
        for (const int column : columns)
            feature.values.append(QString::fromStdString(textOf(stored, column)));
        feature.shapes.forEachRun([&](std::span<Point> run) {
            vertexCount += run.size();
            if (!run.empty())
                sample.push_back(boundsOf(run).centre());
        });
        if (vertexCount > limits::vertices || features.size() > limits::roadLines)
            throw FileError(
                FileText::tr(
                    "%1 has more than the limit of %2 features or %3 vertices. Cut it down to the region of the event.")
                    .arg(shownPath(layer.path), QString::number(limits::roadLines), QString::number(limits::vertices)));
    });
    std::erase_if(sample, [](Point point) { return !isFinite(point); });

    const Placement placement(layer.path, layer.wkt(), givenCrs, sample, roads);
    warnings += layer.warnings + placement.warnings();
    for (MapFeature& feature : features) {
        if (feature.number % 256 == 0)
            task.report(0.7 + 0.3 * feature.number / static_cast<double>(features.size()));
        placement.toMap(feature.shapes);
    }
    return features;
}

} // namespace roadmend
