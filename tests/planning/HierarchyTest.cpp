#include "core/planning/graph/Hierarchy.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Suite.h"

#include <random>

using namespace roadmend;

class HierarchyTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithFloydAndWarshall()
    {
        for (unsigned seed = 1; seed <= test::seedCount(40); ++seed) {
            std::mt19937 random(seed);
            const int size = 2 + static_cast<int>(random() % 50);
            std::vector shortest(size, std::vector<Millis>(size, noWay));
            std::vector<ReducedRoads::Edge> edges(random() % (3 * size));
            for (ReducedRoads::Edge& edge : edges) {
                // Some ways are too long for the table.
                edge = {static_cast<int>(random() % size), static_cast<int>(random() % size),
                        static_cast<Millis>(random() % 9) * (seed % 4 == 0 ? noWay / 10 : oneMinute)};
                shortest[edge.a][edge.b] = shortest[edge.b][edge.a] = std::min(shortest[edge.a][edge.b], edge.time);
            }
            for (int middle = 0; middle < size; ++middle) {
                shortest[middle][middle] = 0;
                for (int from = 0; from < size; ++from)
                    for (int to = 0; to < size; ++to)
                        shortest[from][to] =
                            std::min(shortest[from][to], shortest[from][middle] + shortest[middle][to]);
            }
            const Hierarchy hierarchy(size, edges, {});
            std::vector<Hierarchy::Times> times;
            for (int from = 0; from < size; ++from) {
                if (from % Hierarchy::lanes == 0)
                    hierarchy.sweep(from, std::min(Hierarchy::lanes, size - from), times);
                for (int to = 0; to < size; ++to)
                    VERIFY_FOR_SEED(times[hierarchy.rankOf(to)][from % Hierarchy::lanes] == shortest[from][to]);
            }
        }
    }
};

ROADMEND_SUITE(HierarchyTest)
#include "HierarchyTest.moc"
