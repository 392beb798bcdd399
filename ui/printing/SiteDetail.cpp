#include "ui/printing/SiteDetail.h"

#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"
#include "ui/printing/Position.h"
#include "ui/printing/QrCode.h"
#include "ui/printing/Turns.h"

#include <QPainter>

namespace roadmend {
namespace {

constexpr double widestClusterMetres = 1500;
constexpr double detailText = 2.6 * mm;
constexpr double detailSignRadius = 1.3 * mm;

void paintArrivalSign(QPainter& painter, QPointF at)
{
    painter.setPen(QPen(Qt::black, 0.3 * mm));
    painter.setBrush(Qt::white);
    painter.drawEllipse(at, detailSignRadius, detailSignRadius);
    painter.setBrush(Qt::black);
    painter.drawEllipse(at, 0.3 * detailSignRadius, 0.3 * detailSignRadius);
}

void paintJunctionSign(QPainter& painter, QPointF at)
{
    painter.setPen(QPen(Qt::black, 0.3 * mm));
    painter.setBrush(Qt::white);
    const double reach = 1.15 * detailSignRadius;
    painter.drawPolygon(
        QPolygonF({at + QPointF(-reach, 0), at + QPointF(0, -reach), at + QPointF(reach, 0), at + QPointF(0, reach)}));
}

void paintBlockAt(QPainter& painter, const Block& block, QPointF topLeft)
{
    painter.save();
    painter.translate(topLeft);
    block.paint(painter);
    painter.restore();
}

} // namespace

std::vector<SiteDetail> SiteDetail::allOf(const Sheet& sheet, const CrewOrder& order)
{
    std::vector<SiteDetail> details;
    int afterLastJob = 0;
    for (const Direction& job : order.jobs()) {
        if (details.empty() || !details.back().takeIn(job))
            details.push_back(SiteDetail(sheet, order, job, afterLastJob));
        afterLastJob = job.step + 1;
    }
    return details;
}

SiteDetail::SiteDetail(const Sheet& sheet, const CrewOrder& order, const Direction& job, int firstStep)
    : m_sheet(&sheet), m_scene(order.scene()), m_job(job), m_lastStep(job.step)
{
    m_scene.showParts = false;
    // Straight after another job, that one is the way here.
    m_scene.approach = {std::max(0, std::min(firstStep, job.step - 1)), job.step};
    const RoadNetwork& network = sheet.partition().network();
    const Route& route = m_scene.plan->routes[order.crew()];
    const Site& site = sheet.scenario().sites[job.repair->site];
    m_sites.include(job.at);
    m_sites = m_sites.grown(300);
    for (const Point point : lineOf(network, site.stretch()))
        if (distance(point, job.at) < widestClusterMetres / 2)
            m_sites.include(point);

    m_junctionText = firstStep == 0 ? tr("No junction lies between the start and this site.")
                                    : tr("No junction lies between the previous job and this site.");
    double metres = 0;
    for (int step = job.step; step >= firstStep; --step) {
        if (step < job.step) {
            metres += metresOf(network, route[step]);
            m_road.include(boundsOf(lineOf(network, route[step])));
        }
        // A helper stands still, so its step has no direction.
        const NodeId node = spotOn(network, route[step].link, route[step].from).node;
        if (route[step].helps != none || node == none || network.arcs(node).size() < 3)
            continue;
        const QString turn = Turn(network, route, step).textWithRoad();
        if (metres >= 1)
            m_junction = network.node(node);
        m_junctionText = metres < 1 ? tr("The site begins at a junction: %1.").arg(turn)
                                    : tr("Last junction, %1 before the site: %2.").arg(Wording::length(metres), turn);
        break;
    }
}

bool SiteDetail::takeIn(const Direction& job)
{
    constexpr int mostFurtherJobs = 5;
    const RoadNetwork& network = m_sheet->partition().network();
    const Route& route = m_scene.plan->routes[m_scene.onlyCrew];
    if (job.kind != Direction::Kind::Repair || m_furtherJobs.size() >= mostFurtherJobs ||
        distance(job.at, m_job.at) > widestClusterMetres)
        return false;
    for (int step = m_lastStep + 1; step <= job.step; ++step)
        if (const Turn turn(network, route, step); turn.isAtJunction() || !turn.isStraightOn())
            return false;
    m_furtherJobs << QString::number(job.repair->siteId);
    m_lastStep = job.step;
    for (const Point point : lineOf(network, route[job.step]))
        if (distance(point, m_job.at) < 1.2 * widestClusterMetres)
            m_sites.include(point);
    return true;
}

QStringList SiteDetail::approach() const
{
    QStringList sentences{m_junctionText};
    if (!m_furtherJobs.isEmpty())
        sentences << tr("Further along the same road: no. %1.").arg(m_furtherJobs.join(QStringLiteral(", ")));
    return sentences;
}

PaperMap SiteDetail::mapIn(const QRectF& frame) const
{
    // The junction is left to the words where it would make the map too small to find the site by.
    constexpr double smallestScale = 75'000;
    Box whole = m_sites;
    whole.include(m_road);
    const bool fits = PaperMap(*m_sheet, whole, frame, PaperMap::Role::Detail).scale() <= smallestScale;
    return {*m_sheet, fits ? whole : m_sites.grown(200), frame, PaperMap::Role::Detail};
}

void SiteDetail::paintMap(QPainter& painter, const QRectF& frame, bool withRatio) const
{
    PaperMap map = mapIn(frame);
    if (!withRatio)
        map.hideRatio();
    const QPointF arrival = map.view().toDots(m_job.at);
    const QPointF junction = map.view().toDots(m_junction.value_or(m_job.at));
    map.addLayer(
        [=](QPainter& on) {
            if (junction != arrival)
                paintJunctionSign(on, junction);
            paintArrivalSign(on, arrival);
        },
        {squareAround(arrival, detailSignRadius), squareAround(junction, detailSignRadius)});
    map.paint(painter, m_scene);
}

void SiteDetail::paintPosition(QPainter& painter, const QRectF& column) const
{
    double top = column.top();
    if (const QString link = geoLink(m_sheet->projection(), m_job.at); !link.isEmpty()) {
        const double side = column.width() - 1 * mm;
        paintQrCode(painter, {column.left(), top + 1.5 * mm, side, side}, link.toLatin1());
        top += side + 4 * mm;
    }
    paintArrivalSign(painter, {column.left() + detailSignRadius, top + 1.3 * detailText});
    const Block position = textBlock(positionText(m_sheet->projection(), m_job.at).replace(", ", ",\n"),
                                     2 * column.width(), {detailText, true});
    paintBlockAt(painter, position, {column.left() + 3.6 * mm, top});
    paintBlockAt(painter,
                 textBlock(tr("From %1").arg(m_sheet->clock(m_job.begin)), column.width() + 3 * mm, {detailText}),
                 {column.left(), top + position.height});
}

Block SiteDetail::card(QSizeF size) const
{
    const Repair& repair = *m_job.repair;
    const QString& site = m_sheet->directions().siteOf(repair.site);
    // However long the names, they must leave room for the map.
    constexpr int mostLetters = 110;
    const Block name =
        textBlock((m_job.kind == Direction::Kind::Help
                       ? tr("Help %1 at %2").arg(Wording::crewName(m_sheet->scenario(), repair.crew), site)
                       : site)
                      .left(mostLetters),
                  size.width() - 6 * mm, {2.9 * mm, true});
    const double indent = m_junction ? 4 * mm : 0;
    const Block words = textBlock(approach().join(' '), size.width() - indent, {detailText});
    const double positionWidth = std::clamp(size.width() / 5, 18.5 * mm, 30 * mm);
    const QRectF frame(0, name.height + 0.5 * mm, size.width() - positionWidth - 3.5 * mm,
                       std::max(size.height() - name.height - words.height - 4 * mm, 20 * mm));
    return {size.height(), [detail = *this, name, words, frame, indent, positionWidth](QPainter& painter) {
                paintBlockAt(painter, {0, detail.m_sheet->repairSymbol(*detail.m_job.repair)}, QPointF(2.3, 1.9) * mm);
                paintBlockAt(painter, name, {6 * mm, 0});
                detail.paintMap(painter, frame);
                detail.paintPosition(painter, {frame.right() + 3.5 * mm, frame.top(), positionWidth, frame.height()});
                if (indent > 0 && detail.mapIn(frame).view().visible().contains(*detail.m_junction))
                    paintJunctionSign(painter, {1.6 * mm, frame.bottom() + 2.5 * mm});
                paintBlockAt(painter, words, {indent, frame.bottom() + 0.8 * mm});
            }};
}

} // namespace roadmend
