#include "sample_data/generator/RoadSurvey.h"

#include "core/network/DisjointSets.h"
#include "sample_data/generator/Chance.h"

#include <map>
#include <queue>
#include <set>

namespace roadmend::samples {
namespace {

struct Connection {
    double metres;
    int from;
    int to;
};

/// Pairs among the first `count` villages with no third one between them, shortest first. A smaller `openness`
/// lets fewer pairs through: 2 gives the Gabriel graph.
std::vector<Connection> neighbourPairs(const std::vector<Village>& villages, int count, double openness)
{
    const auto apart = [&](int a, int b) {
        return distance(Terrain::centre(villages[a].cell), Terrain::centre(villages[b].cell));
    };
    std::vector<Connection> pairs;
    for (int a = 0; a < count; ++a) {
        for (int b = 0; b < a; ++b) {
            bool clear = true;
            for (int c = 0; c < count && clear; ++c)
                clear =
                    c == a || c == b ||
                    std::pow(apart(a, c), openness) + std::pow(apart(c, b), openness) > std::pow(apart(a, b), openness);
            if (clear)
                pairs.push_back({apart(a, b), a, b});
        }
    }
    std::ranges::stable_sort(pairs, {}, &Connection::metres);
    return pairs;
}

class Surveyor {
public:
    Surveyor(const Terrain& terrain, const std::vector<Village>& villages)
        : m_terrain(terrain), m_ways(Terrain::cellCount)
    {
        for (const Village& village : villages)
            m_villageCells.insert(village.cell);
    }

    void build(Cell from, Cell to, RoadClass roadClass, const std::string& number)
    {
        const std::vector<Cell> path = easiestPath(from, to, roadClass);
        for (std::size_t at = 1; at < path.size(); ++at) {
            m_ways[path[at - 1]].emplace(path[at], Road{{}, roadClass, number});
            m_ways[path[at]].emplace(path[at - 1], Road{{}, roadClass, number});
        }
    }

    std::vector<Road> links() const
    {
        const auto isNode = [&](Cell cell) { return m_ways[cell].size() != 2 || m_villageCells.contains(cell); };
        std::vector<Road> roads;
        for (Cell start = 0; start < Terrain::cellCount; ++start) {
            if (m_ways[start].empty() || !isNode(start))
                continue;
            for (auto [next, road] : m_ways[start]) {
                road.cells = {start, next};
                while (!isNode(road.cells.back())) {
                    const auto& ways = m_ways[road.cells.back()];
                    const bool cameByFirst = ways.begin()->first == road.cells[road.cells.size() - 2];
                    road.cells.push_back(cameByFirst ? ways.rbegin()->first : ways.begin()->first);
                }
                if (start < road.cells.back())
                    roads.push_back(road);
            }
        }
        return roads;
    }

private:
    double stepCost(Cell from, Cell to, RoadClass roadClass) const
    {
        const double metres = distance(Terrain::centre(from), Terrain::centre(to));
        if (m_ways[from].contains(to))
            return 0.62 * metres;
        // The other diagonal of the same four cells: crossing it would leave no junction.
        const Cell sameRow = from - from % Terrain::columns + to % Terrain::columns;
        if (sameRow != from && sameRow != to && m_ways[sameRow].contains(from + to - sameRow))
            return 1e9;
        const double grade = std::abs(m_terrain.height(to) - m_terrain.height(from)) / metres;
        const double easyGrade = roadClass == RoadClass::Primary ? 0.05 : 0.075;
        const double bridge = m_terrain.basinKm2(to) > 4 ? 45 * std::sqrt(m_terrain.basinKm2(to)) : 0;
        // Keeps a new road from running alongside an old one.
        const bool crowded =
            std::ranges::any_of(Terrain::neighbours(to), [&](Cell cell) { return !m_ways[cell].empty(); });
        return metres * (1 + std::pow(grade / easyGrade, 2) + 0.35 * noise(Terrain::centre(to), 900, 31) +
                         (crowded ? 1.2 : 0) + (m_terrain.inRegion(to) ? 0 : 2)) +
               bridge;
    }

    std::vector<Cell> easiestPath(Cell from, Cell to, RoadClass roadClass) const
    {
        std::vector<double> cost(Terrain::cellCount, std::numeric_limits<double>::infinity());
        std::vector<Cell> previous(Terrain::cellCount, none);
        std::priority_queue<std::pair<double, Cell>> open;
        cost[from] = 0;
        for (open.emplace(0, from); open.top().second != to;) {
            const auto [negatedCost, cell] = open.top();
            open.pop();
            if (-negatedCost > cost[cell])
                continue;
            for (const Cell next : Terrain::neighbours(cell)) {
                if (cost[next] <= cost[cell])
                    continue;
                if (const double total = cost[cell] + stepCost(cell, next, roadClass); total < cost[next]) {
                    cost[next] = total;
                    previous[next] = cell;
                    open.emplace(-total, next);
                }
            }
        }
        std::vector<Cell> path;
        for (Cell cell = to; cell != none; cell = previous[cell])
            path.push_back(cell);
        return path;
    }

    const Terrain& m_terrain;
    std::set<Cell> m_villageCells;
    /// For each cell, the neighbours that a road leads to.
    std::vector<std::map<Cell, Road>> m_ways;
};

} // namespace

std::vector<Road> surveyRoads(const Terrain& terrain, const std::vector<Village>& villages, int linkCount)
{
    Surveyor surveyor(terrain, villages);
    const auto build = [&](const Connection& pair, RoadClass roadClass, const std::string& number) {
        surveyor.build(villages[pair.from].cell, villages[pair.to].cell, roadClass, number);
    };
    int number = 11;
    for (const Connection& pair : neighbourPairs(villages, 9, 3))
        build(pair, RoadClass::Primary, "A" + std::to_string(number++));
    number = 401;
    for (const Connection& pair : neighbourPairs(villages, 46, 6))
        build(pair, RoadClass::Secondary, "B" + std::to_string(number++));

    // Every village gets a road first; the cross connections then come in no particular order.
    number = 1001;
    const int villageCount = static_cast<int>(villages.size());
    DisjointSets joined(villageCount);
    std::vector<Connection> spare;
    for (const Connection& pair : neighbourPairs(villages, villageCount, 1.8)) {
        if (joined.join(pair.from, pair.to))
            build(pair, RoadClass::Tertiary, "C" + std::to_string(number++));
        else
            spare.push_back(pair);
    }
    Chance chance(4);
    for (Connection& pair : spare)
        pair.metres *= chance.between(1, 2.5);
    std::ranges::stable_sort(spare, {}, &Connection::metres);
    for (const Connection& pair : spare) {
        if (std::ssize(surveyor.links()) >= linkCount)
            break;
        if (number % 3 == 0)
            build(pair, RoadClass::Local, {});
        else
            build(pair, RoadClass::Tertiary, "C" + std::to_string(number));
        ++number;
    }
    return surveyor.links();
}

} // namespace roadmend::samples
