#include "ui/cartography/RouteLayer.h"

#include "ui/cartography/LineBatch.h"
#include "ui/cartography/RoadLayer.h"
#include "ui/cartography/Symbols.h"

#include <QPainter>

#include <unordered_map>

namespace roadmend {
namespace {

/// The crews that drive each link in each direction.
class Lanes {
public:
    Lanes(const CheckedPlan& plan, int onlyCrew)
    {
        for (int crew = 0; crew < std::ssize(plan.routes); ++crew)
            if (onlyCrew == none || crew == onlyCrew)
                for (const Step& step : plan.routes[crew])
                    if (std::vector<int>& crews = m_crews[key(step)]; crews.empty() || crews.back() != crew)
                        crews.push_back(crew);
    }

    /// From the road's middle, in lane widths. Many crews squeeze together rather than bury the map.
    double offset(const Step& step, int crew) const
    {
        constexpr double mostLanes = 5;
        const std::vector<int>& crews = m_crews.at(key(step));
        const auto lane = static_cast<double>(std::ranges::find(crews, crew) - crews.begin());
        return 0.5 + lane * std::min(1.0, mostLanes / static_cast<double>(crews.size()));
    }

private:
    static std::int64_t key(const Step& step) { return std::int64_t{step.link} << 1 | (step.from < step.to ? 1 : 0); }

    std::unordered_map<std::int64_t, std::vector<int>> m_crews;
};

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

std::vector<QPointF> laneLine(const RoadNetwork& network, std::span<const Step> steps, int crew, const Lanes& lanes,
                              const MapView& view, double laneDots)
{
    std::vector<LanePoint> line;
    for (const Step& step : steps) {
        if (step.helps != none)
            continue;
        const std::vector<Point> points = lineOf(network, step);
        const double offset = lanes.offset(step, crew) * laneDots;
        const bool turnsBack =
            &step == &steps.back() ||
            ((&step + 1)->link == step.link &&
             ((&step + 1)->helps != none || ((&step + 1)->from < (&step + 1)->to) != (step.from < step.to)));
        for (std::size_t i = 0; i < points.size(); ++i) {
            const QPointF at = view.toDots(points[i]);
            // Bends tighter than the offset would turn into loops.
            if (line.empty() || dotLength(at - line.back().at) > 2.5 * view.unit + offset)
                line.push_back({at, offset});
            else if (turnsBack && i + 1 == points.size() && line.size() > 1)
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

} // namespace

void paintRoutes(QPainter& painter, const MapScene& scene, const MapView& view)
{
    const CheckedPlan& plan = *scene.plan;
    const RoadNetwork& network = plan.partition->network();
    const bool current = scene.currentPlan() != nullptr;
    const double width = std::clamp(1.5 + linkUnits(network, view) / 22, 1.8, 3.2) * (scene.onlyCrew == none ? 1 : 1.2);
    const double laneDots = (width + 0.7) * view.unit;
    const Lanes lanes(plan, scene.onlyCrew);

    std::vector<std::pair<int, LineBatch>> drawn;
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        if (scene.onlyCrew != none && crew != scene.onlyCrew)
            continue;
        std::span<const Step> steps = plan.routes[crew];
        if (!current || scene.moment) {
            LineBatch ahead(view);
            ahead.addDots(laneLine(network, steps, crew, lanes, view, laneDots));
            ahead.stroke(painter, withAlpha(scene.style->crewColour(plan.partition->scenario(), crew), 0.28), width);
            const Millis now = current ? *scene.moment : -1;
            steps = {steps.begin(), std::ranges::upper_bound(steps, now, {}, &Step::leave)};
        }
        drawn.emplace_back(crew, view);
        drawn.back().second.addDots(laneLine(network, steps, crew, lanes, view, laneDots));
        drawn.back().second.stroke(painter, scene.style->halo, width + 1.6);
    }
    for (const auto& [crew, batch] : drawn)
        batch.stroke(painter, scene.style->crewColour(plan.partition->scenario(), crew), width,
                     scene.dashedRoutes ? crewDashes(crew) : QList<qreal>());
    for (const auto& [crew, batch] : drawn)
        paintArrows(painter, batch, crew, scene.style->crewColour(plan.partition->scenario(), crew), scene.style->halo,
                    (width + 2.4) * view.unit, 120 * view.unit);
}

Point crewPosition(const CheckedPlan& plan, int crew, Millis time)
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
