#include "core/network/building/NetworkCheck.h"

#include "core/network/DisjointSets.h"
#include "core/network/SpatialIndex.h"

namespace roadmend {
namespace {

constexpr double betweenPiecesMetres = 50;
/// Within a piece, a wider gap is more likely a real dead end beside another street.
constexpr double withinPieceMetres = 10;

struct PieceGap {
    double metres;
    int piece;
    int otherPiece;
};

NearestLink nearestStranger(const RoadNetwork& network, NodeId deadEnd)
{
    const Point at = network.node(deadEnd);
    const NodeId neighbour = network.arcs(deadEnd).front().to;
    NearestLink inOtherPiece;
    NearestLink inSamePiece;
    for (const LinkId id : network.index().linksIn(Box{at.x, at.y, at.x, at.y}.grown(betweenPiecesMetres))) {
        const Link& link = network.link(id);
        if (link.from == neighbour || link.to == neighbour)
            continue;
        const bool samePiece = network.pieceOf(link.from) == network.pieceOf(deadEnd);
        NearestLink& best = samePiece ? inSamePiece : inOtherPiece;
        const LinePosition position = nearestOnLine(network.line(id), at);
        if (position.distance <= (samePiece ? withinPieceMetres : betweenPiecesMetres) &&
            position.distance < best.position.distance)
            best = {id, position};
    }
    return inOtherPiece.link != none ? inOtherPiece : inSamePiece;
}

double lengthJoinedToMain(const RoadNetwork& network, const std::vector<PieceGap>& gaps, double tolerance)
{
    const int pieceCount = static_cast<int>(network.pieces().size());
    DisjointSets joined(pieceCount);
    for (const PieceGap& gap : gaps)
        if (gap.metres <= tolerance)
            joined.join(gap.piece, gap.otherPiece);
    double metres = 0;
    for (int piece = 1; piece < pieceCount; ++piece)
        metres += joined.find(piece) == 0 ? network.pieces()[piece].lengthMetres : 0;
    return metres;
}

/// About how many ends a wider tolerance would join to roads of their own piece, which no one has asked for.
int sideEffectsOf(const RoadNetwork& network, double snapMetres, double tolerance)
{
    const int stride = 1 + network.nodeCount() / 20'000;
    int count = 0;
    for (NodeId node = 0; node < network.nodeCount(); node += stride) {
        const Point at = network.node(node);
        const auto wouldJoin = [&](LinkId id) {
            const Link& link = network.link(id);
            const double metres =
                link.from == node || link.to == node ? link.lengthMetres : nearestOnLine(network.line(id), at).distance;
            return network.pieceOf(link.from) == network.pieceOf(node) && metres > snapMetres && metres <= tolerance;
        };
        if (std::ranges::any_of(network.index().linksIn(Box{at.x, at.y, at.x, at.y}.grown(tolerance)), wouldJoin))
            count += stride;
    }
    return count;
}

std::optional<double> suggestTolerance(const RoadNetwork& network, const std::vector<PieceGap>& gaps, double snapMetres)
{
    // Any wider, and a tolerance joins roads that merely run side by side.
    constexpr double widest = 10;
    constexpr double enough = 0.75;
    const double attainable = lengthJoinedToMain(network, gaps, widest);
    for (const double tolerance : {1.0, 2.0, 5.0, widest}) {
        if (tolerance <= snapMetres || attainable == 0 ||
            lengthJoinedToMain(network, gaps, tolerance) < enough * attainable)
            continue;
        // A few gaps among many harmless near passes are better joined by hand.
        const auto wanted = std::ranges::count_if(gaps, [&](const PieceGap& gap) { return gap.metres <= tolerance; });
        return sideEffectsOf(network, snapMetres, tolerance) <= 3 * wanted + 5 ? std::optional(tolerance)
                                                                               : std::nullopt;
    }
    return {};
}

} // namespace

void findNearMisses(const RoadNetwork& network, double snapMetres, NetworkCheck& check)
{
    std::vector<PieceGap> gaps;
    std::vector<NodeId> facing(network.nodeCount(), none);
    for (NodeId node = 0; node < network.nodeCount(); ++node) {
        if (network.arcs(node).size() != 1)
            continue;
        const NearestLink nearest = nearestStranger(network, node);
        if (nearest.link == none)
            continue;
        const Link& link = network.link(nearest.link);
        for (const NodeId end : {link.from, link.to})
            if (distance(network.node(end), nearest.position.at) < 1e-6)
                facing[node] = end;
        // Two ends that face each other are one gap.
        if (facing[node] != none && facing[facing[node]] == node)
            continue;
        NearMiss miss{{network.node(node), nearest.position.at}};
        const PieceGap gap{miss.gap.metres(), network.pieceOf(node), network.pieceOf(link.from)};
        if (gap.piece != gap.otherPiece) {
            miss.separatedMetres = network.pieces()[std::max(gap.piece, gap.otherPiece)].lengthMetres;
            // No tolerance closes a gap that is there because of the levels or the rule.
            if (gap.metres > snapMetres)
                gaps.push_back(gap);
        }
        check.nearMisses.push_back(miss);
    }
    std::ranges::stable_sort(check.nearMisses, {},
                             [](const NearMiss& miss) { return std::pair(-miss.separatedMetres, miss.gap.metres()); });
    check.suggestedSnapMetres = suggestTolerance(network, gaps, snapMetres);
}

} // namespace roadmend
