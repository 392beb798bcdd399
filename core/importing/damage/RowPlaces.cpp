#include "core/importing/damage/RowPlaces.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"
#include "core/importing/RoadPath.h"
#include "core/importing/damage/DamageColumns.h"
#include "core/importing/damage/HazardOverlay.h"
#include "core/network/RoadNumbers.h"

#include <QLocale>
#include <QRegularExpression>

namespace roadmend {

RowPlaces::RowPlaces(const Records& records, const DamageSource& source, const Roads& roads)
    : m_records(records),
      m_roads(roads),
      m_network(*roads.network),
      m_reachMetres(source.reachMetres),
      m_ids(records.table.column(source.fieldName(DamageField::Link))),
      m_numbers(records.table.column(source.fieldName(DamageField::Road))),
      m_kms(records.table.column(source.fieldName(DamageField::Km))),
      m_toKms(records.table.column(source.fieldName(DamageField::ToKm)))
{
    const Phrase heading(source.fieldName(DamageField::Km));
    const auto isInMetres = [](const QString& cell) { return cell.isEmpty() || parseNumber(cell).value_or(0) > 2500; };
    const bool namesNoUnit = !heading.has("unit.km") && !heading.has("unit.miles");
    if (namesNoUnit && (heading.has("unit.metres") || std::ranges::all_of(m_kms, isInMetres)))
        m_kmPerUnit = 0.001;
    else if (heading.has("unit.miles") || (namesNoUnit && m_network.kilometres().inMiles()))
        m_kmPerUnit = kmPerMile;
}

QString RowPlaces::nameOf(int row) const
{
    return m_ids[row].isEmpty() ? (m_numbers[row] + ' ' + m_kms[row]).trimmed() : m_ids[row];
}

RowPlace RowPlaces::placeOf(int row)
{
    if (row < std::ssize(m_records.shapes) && !m_records.shapes[row].isEmpty())
        return byShape(row);
    if (!meansNothing(m_kms[row]) && (m_ids[row].isEmpty() || !m_network.kilometres().isEmpty()))
        return byKilometre(row);
    if (m_ids[row].isEmpty())
        return {{}, FileText::tr("It has no usable position.")};
    RowPlace place{{}, FileText::tr("The roads have no link with this id."), true};
    for (const LinkId link : linksWithId(m_ids[row], m_roads))
        place.stretches.push_back({link});
    return place;
}

RowPlace RowPlaces::byShape(int row)
{
    const Shapes& shapes = m_records.shapes[row];
    const bool isPoint = shapes.points.size() == 1 && shapes.lines.empty() && shapes.polygons.empty();
    if (isPoint && row < std::ssize(m_records.ends) && !m_records.ends[row].points.empty())
        return betweenEnds(shapes.points.front(), m_records.ends[row].points.front());
    RowPlace place{stretchesUnder(shapes, m_network, m_reachMetres)};
    if (isPoint && !m_ids[row].isEmpty()) {
        NearestLink named;
        const std::vector<LinkId> links = linksWithId(m_ids[row], m_roads);
        for (const LinkId link : links)
            if (const LinePosition position = nearestOnLine(m_network.line(link), shapes.points.front());
                position.distance < named.position.distance)
                named = {link, position};
        const bool agrees = named.position.distance <= 2 * m_reachMetres;
        if (!agrees && !links.empty())
            m_contradicting.append(QString::number(m_records.table.rows[row].number));
        if (agrees || (place.stretches.empty() && !links.empty()))
            place.stretches = {{named.link, shareOf(named, m_network), shareOf(named, m_network)}};
    }
    // A flood that covers no road is nothing to report, but a landslide that misses its road is.
    if (place.stretches.empty() && shapes.polygons.empty())
        place.reason = FileText::tr("No road is within %1 m of it.").arg(m_reachMetres);
    return place;
}

RowPlace RowPlaces::betweenEnds(Point from, Point to) const
{
    const NearestLink first = m_network.index().nearestLink(from, m_reachMetres);
    const NearestLink last = m_network.index().nearestLink(to, m_reachMetres);
    if (first.link == none || last.link == none)
        return {{}, FileText::tr("No road is within %1 m of one of its ends.").arg(m_reachMetres)};
    const std::string& number = m_network.link(first.link).number;
    const double mostMetres = 2000 + 5 * distance(from, to);
    // A closure keeps to its road, even where another is shorter.
    std::optional<RoadPath> path =
        pathBetween(m_network, first, last, mostMetres, [&](const Link& link) { return link.number == number; });
    if (!path || number != m_network.link(last.link).number)
        path = pathBetween(m_network, first, last, mostMetres, [](const Link&) { return true; });
    if (!path)
        return {{}, FileText::tr("No road leads from one of its ends to the other.")};
    RowPlace place;
    for (const MeasuredStretch& stretch : path->stretches)
        if (std::abs(stretch.to - stretch.from) * m_network.link(stretch.link).lengthMetres > 1)
            place.stretches.push_back({stretch.link, stretch.from, stretch.to});
    if (place.stretches.empty())
        place.stretches = {{first.link, shareOf(first, m_network), shareOf(first, m_network)}};
    return place;
}

std::optional<RoadKilometre> RowPlaces::kilometreOf(int row) const
{
    static const QRegularExpression dash(R"((?<=\d)\s*[-–—]\s*)");
    const QStringList range = m_kms[row].split(dash);
    const auto read = [&](const QString& cell) {
        const std::optional<double> value =
            parseMeasure(cell, m_kmPerUnit < 1 ? LoneMark::Thousands : LoneMark::Decimal);
        return value ? std::optional(*value * (cell.contains('+') ? 1 : m_kmPerUnit)) : std::nullopt;
    };
    const QString end = range.size() == 2 ? range[1] : m_toKms[row];
    if (const std::optional<double> km = read(range[0]); km && (meansNothing(end) || read(end)))
        return RoadKilometre{m_numbers[row].toStdString(), *km, read(end)};
    return m_numbers[row].isEmpty() ? m_network.kilometres().parse(m_kms[row].toStdString()) : std::nullopt;
}

RowPlace RowPlaces::byKilometre(int row)
{
    const Kilometres& kilometres = m_network.kilometres();
    const std::optional<RoadKilometre> wanted = kilometreOf(row);
    if (!wanted)
        return {{}, FileText::tr("“%1” is not a kilometre.").arg((m_kms[row] + ' ' + m_toKms[row]).trimmed().left(40))};
    const std::vector<std::string> roads = kilometres.roadsCalled(wanted->road);
    QStringList names;
    for (const std::string& road : roads)
        names.append(QString::fromStdString(road));
    if (roads.empty())
        return {{}, FileText::tr("No road with this number has kilometres.")};
    if (roads.size() > 1 && !areOneRoad(roads))
        return {{}, FileText::tr("The number fits several roads: %1. Write it in full.").arg(firstFew(names))};
    RowPlace place;
    for (const MeasuredStretch& stretch : kilometres.find(*wanted))
        place.stretches.push_back({stretch.link, stretch.from, stretch.to});
    const RoadKilometre extent = kilometres.extentOf(roads.front());
    if (place.stretches.empty())
        place.reason =
            FileText::tr("The road has no such kilometre. Its own run from km %1 to km %2.")
                .arg(QLocale().toString(extent.km, 'f', 1), QLocale().toString(extent.toKm.value_or(0), 'f', 1));
    else if (wanted->toKm && (kilometres.find({wanted->road, wanted->km}).empty() ||
                              kilometres.find({wanted->road, *wanted->toKm}).empty()))
        m_cutShort.append(nameOf(row) + QStringLiteral("–") + m_toKms[row]);
    return place;
}

QStringList RowPlaces::warnings() const
{
    QStringList sentences;
    if (!m_contradicting.isEmpty())
        sentences.append(
            FileText::tr("In these rows the link id and the position disagree: %1. The position is taken where it is "
                         "on a road.")
                .arg(firstFew(m_contradicting, 40)));
    if (!m_cutShort.isEmpty())
        sentences.append(
            FileText::tr("These stretches reach beyond their road's kilometres, and are closed only as far as those "
                         "go: %1.")
                .arg(firstFew(m_cutShort, 40)));
    return sentences;
}

} // namespace roadmend
