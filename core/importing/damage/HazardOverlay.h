#pragma once

#include "core/importing/PreparedPolygon.h"
#include "core/importing/damage/DamageImport.h"

#include <map>

namespace roadmend {

class RasterFile;

/// Collects the stretches of road that hazards cover.
class HazardOverlay {
public:
    HazardOverlay(const RoadNetwork& network, double reachMetres) : m_network(network), m_reachMetres(reachMetres) {}

    /// False when the shapes damage no road.
    bool add(const Shapes& shapes);
    void add(const RasterFile& raster, double above, const Task& task);

    /// Where hazards overlap, a stretch counts once.
    void makeSites(const DamageSource& source, ImportedDamage& damage);

private:
    bool addPoint(Point point);
    bool addLine(std::span<const Point> hazard);
    bool addPolygon(const PreparedPolygon& polygon);

    const RoadNetwork& m_network;
    double m_reachMetres;
    std::map<LinkId, std::vector<Stretch>> m_stretches;
};

} // namespace roadmend
