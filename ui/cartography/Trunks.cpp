#include "ui/cartography/Trunks.h"

#include "ui/cartography/Symbols.h"

#include <QPainter>

namespace roadmend {
namespace {

constexpr int badgesPerPlateRow = 5;
constexpr double plateCellUnits = 10;

QSizeF plateSize(int crews, double unit)
{
    const int rows = (crews + badgesPerPlateRow - 1) / badgesPerPlateRow;
    return (QSizeF(std::min(crews, badgesPerPlateRow), rows) * plateCellUnits + QSizeF(3, 3)) * unit;
}

void paintPlate(QPainter& painter, const QRectF& plate, const std::vector<int>& crews, const MapScene& scene,
                double unit)
{
    painter.setPen(QPen(scene.style->trunk, unit));
    painter.setBrush(scene.style->halo);
    painter.drawRoundedRect(plate, 3 * unit, 3 * unit);
    for (int index = 0; index < std::ssize(crews); ++index) {
        const QPointF cell = QPoint(index % badgesPerPlateRow, index / badgesPerPlateRow);
        paintRepairBadge(painter, plate.topLeft() + (cell * plateCellUnits + QPointF(6.5, 6.5)) * unit, 4.2 * unit,
                         crews[index], {}, scene.style->crewColour(scene.plan->partition->scenario(), crews[index]),
                         *scene.style);
    }
}

} // namespace

Trunks::Trunks(const RoadNetwork& network, const MapView& view) : m_network(network), m_view(view), m_lines(view) {}

void Trunks::add(const Step& step, int crew)
{
    std::vector<int>& crews = m_crews[{step.link, step.low(), step.high()}];
    if (crews.empty())
        m_lines.add(lineOf(m_network, step));
    if (crews.empty() || crews.back() != crew)
        crews.push_back(crew);
}

void Trunks::paintBadges(QPainter& painter, const MapScene& scene, LabelSpace& space) const
{
    struct Group {
        double metres = 0;
        std::vector<QPointF> spots;
    };
    std::map<std::vector<int>, Group> groups;
    for (const auto& [key, crews] : m_crews) {
        const LinkStretch stretch{std::get<0>(key), std::get<1>(key), std::get<2>(key)};
        // A link with a site is driven in pieces that differ from crew to crew, and its sign needs the room.
        if (!stretch.isWholeLink())
            continue;
        if (const QPointF at = m_view.toDots(middleOf(m_network, stretch)); m_view.frame.contains(at)) {
            groups[crews].metres += metresOf(m_network, stretch);
            groups[crews].spots.push_back(at);
        }
    }
    std::vector<const decltype(groups)::value_type*> longestFirst;
    for (const auto& group : groups)
        if (group.second.metres > 25 * m_view.metresPerUnit())
            longestFirst.push_back(&group);
    std::ranges::stable_sort(longestFirst, std::greater(), [](const auto* group) { return group->second.metres; });

    std::vector<QPointF> placed;
    for (const auto* group : longestFirst) {
        for (const QPointF at : group->second.spots) {
            QRectF plate({}, plateSize(static_cast<int>(group->first.size()), m_view.unit));
            plate.moveCenter(at);
            const auto isNear = [&](QPointF other) { return (other - at).manhattanLength() < 130 * m_view.unit; };
            if (!space.isFree(plate) || std::ranges::any_of(placed, isNear))
                continue;
            space.take(plate);
            placed.push_back(at);
            paintPlate(painter, plate, group->first, scene, m_view.unit);
        }
    }
}

} // namespace roadmend
