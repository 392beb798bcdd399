#pragma once

#include "core/formats/vector/Shapes.h"
#include "core/importing/people/PeopleImport.h"

#include <map>

namespace roadmend {

class RasterFile;

/// Puts people beside the roads, and keeps account of those it cannot.
class Settler {
public:
    Settler(const RoadNetwork& network, double reachMetres) : m_network(network), m_reachMetres(reachMetres) {}

    /// Points stay where they are. A polygon's people are shared among the roads inside it by length.
    void add(int row, const QString& name, double people, const Shapes& shapes);
    /// Each cell goes to the nearer end of the nearest road.
    void add(const RasterFile& raster, const QString& path, const Task& task);
    void reject(Rejection rejection) { m_result.rejections.push_back(std::move(rejection)); }
    QStringList& warnings() { return m_result.warnings; }

    /// Throws FileError when there are more places than the limit.
    ImportedPeople finish(const QString& path);

private:
    std::map<NodeId, double> roadLengthsInside(const std::vector<Shapes::Polygon>& polygons) const;
    void share(const QString& name, double people, const std::map<NodeId, double>& weights);
    bool isScrap(NodeId node) const;

    const RoadNetwork& m_network;
    double m_reachMetres;
    ImportedPeople m_result;
};

} // namespace roadmend
