#include "ui/printing/Sectors.h"

#include "ui/printing/Page.h"

#include <map>

namespace roadmend {
namespace {

std::vector<Sector> sectorGrid(std::span<const Point> repairs, QSizeF frame, int divisions)
{
    const Box all = boundsOf(repairs).grown(100);
    const double metresPerDot = std::max(all.width() / frame.width(), all.height() / frame.height()) / divisions;
    const QSizeF cell = frame * metresPerDot;
    const auto span = [](double extent, double step) { return step * std::ceil(extent / step - 1e-9); };
    const double left = all.centre().x - span(all.width(), cell.width()) / 2;
    const double top = all.centre().y + span(all.height(), cell.height()) / 2;

    std::map<std::pair<int, int>, std::vector<int>> cells;
    for (int index = 0; const Point at : repairs)
        cells[{static_cast<int>((top - at.y) / cell.height()), static_cast<int>((at.x - left) / cell.width())}]
            .push_back(index++);
    std::vector<Sector> sectors;
    for (const auto& [place, inside] : cells) {
        const auto [row, column] = place;
        sectors.push_back({QChar('A' + column) + QString::number(row + 1),
                           {left + column * cell.width(), top - (row + 1) * cell.height(),
                            left + (column + 1) * cell.width(), top - row * cell.height()},
                           inside});
    }
    return sectors;
}

} // namespace

std::vector<Sector> sectorsOf(const CheckedPlan& plan, QSizeF frame)
{
    // About 45 numbered repairs on A4, and twice as many on A3.
    const double legible = frame.width() * frame.height() / (680 * mm * mm);
    constexpr int mostDivisions = 6;
    if (static_cast<double>(plan.figures.repairs.size()) <= 1.5 * legible)
        return {};
    std::vector<Point> repairs;
    repairs.reserve(plan.figures.repairs.size());
    for (const Repair& repair : plan.figures.repairs)
        repairs.push_back(middleOf(plan.partition->network(), plan.partition->scenario().sites[repair.site].stretch()));
    const auto isLegible = [legible](const Sector& sector) {
        return static_cast<double>(sector.repairs.size()) <= legible;
    };
    for (int divisions = 2;; ++divisions)
        if (std::vector<Sector> sectors = sectorGrid(repairs, frame, divisions);
            divisions == mostDivisions || std::ranges::all_of(sectors, isLegible))
            return sectors;
}

} // namespace roadmend
