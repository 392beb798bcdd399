#include "ui/cartography/RouteLayer.h"

#include "ui/cartography/LineBatch.h"
#include "ui/cartography/RoadLayer.h"
#include "ui/cartography/RoadSharing.h"
#include "ui/cartography/Symbols.h"

#include <QPainter>

namespace roadmend {
namespace {

struct LanePoint {
    QPointF at;
    double offset;
};

double dotLength(QPointF vector)
{
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

std::vector<QPointF> shiftedRight(const std::vector<LanePoint>& line)
{
    const auto rightOf = [&](std::size_t from) {
        const QPointF along = line[from + 1].at - line[from].at;
        return QPointF(-along.y(), along.x()) / std::max(dotLength(along), 1e-9);
    };
    std::vector<QPointF> shifted;
    for (std::size_t i = 0; line.size() > 1 && i < line.size(); ++i) {
        const QPointF before = rightOf(i > 0 ? i - 1 : 0);
        const QPointF after = rightOf(std::min(i, line.size() - 2));
        const double agreement = QPointF::dotProduct(before, after);
        if (agreement > -0.5) {
            shifted.push_back(line[i].at + (before + after) / std::max(1 + agreement, 0.9) * line[i].offset);
        } else {
            shifted.push_back(line[i].at + before * line[i].offset);
            shifted.push_back(line[i].at + after * line[i].offset);
        }
    }
    return shifted;
}

std::vector<QPointF> laneLine(const RoadNetwork& network, std::span<const Step> steps, int crew,
                              const RoadSharing& sharing, const MapView& view, double laneDots)
{
    std::vector<LanePoint> line;
    for (const Step& step : steps) {
        if (step.helps != none)
            continue;
        const std::vector<Point> points = lineOf(network, step);
        const double offset = sharing.laneOffset(step, crew) * laneDots;
        const bool turnsBack =
            &step == &steps.back() ||
            ((&step + 1)->link == step.link &&
             ((&step + 1)->helps != none || ((&step + 1)->from < (&step + 1)->to) != (step.from < step.to)));
        for (std::size_t i = 0; i < points.size(); ++i) {
            const QPointF at = view.toDots(points[i]);
            const bool isEnd = turnsBack && i + 1 == points.size();
            // Bends tighter than the offset would turn into loops.
            const double leastGap = isEnd && line.size() == 1 ? 0 : 2.5 * view.unit + offset;
            if (line.empty() || dotLength(at - line.back().at) > leastGap)
                line.push_back({at, offset});
            else if (isEnd)
                line.back().at = at;
        }
    }
    return shiftedRight(line);
}

void paintArrows(QPainter& painter, const LineBatch& batch, int crew, const QColor& colour, const QColor& halo,
                 double size, double spacing)
{
    for (int index = 0; index < batch.runCount(); ++index) {
        const std::span<const QPointF> run = batch.run(index);
        // Crews that share a road start at different distances, so that their arrows do not pile up.
        double due = spacing * (0.3 + 0.17 * (crew % 5));
        for (std::size_t i = 1; i < run.size(); ++i) {
            const QPointF along = run[i] - run[i - 1];
            const double length = dotLength(along);
            while (due < length) {
                paintArrowHead(painter, run[i - 1] + along * (due / length), along / length, size, colour, halo);
                due += spacing;
            }
            due -= length;
        }
    }
}

/// The steps in the crew's lane. Those on trunks go to `trunks`.
LineBatch lanesOf(const RoadNetwork& network, std::span<const Step> steps, int crew, const RoadSharing& sharing,
                  const MapView& view, double width, Trunks& trunks)
{
    LineBatch batch(view);
    const auto isTrunk = [&](const Step& step) { return sharing.isTrunk(step); };
    for (auto next = steps.begin(); next != steps.end();) {
        const auto trunk = std::find_if(next, steps.end(), isTrunk);
        batch.addDots(laneLine(network, {next, trunk}, crew, sharing, view, (width + 0.7) * view.unit));
        for (next = trunk; next != steps.end() && isTrunk(*next); ++next)
            if (next->helps == none)
                trunks.add(*next, crew);
    }
    return batch;
}

void spareFromLabels(const LineBatch& batch, double unit, LabelSpace& space)
{
    for (int index = 0; index < batch.runCount(); ++index) {
        const std::span<const QPointF> run = batch.run(index);
        for (std::size_t i = 1; i < run.size(); ++i) {
            const int pieces = 1 + static_cast<int>(dotLength(run[i] - run[i - 1]) / (4 * unit));
            for (int piece = 0; piece < pieces; ++piece)
                space.spare(squareAround(run[i] + (run[i - 1] - run[i]) * piece / pieces, unit));
        }
    }
}

} // namespace

Trunks paintRoutes(QPainter& painter, const MapScene& scene, const MapView& view, LabelSpace& space)
{
    const TimedPlan& plan = *scene.plan;
    const RoadNetwork& network = plan.partition->network();
    const MapStyle& style = *scene.style;
    const auto colourOf = [&](int crew) { return style.crewColour(plan.partition->scenario(), crew); };
    const bool current = scene.currentPlan() != nullptr;
    const double width = std::clamp(1.5 + linkUnits(network, view) / 22, 1.8, 3.2) * (scene.onlyCrew == none ? 1 : 1.2);
    const double trunkWidth = 1.5 * width;
    const RoadSharing sharing(plan, scene.onlyCrew);

    Trunks trunksAhead(network, view);
    Trunks trunks(network, view);
    std::vector<std::pair<int, LineBatch>> drawn;
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        if (scene.onlyCrew != none && crew != scene.onlyCrew)
            continue;
        std::span<const Step> steps = plan.routes[crew];
        if (scene.approach)
            steps = steps.first(scene.approach->second).subspan(scene.approach->first);
        if (!current || scene.moment) {
            lanesOf(network, steps, crew, sharing, view, width, trunksAhead)
                .stroke(painter, withAlpha(colourOf(crew), 0.28), width);
            const Millis now = current ? *scene.moment : -1;
            steps = {steps.begin(), std::ranges::upper_bound(steps, now, {}, &Step::leave)};
        }
        drawn.emplace_back(crew, lanesOf(network, steps, crew, sharing, view, width, trunks));
        drawn.back().second.stroke(painter, style.halo, width + 1.6);
    }
    trunksAhead.lines().stroke(painter, withAlpha(style.trunk, 0.28), trunkWidth);
    trunks.lines().stroke(painter, style.trunk, trunkWidth);
    for (const auto& [crew, batch] : drawn)
        batch.stroke(painter, colourOf(crew), width, scene.dashedRoutes ? crewDashes(crew) : QList<qreal>());
    for (const auto& [crew, batch] : drawn) {
        paintArrows(painter, batch, crew, colourOf(crew), style.halo, (width + 2.4) * view.unit,
                    (scene.approach ? 50 : 120) * view.unit);
        if (view.isPaper())
            spareFromLabels(batch, view.unit, space);
    }
    if (view.isPaper())
        spareFromLabels(trunks.lines(), view.unit, space);
    return trunks;
}

Point crewPosition(const TimedPlan& plan, int crew, Millis time)
{
    const RoadNetwork& network = plan.partition->network();
    const Route& route = plan.routes[crew];
    if (route.empty())
        return plan.partition->startPoint(crew);
    const auto under = std::ranges::upper_bound(route, time, {}, &Step::leave);
    const Step& step = under == route.end() ? route.back() : *under;
    const CrewClock& clock = plan.partition->clockOf(crew);
    const double travel = std::max(1.0, static_cast<double>(travelTimeOf(network, step)) /
                                            plan.partition->scenario().crews[crew].driveRate);
    const double sinceEntering = static_cast<double>(clock.workedBy(time) - clock.workedBy(step.enter)) / travel;
    const double untilLeaving = static_cast<double>(clock.workedBy(step.leave) - clock.workedBy(time)) / travel;
    const double share = std::clamp(std::max(std::min(sinceEntering, 0.5), 1 - untilLeaving), 0.0, 1.0);
    return pointOn(network, step.link, std::lerp(step.from, step.to, share));
}

} // namespace roadmend
