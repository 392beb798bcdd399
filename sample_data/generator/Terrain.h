#pragma once

#include "core/network/Geometry.h"

#include <vector>

namespace roadmend::samples {

using Cell = int;

struct River {
    std::vector<Point> line;
    double basinKm2 = 0;
};

/// Invented hills, worn down by their own rivers, on a grid of square cells.
class Terrain {
public:
    static constexpr int columns = 560;
    static constexpr int rows = 420;
    static constexpr int cellCount = columns * rows;
    static constexpr double cellMetres = 125;

    Terrain();

    static Point centre(Cell cell);
    static Cell cellAt(Point at);
    static std::vector<Cell> neighbours(Cell cell);
    /// The region has a ragged outline, well inside the grid.
    bool inRegion(Cell cell) const { return m_inRegion[cell]; }
    double height(Cell cell) const { return m_height[cell]; }
    double slope(Cell cell) const;
    double basinKm2(Cell cell) const { return m_basinKm2[cell]; }
    /// The first cell downstream that drains at least this much land.
    Cell streamBelow(Cell cell, double basinKm2) const;
    /// Largest first.
    std::vector<River> rivers() const;

private:
    void drain();
    void erode();

    std::vector<bool> m_inRegion;
    std::vector<double> m_height;
    std::vector<double> m_basinKm2;
    std::vector<Cell> m_downstream;
    /// Each cell comes after the one that it drains to.
    std::vector<Cell> m_mouthFirst;
};

/// A flowing line through a chain of cells, whose ends stay where any other line through those cells has its ends.
std::vector<Point> curveThrough(const std::vector<Cell>& cells);
/// Where curveThrough() puts a cell.
Point siteOf(Cell cell);

} // namespace roadmend::samples
