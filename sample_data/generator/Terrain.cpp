#include "sample_data/generator/Terrain.h"

#include "sample_data/generator/Chance.h"

#include <queue>

namespace roadmend::samples {
namespace {

constexpr Point middle{Terrain::columns * Terrain::cellMetres / 2, Terrain::rows* Terrain::cellMetres / 2};

double heightBeforeErosion(Point at)
{
    // The main valley winds from the north-east to the south-west, and the hills grow away from it.
    const double east = at.x - middle.x;
    const double valleyY =
        middle.y + 0.33 * east + 5200 * std::sin(east / 8200) + 1700 * noise(at, 4500, 3) + 900 * noise(at, 1500, 4);
    const double upland = 1 - std::exp(-std::abs(at.y - valleyY) / 13000);
    const double relief = 190 * noise(at, 11000, 11) + 130 * noise(at, 5200, 12) + 75 * noise(at, 2300, 13) +
                          38 * noise(at, 1000, 14) + 14 * noise(at, 450, 15);
    return 190 + at.x / 420 + upland * (620 + at.x / 200) + (0.1 + upland) * relief;
}

} // namespace

Terrain::Terrain()
{
    for (Cell cell = 0; cell < cellCount; ++cell) {
        const Point at = centre(cell);
        const double reach =
            std::pow(std::abs(at.x / middle.x - 1), 2.6) + std::pow(std::abs(at.y / middle.y - 1), 2.6);
        m_inRegion.push_back(reach < 0.66 + 0.26 * noise(at, 13000, 5) + 0.07 * noise(at, 4000, 6));
        m_height.push_back(heightBeforeErosion(at));
    }
    for (int age = 0; age < 14; ++age) {
        drain();
        erode();
    }
}

Point Terrain::centre(Cell cell)
{
    const auto [row, column] = std::div(cell, columns);
    return {(column + 0.5) * cellMetres, (row + 0.5) * cellMetres};
}

Cell Terrain::cellAt(Point at)
{
    return static_cast<int>(at.y / cellMetres) * columns + static_cast<int>(at.x / cellMetres);
}

std::vector<Cell> Terrain::neighbours(Cell cell)
{
    std::vector<Cell> around;
    around.reserve(8);
    for (int row = std::max(cell / columns - 1, 0); row <= std::min(cell / columns + 1, rows - 1); ++row)
        for (int column = std::max(cell % columns - 1, 0); column <= std::min(cell % columns + 1, columns - 1);
             ++column)
            if (row * columns + column != cell)
                around.push_back(row * columns + column);
    return around;
}

double Terrain::slope(Cell cell) const
{
    double steepest = 0;
    for (const Cell other : neighbours(cell))
        steepest = std::max(steepest, std::abs(height(other) - height(cell)) / distance(centre(other), centre(cell)));
    return steepest;
}

/// Floods the land from its lowest edge cell upwards, which gives every cell a way out, also from a hollow.
void Terrain::drain()
{
    Cell mouth = 0;
    for (Cell cell = 0; cell < cellCount; cell += columns)
        mouth = height(cell) < height(mouth) ? cell : mouth;
    m_downstream.assign(cellCount, -1);
    m_downstream[mouth] = mouth;
    m_mouthFirst.clear();
    std::priority_queue<std::pair<double, Cell>> shore;
    for (shore.emplace(0, mouth); !shore.empty();) {
        const Cell cell = shore.top().second;
        shore.pop();
        m_mouthFirst.push_back(cell);
        for (const Cell other : neighbours(cell)) {
            if (m_downstream[other] < 0) {
                m_downstream[other] = cell;
                shore.emplace(-height(other) - Chance(other).between(0, 7), other);
            }
        }
    }
    m_basinKm2.assign(cellCount, cellMetres * cellMetres / 1e6);
    for (int index = cellCount - 1; index > 0; --index)
        m_basinKm2[m_downstream[m_mouthFirst[index]]] += m_basinKm2[m_mouthFirst[index]];
}

/// Water cuts in proportion to the root of its basin, and the slopes then slump a little.
void Terrain::erode()
{
    for (const Cell cell : m_mouthFirst) {
        const double power = 0.3 * std::sqrt(m_basinKm2[cell]);
        m_height[cell] = (m_height[cell] + power * height(m_downstream[cell])) / (1 + power);
    }
    const std::vector<double> before = m_height;
    for (Cell cell = 0; cell < cellCount; ++cell)
        for (const Cell other : neighbours(cell))
            m_height[cell] += 0.03 * (before[other] - before[cell]);
}

Cell Terrain::streamBelow(Cell cell, double basinKm2) const
{
    while (m_basinKm2[cell] < basinKm2)
        cell = m_downstream[cell];
    return cell;
}

std::vector<River> Terrain::rivers() const
{
    std::vector<Cell> mainInflow(cellCount, -1);
    for (const Cell cell : std::span(m_mouthFirst).subspan(1))
        if (Cell& inflow = mainInflow[m_downstream[cell]]; inflow < 0 || basinKm2(cell) > basinKm2(inflow))
            inflow = cell;

    std::vector<River> found;
    for (const Cell mouth : m_mouthFirst) {
        const Cell below = m_downstream[mouth];
        if (basinKm2(mouth) < 16 || mainInflow[below] == mouth)
            continue;
        std::vector<Cell> course{below};
        for (Cell cell = mouth; cell >= 0 && basinKm2(cell) > 4; cell = mainInflow[cell])
            course.push_back(cell);
        River river{curveThrough(course), basinKm2(mouth)};
        // Smoothing has moved the larger river off the cell where this one meets it.
        LinePosition confluence;
        for (const River& larger : found)
            if (const LinePosition on = nearestOnLine(larger.line, river.line.front());
                on.distance < confluence.distance)
                confluence = on;
        if (confluence.distance < 2 * cellMetres)
            river.line.front() = confluence.at;
        if (found.empty() || confluence.distance < 2 * cellMetres)
            found.push_back(river);
    }
    std::ranges::stable_sort(found, std::greater{}, &River::basinKm2);
    return found;
}

Point siteOf(Cell cell)
{
    // One bending of the whole country hides the grid, and keeps roads on their side of each river.
    const Point at = Terrain::centre(cell);
    return {at.x + 230 * noise(at, 1700, 21) + 75 * noise(at, 560, 22),
            at.y + 230 * noise(at, 1700, 23) + 75 * noise(at, 560, 24)};
}

std::vector<Point> curveThrough(const std::vector<Cell>& cells)
{
    std::vector<Point> line(cells.size());
    std::ranges::transform(cells, line.begin(), siteOf);
    for (int pass = 0; pass < 3; ++pass) {
        const std::vector<Point> before = line;
        for (std::size_t at = 1; at + 1 < line.size(); ++at)
            line[at] = interpolate(before[at], interpolate(before[at - 1], before[at + 1], 0.5), 0.5);
    }
    return line;
}

} // namespace roadmend::samples
