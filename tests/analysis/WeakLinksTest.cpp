#include "core/analysis/WeakLinks.h"
#include "core/network/Components.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class WeakLinksTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithRemovingEachLinkInTurn()
    {
        for (unsigned seed = 1; seed <= 200; ++seed) {
            const auto partition = test::randomEvent({.nodes = 14, .extraLinks = static_cast<int>(seed % 8)}, seed);
            const RoadNetwork& network = partition->network();
            std::map<LinkId, double> expected;
            for (LinkId link = 0; link < network.linkCount(); ++link) {
                const Components sides = findComponents(network, {link});
                double people[2] = {};
                for (NodeId node = 0; node < network.nodeCount(); ++node)
                    people[sides.ofNode[node]] += partition->scenario().places[node].people;
                if (sides.count == 2)
                    expected[link] = std::min(people[0], people[1]);
            }
            const std::vector<WeakLink> weak = findWeakLinks(*partition);
            std::map<LinkId, double> found;
            for (const WeakLink& one : weak)
                found[one.link] = one.people;
            VERIFY_FOR_SEED(found == expected);
            VERIFY_FOR_SEED(std::ranges::is_sorted(weak, std::greater{}, &WeakLink::people));
        }
    }

    void namesTheSmallerSideOfEachPiece()
    {
        // 0 - 1 - 2    3 - 4
        const auto network =
            test::sketchNetwork({{0, 0}, {100, 0}, {300, 0}, {900, 0}, {950, 0}}, {{0, 1, 1}, {1, 2, 1}, {3, 4, 1}});
        const Partition partition(network, {.places = {{"A", {0, 0}, 7},
                                                       {"B", {100, 0}, 20},
                                                       {"C", {300, 0}, 500},
                                                       {"D", {900, 0}, 9000},
                                                       {"E", {950, 0}, 3}}});
        const std::vector<WeakLink> weak = findWeakLinks(partition);
        QCOMPARE(weak.size(), 3U);
        QCOMPARE(std::tuple(weak[0].link, weak[0].people, weak[0].lengthMetres, weak[0].mainPlace),
                 std::tuple(1, 27.0, 100.0, 1));
        QCOMPARE(std::tuple(weak[2].link, weak[2].people, weak[2].mainPlace), std::tuple(2, 3.0, 4));
    }
};

ROADMEND_SUITE(WeakLinksTest)
#include "WeakLinksTest.moc"
