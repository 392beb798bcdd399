#include "ui/cartography/RoadLayer.h"

#include "core/network/SpatialIndex.h"
#include "ui/cartography/LineBatch.h"
#include "ui/cartography/MapPainter.h"

#include <QPainter>

#include <numeric>

namespace roadmend {
namespace {

/// In ascending order, which reads memory in sequence and gives the same picture each time.
std::vector<LinkId> linksToDraw(const RoadNetwork& network, const Box& area)
{
    const Box& all = network.bounds();
    const double width = std::min(area.maxX, all.maxX) - std::max(area.minX, all.minX);
    const double height = std::min(area.maxY, all.maxY) - std::max(area.minY, all.minY);
    std::vector<LinkId> links;
    if (width > 0 && width * height > 0.3 * all.width() * all.height()) {
        links.resize(network.linkCount());
        std::iota(links.begin(), links.end(), 0);
    } else {
        links = network.index().linksIn(area);
        std::ranges::sort(links);
    }
    return links;
}

} // namespace

double linkUnits(const RoadNetwork& network, const MapView& view)
{
    return network.lengthMetres() / std::max(1, network.linkCount()) / view.metresPerUnit();
}

double roadWidth(RoadClass roadClass)
{
    constexpr std::array<double, roadClassCount> widths{3.2, 2.6, 1.8, 1.2, 1.0, 0.9, 1.2};
    return widths[static_cast<int>(roadClass)];
}

void paintRoads(QPainter& painter, const RoadNetwork& network, const MapView& view, const MapStyle& style)
{
    std::vector<LineBatch> batches(roadClassCount, LineBatch(view, 8));
    for (const LinkId link : linksToDraw(network, view.visible(8)))
        batches[static_cast<int>(network.link(link).roadClass)].add(network.line(link));

    const double zoom = std::clamp(std::pow(linkUnits(network, view) / 20, 0.36), 0.45, 2.4);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (int rank = roadClassCount - 1; rank >= 0; --rank) {
        const auto roadClass = static_cast<RoadClass>(rank);
        const double width = roadWidth(roadClass) * zoom;
        const QColor& colour = style.roads[rank];
        batches[rank].stroke(painter, colour, width,
                             roadClass == RoadClass::Ferry ? QList<qreal>{4, 3} : QList<qreal>{});
        if (width > 3.4 && roadClass != RoadClass::Ferry)
            batches[rank].stroke(painter, mixed(colour, style.halo, 0.55), width - 1.8);
    }
    painter.restore();
}

} // namespace roadmend
