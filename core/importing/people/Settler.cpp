#include "core/importing/people/Settler.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/raster/RasterFile.h"
#include "core/importing/PreparedPolygon.h"
#include "core/network/SpatialIndex.h"

#include <QLocale>

namespace roadmend {
namespace {

QString kilometres(double metres)
{
    return QLocale().toString(metres / 1000, 'f', 1);
}

/// The share of the polygons' area that lies in the box.
double shareWithin(const std::vector<Shapes::Polygon>& polygons, const Box& box)
{
    // Clamping each vertex of a finely drawn outline to the box gives the outline of the part inside.
    const auto areaOf = [&](const Box& limit) {
        constexpr int steps = 16;
        const auto clamped = [&](Point point) {
            return Point{std::clamp(point.x, limit.minX, limit.maxX), std::clamp(point.y, limit.minY, limit.maxY)};
        };
        double total = 0;
        for (const Shapes::Polygon& rings : polygons) {
            for (const Shapes::Line& ring : rings) {
                double twice = 0;
                for (std::size_t at = 1; at < ring.size(); ++at) {
                    for (int step = 0; step < steps; ++step) {
                        const Point a = clamped(interpolate(ring[at - 1], ring[at], 1.0 * step / steps));
                        const Point b = clamped(interpolate(ring[at - 1], ring[at], (step + 1.0) / steps));
                        twice += a.x * b.y - b.x * a.y;
                    }
                }
                total += &ring == &rings.front() ? std::abs(twice) : -std::abs(twice);
            }
        }
        return total;
    };
    Box whole;
    for (const Shapes::Polygon& rings : polygons)
        whole.include(boundsOf(rings.front()));
    if (box.contains({whole.minX, whole.minY}) && box.contains({whole.maxX, whole.maxY}))
        return 1;
    const double area = areaOf(whole);
    return area > 0 ? areaOf(box) / area : 1;
}

QString wholePeople(double people)
{
    return QLocale().toString(people, 'f', 0);
}

} // namespace

bool Settler::isScrap(NodeId node) const
{
    constexpr double scrapMetres = 2000;
    return m_network.pieceOf(node) != 0 && m_network.pieces()[m_network.pieceOf(node)].lengthMetres < scrapMetres;
}

/// Each half of a link counts for its own end, as the people along a blocked road do.
std::map<NodeId, double> Settler::roadLengthsInside(const std::vector<Shapes::Polygon>& polygons) const
{
    std::map<NodeId, double> metresAt;
    for (const Shapes::Polygon& rings : polygons) {
        const PreparedPolygon polygon(rings);
        for (const LinkId id : m_network.index().linksIn(polygon.bounds())) {
            const Link& link = m_network.link(id);
            const double half = polylineLength(m_network.line(id)) / 2;
            if (link.roadClass == RoadClass::Ferry)
                continue;
            for (const Stretch stretch : polygon.stretchesInside(m_network.line(id))) {
                if (stretch.from < half)
                    metresAt[link.from] += std::min(stretch.to, half) - stretch.from;
                if (stretch.to > half)
                    metresAt[link.to] += stretch.to - std::max(stretch.from, half);
            }
        }
    }
    // Scraps of road are mostly faults of the map, and people on them would drop out of every plan.
    const auto isOnScrap = [this](const auto& entry) { return isScrap(entry.first); };
    if (!std::ranges::all_of(metresAt, isOnScrap))
        std::erase_if(metresAt, isOnScrap);
    return metresAt;
}

/// In whole people that add up exactly: each share is the step between two rounded running totals.
void Settler::share(const QString& name, double people, const std::map<NodeId, double>& weights)
{
    double total = 0;
    for (const auto& [node, weight] : weights)
        total += weight;
    double running = 0;
    double given = 0;
    for (const auto& [node, weight] : weights) {
        running += weight;
        const double due =
            node == weights.rbegin()->first ? people : std::min(people, std::round(people * running / total));
        if (due > given)
            m_result.places.push_back({name.toStdString(), m_network.node(node), due - given});
        given = due;
    }
}

void Settler::add(int row, const QString& name, double people, const Shapes& shapes)
{
    if (shapes.isEmpty()) {
        reject({row, name, FileText::tr("It has no usable position."), people});
        return;
    }
    if (const std::map<NodeId, double> lengths = roadLengthsInside(shapes.polygons); !lengths.empty() && people > 0) {
        // Within the roads' region people live along the roads. Beyond it they have roads that the file lacks.
        if (const double inside = shareWithin(shapes.polygons, m_network.bounds().grown(m_reachMetres)); inside < 0.7) {
            const double counted = std::round(people * inside);
            reject({row, name,
                    FileText::tr("Its area reaches far beyond the roads, so only %1 % of its people are counted.")
                        .arg(QLocale().toString(100 * inside, 'f', 1)),
                    people - counted});
            people = counted;
        }
        share(name, people, lengths);
        return;
    }
    const Point at = !shapes.points.empty()  ? shapes.points.front()
                     : !shapes.lines.empty() ? pointAlong(shapes.lines.front(), 0.5)
                                             : boundsOf(shapes.polygons.front().front()).centre();
    const double metres = m_network.index().nearestLink(at).position.distance;
    if (metres <= m_reachMetres)
        m_result.places.push_back({name.toStdString(), at, people});
    else
        reject({row, name, FileText::tr("It is %1 km from the nearest road.").arg(kilometres(metres)), people});
}

void Settler::add(const RasterFile& raster, const QString& path, const Task& task)
{
    const QRect window = raster.cellsUnder(m_network.bounds().grown(m_reachMetres));
    if (qint64{window.width()} * window.height() > limits::rasterCells)
        throw FileError(
            FileText::tr("%1 has more than the limit of %2 cells around the roads. Resample it to larger cells.")
                .arg(shownPath(path), QString::number(limits::rasterCells)));
    if (window != raster.cells())
        warnings().append(FileText::tr("The raster reaches beyond the roads. Only the part around them is counted."));
    std::map<NodeId, double> peopleAt;
    double settled = 0;
    double remote = 0;
    constexpr int longestRun = 1 << 20;
    for (int row = window.top(); row <= window.bottom(); ++row) {
        task.report(1.0 * (row - window.top()) / window.height());
        for (qint64 left = window.left(); left <= window.right(); left += longestRun) {
            const QRect run = QRect(static_cast<int>(left), row, longestRun, 1) & window;
            double x = run.left() - 0.5;
            for (const double people : raster.values(run, run.size())) {
                ++x;
                if (std::isnan(people) || people <= 0 || people > limits::people)
                    continue;
                const Point at = raster.toMap({x, row + 0.5});
                const NearestLink nearest =
                    isFinite(at) ? m_network.index().nearestLink(at, m_reachMetres) : NearestLink();
                (nearest.link == none ? remote : settled) += people;
                if (nearest.link == none)
                    continue;
                const Link& link = m_network.link(nearest.link);
                peopleAt[2 * nearest.position.metresAlong <= polylineLength(m_network.line(nearest.link)) ? link.from
                                                                                                          : link.to] +=
                    people;
            }
        }
    }
    share({}, std::round(settled), peopleAt);
    if (remote >= 0.5)
        reject({0,
                {},
                FileText::tr("Cells more than %1 km from any road are left out.").arg(kilometres(m_reachMetres)),
                std::round(remote)});
}

ImportedPeople Settler::finish(const QString& path)
{
    if (std::ssize(m_result.places) > limits::places)
        throw FileError(
            FileText::tr("%1 gives more than the limit of %2 places. Cut it down to the region of the event.")
                .arg(shownPath(path), QString::number(limits::places)));
    if (m_result.places.empty())
        warnings().append(FileText::tr("Nobody in %1 lives near the roads. Check its coordinate system and its fields.")
                              .arg(shownPath(path)));
    if (!m_result.rejections.empty())
        warnings().append(FileText::tr("Of %1 people in the file, %2 are placed and %3 are left out.")
                              .arg(wholePeople(m_result.peoplePlaced() + m_result.peopleRejected()),
                                   wholePeople(m_result.peoplePlaced()), wholePeople(m_result.peopleRejected())));
    QStringList stranded;
    double strandedPeople = 0;
    for (const Place& place : m_result.places) {
        if (m_network.pieces().size() > 1 &&
            m_network.pieceOf(m_network.link(m_network.index().nearestLink(place.at).link).from) != 0) {
            stranded.append(place.name.empty() ? FileText::tr("unnamed places") : QString::fromStdString(place.name));
            strandedPeople += place.people;
        }
    }
    stranded.removeDuplicates();
    if (strandedPeople > 0)
        warnings().append(
            FileText::tr("%1 people are nearest to pieces of road that the main network never reached: %2. "
                         "Join those pieces in the network check, or move the places.")
                .arg(wholePeople(strandedPeople), firstFew(stranded)));
    return std::move(m_result);
}

} // namespace roadmend
