#include "core/importing/Placement.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Crs.h"

#include <QFileInfo>

namespace roadmend {

Placement::Placement(const QString& path, const QString& declaredWkt, const QString& givenCrs,
                     std::span<const Point> sample, const Roads& roads)
{
    const Projection& projection = *roads.projection;
    const Box nearRoads = roads.network->bounds().grown(limits::baseToRoadMetres);
    const std::size_t stride = 1 + sample.size() / 2000;
    QString chosenWkt;
    const auto tryReading = [&](const QString& wkt, Axes axes) {
        std::unique_ptr<Transformer> transformer;
        if (!wkt.isEmpty() && !projection.isLocal())
            transformer = std::make_unique<Transformer>(wkt, projection.mapWkt(), turned(typicalPoint(sample), axes));
        int hits = 0;
        for (std::size_t at = 0; at < sample.size(); at += stride) {
            const Point point = turned(sample[at], axes);
            hits += nearRoads.contains(transformer ? transformer->forward(point) : point) ? 1 : 0;
        }
        if (hits > m_hits) {
            m_hits = hits;
            m_transformer = std::move(transformer);
            m_axes = axes;
            chosenWkt = wkt;
            m_inDegrees = Box{-180, -180, 360, 360}.contains(typicalPoint(sample));
            m_description = describeReading(wkt, axes);
            m_warnings.clear();
            if (m_transformer && m_transformer->lacksDatumShift())
                m_warnings.append(missingShiftWarning(path));
        }
    };

    const QString stated = givenCrs.isEmpty() ? declaredWkt : wktFromUserInput(givenCrs);
    tryReading(stated.isEmpty() ? projection.layerWkt() : stated, Axes::AsStored);
    if (sample.empty() || projection.isLocal() || (m_hits > 0 && !stated.isEmpty()))
        return;
    const bool inDegrees = Box{-180, -180, 360, 360}.contains(typicalPoint(sample));
    if (stated.isEmpty() && inDegrees && !projection.layerIsInDegrees())
        tryReading(wgs84Wkt(), Axes::AsStored);
    if (m_hits == 0 && stated.isEmpty()) {
        if (inDegrees)
            tryReading(wgs84Wkt(), Axes::Swapped);
        else
            for (const Axes axes : {Axes::Swapped, Axes::SwappedAndNegated, Axes::Negated})
                tryReading(projection.layerWkt(), axes);
    }
    try {
        if (m_hits == 0)
            checkCrs(sample, stated, path);
    } catch (const UnclearCrs& problem) {
        for (const CrsReading& reading : problem.readings)
            tryReading(reading.crs.isEmpty() ? stated : wktFromUserInput(reading.crs), reading.axes);
    }
    if (m_hits > 0 && (m_axes != Axes::AsStored || (!stated.isEmpty() && chosenWkt != stated)))
        m_warnings.append(
            FileText::tr("The positions in %1 are read as %2, because only that puts them near the roads.")
                .arg(QFileInfo(path).fileName(), describeReading(chosenWkt, m_axes)));
}

Point Placement::toMap(Point stored) const
{
    toMap({&stored, 1});
    return stored;
}

void Placement::toMap(Shapes& shapes) const
{
    const auto subdivide = [this](Shapes::Line& line) {
        constexpr std::size_t detailed = 20'000;
        const double longest = m_inDegrees ? 0.02 : 5000;
        if (!m_transformer || line.empty() || line.size() > detailed)
            return;
        Shapes::Line finer{line.front()};
        for (std::size_t at = 1; at < line.size(); ++at) {
            // An edge that jumps across the 180th meridian is a short one.
            const bool jumps = m_inDegrees && std::abs(line[at].x - line[at - 1].x) > 180;
            const double steps =
                jumps || finer.size() > detailed ? 1 : std::min(500.0, distance(line[at - 1], line[at]) / longest);
            for (int step = 1; step < steps; ++step)
                finer.push_back(interpolate(line[at - 1], line[at], step / std::ceil(steps)));
            finer.push_back(line[at]);
        }
        line = std::move(finer);
    };
    std::ranges::for_each(shapes.lines, subdivide);
    for (Shapes::Polygon& polygon : shapes.polygons)
        std::ranges::for_each(polygon, subdivide);
    bool exists = true;
    shapes.forEachRun([&](std::span<Point> run) {
        toMap(run);
        exists = exists && std::ranges::all_of(run, isFinite);
    });
    if (!exists)
        shapes = {};
}

void Placement::toMap(std::span<Point> points) const
{
    for (Point& point : points)
        point = turned(point, m_axes);
    if (m_transformer)
        m_transformer->forward(points);
}

} // namespace roadmend
