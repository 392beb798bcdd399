#include "core/importing/damage/ClosureTable.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Durations.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/importing/Features.h"
#include "core/importing/TablePositions.h"
#include "core/importing/roads/RoadSource.h"
#include "core/network/SpatialIndex.h"
#include "core/network/building/NetworkCheck.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

constexpr const char* likelyLinkNames = "link(id|key)? (road|segment|edge|osm)id|(id)?useku?(id)?";
constexpr const char* likelyRepairNames =
    "repair(times?)?(in)?(s|secs?|seconds|mins?|minutes|h|hrs?|hours|d|days)? hours|minutes|duration.*|(doba)?oprav.*";
constexpr const char* likelyAccessNames = "access status|state|stav|prujezd.*";
constexpr const char* likelyCostNames = "(repair)?cost.*|naklad.*|cena.*|kosten.*";

std::optional<Access> accessIn(const QString& cell)
{
    constexpr std::array words{"bypass.*|passable|prujezdn.|objizdn.", "impassable|closed|blocked|neprujezdn.|uzavren.",
                               "destroyed|collapsed|znicen."};
    for (std::size_t access = 0; access < words.size(); ++access)
        if (!guessName({cell}, words[access]).isEmpty())
            return static_cast<Access>(access);
    return {};
}

/// A line of the road file may have become several links, or part of one.
std::vector<LinkId> linksWithId(const QString& id, const Roads& roads)
{
    const std::string key = id.toStdString();
    std::vector<LinkId> links;
    for (const auto& entry :
         std::ranges::equal_range(roads.check->linksOfLineKeys, key, {}, &std::pair<std::string, LinkId>::first))
        links.push_back(entry.second);
    if (const LinkId link = roads.network->findLink(key); links.empty() && link != none)
        links.push_back(link);
    // A spreadsheet may have formatted the id as a number.
    const std::optional<double> number = parseNumber(id, LoneMark::Thousands);
    if (links.empty() && number && *number == std::floor(*number) && QString::number(*number, 'f', 0) != id)
        return linksWithId(QString::number(*number, 'f', 0), roads);
    return links;
}

void settleClosureFields(DamageSource& source, const Table& table, const Roads& roads)
{
    ImportFile& file = source.file;
    settleField(file.xField, table.header, likelyXNames, file.path);
    settleField(file.yField, table.header, likelyYNames, file.path);
    // Beside coordinates, a plain "id" is more likely the number of the report than of the road.
    const QString roadsIdField = foldName(roads.source->fieldName(RoadField::Id));
    QByteArray linkNames = likelyLinkNames;
    if (!roadsIdField.isEmpty() && roadsIdField != "id")
        linkNames += ' ' + roadsIdField.toUtf8();
    settleField(source.linkField, table.header, file.xField->isEmpty() ? linkNames + " id" : linkNames, file.path);
    settleField(source.repairField, table.header, likelyRepairNames, file.path);
    settleField(source.accessField, table.header, likelyAccessNames, file.path);
    settleField(source.costField, table.header, likelyCostNames, file.path);
    if (source.linkField->isEmpty() && file.xField->isEmpty())
        throw FileError(
            FileText::tr("It is not clear which roads %1 closes. It needs a column “link”, or “x” and “y”. It has: %2.")
                .arg(shownPath(file.path), firstFew(table.header, 40)));
}

class ClosureReader {
public:
    ClosureReader(const Table& table, const DamageSource& source, const Roads& roads)
        : m_table(table),
          m_source(source),
          m_roads(roads),
          m_ids(table.column(*source.linkField)),
          m_times(table.column(*source.repairField)),
          m_accesses(table.column(*source.accessField)),
          m_costs(table.column(*source.costField)),
          m_secondsPerUnit(secondsPerUnitOf(*source.repairField).value_or(3600))
    {
        static const QRegularExpression currency(QStringLiteral(R"(\p{Sc}|\b[A-Z]{3}\b|Kč|zł|,-$)"));
        m_costs.replaceInStrings(currency, {});
        m_damage.warnings = table.warnings;
        const ImportFile& file = source.file;
        m_positions = positionsOf(table, *file.xField, *file.yField, file.crs, roads, file.path, m_damage.warnings);
        if (!table.isWorkbook) {
            m_costMark = loneMarkOfCounts(m_costs);
            // "1.250" is a likely number of hours, and an unlikely number of seconds.
            m_timeMark = m_secondsPerUnit <= 60 ? loneMarkOfCounts(m_times) : LoneMark::Decimal;
        }
        if (!secondsPerUnitOf(*source.repairField) &&
            std::ranges::any_of(m_times, [](const QString& cell) { return parseNumber(cell).has_value(); }))
            m_damage.warnings.append(
                FileText::tr(
                    "“%1” names no unit, and is read as hours. To say otherwise, call it repair_min or repair_s.")
                    .arg(*source.repairField));
    }

    ImportedDamage run(const Task& task)
    {
        for (qsizetype index = 0; index < m_ids.size(); ++index) {
            if (index % 1024 == 0)
                task.report(static_cast<double>(index) / static_cast<double>(m_ids.size()));
            if (const QString reason = addRow(index); !reason.isEmpty())
                m_damage.rejections.push_back({m_table.rows[index].number, m_ids[index], reason});
        }
        for (const auto& [link, site] : m_sites)
            m_damage.sites.push_back(site);
        const auto untimed =
            static_cast<int>(std::ranges::count_if(m_times, [](const QString& cell) { return meansNothing(cell); }));
        if (untimed > 0)
            m_damage.warnings.append(
                FileText::tr("%n closure(s) have no repair time, and take the usual %1 h.", nullptr, untimed)
                    .arg(toHours(m_source.fixedRepairTime)));
        if (!m_unreadable.isEmpty())
            m_damage.warnings.append(
                FileText::tr(
                    "These are not a repair time, an access (bypassable, impassable, destroyed) or a cost: %1. Their "
                    "links are blocked with the usual value. Correct it in the Blockages table or in the file.")
                    .arg(firstFew(m_unreadable, 40)));
        if (m_repeats > 0)
            m_damage.warnings.append(FileText::tr(
                "%n closure(s) are on a link that another row closes too. Their times and costs are added up.", nullptr,
                m_repeats));
        return std::move(m_damage);
    }

private:
    /// A bad cell must not drop its row, or the plan would send crews over a road that is closed.
    template <typename Value>
    Value valueOr(const QStringList& column, qsizetype index, std::optional<Value> read, Value usual)
    {
        if (meansNothing(column[index]))
            return usual;
        if (!read)
            m_unreadable << FileText::tr("“%1” in row %2")
                                .arg(column[index].left(40), QString::number(m_table.rows[index].number));
        return read.value_or(usual);
    }

    /// Gives the reason when the row cannot be used.
    QString addRow(qsizetype index)
    {
        if (m_table.overflows(m_table.rows[index]) && !m_table.isWorkbook)
            return FileText::tr("It has more cells than the header. Put quotes round a value with a separator in it.");
        std::vector<LinkId> links = m_ids[index].isEmpty() ? std::vector<LinkId>() : linksWithId(m_ids[index], m_roads);
        if (links.empty() && m_positions[index]) {
            const NearestLink nearest = m_roads.network->index().nearestLink(*m_positions[index]);
            if (nearest.position.distance > m_source.reachMetres)
                return FileText::tr("It is %1 m from the nearest road.")
                    .arg(QLocale().toString(nearest.position.distance, 'f', 0));
            links.push_back(nearest.link);
        }
        if (links.empty())
            return m_ids[index].isEmpty() ? FileText::tr("It has no link id and no usable position.")
                                          : FileText::tr("The roads have no link with this id.");

        const auto within = [](std::optional<double> value, double most) {
            return value && *value >= 0 && *value <= most ? value : std::nullopt;
        };
        const double seconds = valueOr(
            m_times, index, within(parseDuration(m_times[index], m_secondsPerUnit, m_timeMark), limits::seconds),
            toSeconds(m_source.fixedRepairTime));
        const Access access = valueOr(m_accesses, index, accessIn(m_accesses[index]), m_source.access);
        const double cost =
            valueOr(m_costs, index, within(parseNumber(m_costs[index], m_costMark), limits::amount), 0.0);

        const auto count = static_cast<double>(links.size());
        for (const LinkId link : links) {
            const auto [entry, isNew] = m_sites.try_emplace(link, Site{link});
            Site& site = entry->second;
            site.repairTime = std::min(site.repairTime + fromSeconds(seconds / count), fromSeconds(limits::seconds));
            site.access = std::max(site.access, access);
            site.cost = std::min(site.cost + cost / count, limits::amount);
            m_repeats += isNew ? 0 : 1;
        }
        return {};
    }

    const Table& m_table;
    const DamageSource& m_source;
    const Roads& m_roads;
    QStringList m_ids;
    QStringList m_times;
    QStringList m_accesses;
    QStringList m_costs;
    double m_secondsPerUnit;
    LoneMark m_timeMark = LoneMark::Decimal;
    LoneMark m_costMark = LoneMark::Decimal;
    std::vector<std::optional<Point>> m_positions;
    std::map<LinkId, Site> m_sites;
    QStringList m_unreadable;
    int m_repeats = 0;
    ImportedDamage m_damage;
};

} // namespace

ImportedDamage readClosureTable(DamageSource& source, const Roads& roads, FileFacts& facts, const Task& task)
{
    const Table table = readTable(source.file.path, source.file.layer, source.file.encoding,
                                  QByteArrayList{"id", likelyLinkNames, likelyRepairNames, likelyAccessNames,
                                                 likelyCostNames, likelyXNames, likelyYNames}
                                      .join(' '));
    facts.layers = table.sheets;
    facts.fields = table.header;
    source.file.layer = table.sheet;
    settleClosureFields(source, table, roads);
    return ClosureReader(table, source, roads).run(task);
}

} // namespace roadmend
