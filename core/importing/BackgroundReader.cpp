#include "core/importing/BackgroundReader.h"
#include "core/formats/FileText.h"
#include "core/formats/raster/RasterFile.h"
#include "core/importing/Features.h"

namespace roadmend {

BackgroundContent readBackgroundFile(const QString& path, const Roads& roads, const Task& task)
{
    BackgroundContent content{isRasterFile(path)};
    bool isNearRoads = false;
    if (content.isRaster) {
        const RasterFile raster(path, *roads.projection);
        content.bounds = raster.boundsOnMap();
        isNearRoads = !raster.cellsUnder(roads.network->bounds()).isEmpty();
    } else {
        const VectorFile file(path, {}, task.stage(0, 0));
        Shapes& all = content.shapes;
        for (const VectorLayer& layer : file.layers()) {
            if (layer.kind == GeometryKind::Nothing || (layer.isOpenStreetMap && layer.kind != GeometryKind::Lines))
                continue;
            for (MapFeature& feature : readFeatures(layer, {}, {}, {}, roads, content.warnings, task)) {
                std::ranges::move(feature.shapes.points, std::back_inserter(all.points));
                std::ranges::move(feature.shapes.lines, std::back_inserter(all.lines));
                std::ranges::move(feature.shapes.polygons, std::back_inserter(all.polygons));
            }
        }
        all.forEachRun([&](std::span<Point> run) { content.bounds.include(boundsOf(run)); });
        isNearRoads = content.bounds.intersects(roads.network->bounds());
        // No text is shown, so its encoding does not matter.
        content.warnings.clear();
    }
    if (!isNearRoads)
        content.warnings.append(
            FileText::tr("%1 does not overlap the roads. Check its coordinate system.").arg(shownPath(path)));
    return content;
}

} // namespace roadmend
