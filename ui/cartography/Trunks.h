#pragma once

#include "ui/cartography/LabelSpace.h"
#include "ui/cartography/LineBatch.h"
#include "ui/cartography/MapScene.h"

#include <map>

namespace roadmend {

/// The stretches in one view that many crews share. Each is drawn once, and badges tell whose it is.
class Trunks {
public:
    Trunks(const RoadNetwork& network, const MapView& view);

    /// Crews are added in ascending order.
    void add(const Step& step, int crew);
    const LineBatch& lines() const { return m_lines; }
    /// On the longer stretches, as far as there is room.
    void paintBadges(QPainter& painter, const MapScene& scene, LabelSpace& space) const;

private:
    const RoadNetwork& m_network;
    MapView m_view;
    LineBatch m_lines;
    /// By link, and the lower and the higher share.
    std::map<std::tuple<LinkId, double, double>, std::vector<int>> m_crews;
};

} // namespace roadmend
