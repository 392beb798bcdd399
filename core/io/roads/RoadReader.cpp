#include "core/io/roads/RoadReader.h"

#include "core/io/FileError.h"
#include "core/io/Translate.h"
#include "core/io/geo/Crs.h"

#include <ogrsf_frmts.h>

namespace roadmend {

Roads readRoads(const RoadSource& source, const Task& task)
{
    const QString path = source.files.front().path;
    const std::array<const char*, 2> drivers{"ESRI Shapefile", nullptr};
    const GDALDatasetUniquePtr file(GDALDataset::Open(qUtf8Printable(path), GDAL_OF_VECTOR, drivers.data()));
    OGREnvelope extent;
    OGRLayer* layer = file ? file->GetLayer(0) : nullptr;
    if (!layer || layer->GetExtent(&extent) != OGRERR_NONE)
        throw FileError(FileText::tr("%1 is not a shapefile of roads.").arg(shownPath(path)));
    const QString wkt = source.crs.isEmpty() ? wktOf(layer->GetSpatialRef()) : wktFromUserInput(source.crs);
    const Point centre{(extent.MinX + extent.MaxX) / 2, (extent.MinY + extent.MaxY) / 2};
    const auto projection = wkt.isEmpty() ? std::make_shared<Projection>() : std::make_shared<Projection>(wkt, centre);
    const auto column = [&](RoadField use) {
        return layer->GetLayerDefn()->GetFieldIndex(qUtf8Printable(source.fieldName(use)));
    };
    const int id = column(RoadField::Id);
    const int time = column(RoadField::Time);

    NetworkData data;
    std::map<std::pair<double, double>, NodeId> nodes;
    const auto nodeAt = [&](Point at) {
        const auto [entry, added] = nodes.emplace(std::pair(at.x, at.y), nodes.size());
        if (added)
            data.nodes.push_back(at);
        return entry->second;
    };
    for (const auto& feature : layer) {
        const OGRGeometry* geometry = feature->GetGeometryRef();
        if (!geometry || wkbFlatten(geometry->getGeometryType()) != wkbLineString)
            continue;
        std::vector<Point> line;
        for (const OGRPoint& point : geometry->toLineString())
            line.push_back(projection->toMap({point.getX(), point.getY()}));
        const double metres = polylineLength(line) / projection->scaleFactor(line.front());
        const double seconds = time >= 0 ? feature->GetFieldAsDouble(time) : metres * 3.6 / source.defaultSpeed;
        data.addLink({nodeAt(line.front()), nodeAt(line.back()), fromSeconds(seconds), metres,
                      id >= 0 ? feature->GetFieldAsString(id) : std::to_string(feature->GetFID())},
                     line);
    }
    if (data.links.empty())
        throw FileError(FileText::tr("%1 is not a shapefile of roads.").arg(shownPath(path)));
    const auto network = std::make_shared<RoadNetwork>(std::move(data));
    network->index();
    task.report(1);
    return {std::make_shared<RoadSource>(source), network, projection};
}

} // namespace roadmend
