#include "core/importing/damage/ProgressTable.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Durations.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"
#include "core/importing/ClockText.h"
#include "core/importing/TablePositions.h"
#include "core/importing/damage/DamageWords.h"
#include "core/importing/damage/RowPlaces.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

constexpr std::array progressMeanings{"column.link", "column.site",      "column.status", "column.remaining",
                                      "column.crew", "column.kilometre", "column.siteid", "column.opened"};
/// In the order of SiteReport::State, and then what says no more than that the road is closed.
constexpr std::array stateMeanings{"status.open", "progress.underway", "progress.notstarted", "status.closed"};

std::optional<SiteReport::State> progressIn(const QString& cell)
{
    const Phrase words(cell);
    const int found = words.best(stateMeanings);
    if (found < 0)
        return {};
    // "Not yet open" and "closed, detour signed" have a word for an open road too.
    if (found == 0 && stateIn({}, cell) != RoadState::Open)
        return words.has("progress.underway") ? SiteReport::State::UnderWay : SiteReport::State::NotStarted;
    return static_cast<SiteReport::State>(std::min(found, 2));
}

DamageSource positionColumns(const QString& path, const QStringList& header)
{
    DamageSource source{{.path = path}};
    source.fields.fill(QString());
    source.field(DamageField::Link) = nameMeaning(header, "column.link");
    source.field(DamageField::Road) = nameMeaning(header, "column.number");
    source.field(DamageField::Km) = nameMeaning(header, "column.kilometre");
    return source;
}

class ProgressReader {
public:
    ProgressReader(const Records& records, const DamageSource& source, const Roads& roads, const Partition& partition,
                   const QStringList& siteNames, const std::vector<int>& reopened)
        : m_table(records.table),
          m_partition(partition),
          m_places(records, source, roads),
          m_reachMetres(source.reachMetres),
          m_labels{column("column.site"), column("column.link")},
          m_reopened(reopened),
          m_ids(column("column.siteid")),
          m_openings(column("column.opened")),
          m_states(column("column.status")),
          m_times(column("column.remaining")),
          m_crews(column("column.crew")),
          m_secondsPerUnit(secondsPerUnitOf(nameMeaning(m_table.header, "column.remaining")).value_or(3600))
    {
        for (const QString& name : siteNames)
            m_siteNames.append(name.simplified());
    }

    void readInto(ImportedProgress& progress)
    {
        for (int row = 0; row < std::ssize(m_table.rows); ++row) {
            const QString reason =
                m_table.overflows(m_table.rows[row]) ? tooManyCells() : readRow(row, progress.reports);
            if (!reason.isEmpty())
                progress.rejections.push_back({m_table.rows[row].number,
                                               m_labels[0][row].isEmpty() ? m_places.nameOf(row) : m_labels[0][row],
                                               reason});
        }
        progress.warnings += m_places.warnings();
    }

private:
    QStringList column(const char* meaning) const { return m_table.column(nameMeaning(m_table.header, meaning)); }

    /// Returns why the row cannot be used, or nothing.
    QString readRow(int row, std::vector<SiteReport>& reports)
    {
        const std::optional<SiteReport::State> state = progressIn(m_states[row]);
        if (!state)
            return FileText::tr("Its state “%1” is none of: open, under way, not started.").arg(m_states[row]);
        SiteReport report{.state = *state, .crew = crewOf(m_crews[row])};
        if (report.crew == none && !meansNothing(m_crews[row]))
            return FileText::tr("The scenario has no crew “%1”.").arg(m_crews[row]);
        if (!meansNothing(m_times[row])) {
            const std::optional<double> seconds = parseDuration(m_times[row], m_secondsPerUnit);
            if (!seconds || *seconds < 0 || *seconds > limits::seconds)
                return FileText::tr("“%1” is not a time that can be left.").arg(m_times[row]);
            report.remaining = fromSeconds(*seconds);
        }
        if (report.state == SiteReport::State::Open && !meansNothing(m_openings[row])) {
            try {
                report.openedAt = openingIn(m_openings[row]);
            } catch (const ClockError& error) {
                return error.message();
            }
        }
        const Scenario& scenario = m_partition.scenario();
        report.crew = report.crew == none ? none : scenario.crews[report.crew].id;
        if (report.site = idIn(row); report.site != none) {
            if (indexOfId(scenario.sites, report.site) == none && std::ranges::count(m_reopened, report.site) == 0)
                return FileText::tr("The event has no site number %1.").arg(report.site);
            reports.push_back(report);
            return {};
        }
        const std::vector<int> sites = sitesOf(row);
        if (sites.empty())
            return FileText::tr("It matches no site of the scenario.");
        if (sites.size() > 1 && (report.state == SiteReport::State::UnderWay || report.remaining))
            return FileText::tr("It matches several sites. Give the site's number, position, or road and kilometre.");
        for (const int site : sites) {
            report.site = scenario.sites[site].id;
            reports.push_back(report);
        }
        return {};
    }

    /// A date and time or, where the event has no start, the hours since it began.
    Millis openingIn(const QString& text) const
    {
        const Scenario& scenario = m_partition.scenario();
        const std::optional<double> seconds = scenario.clock.hasStart() ? std::nullopt : parseDuration(text, 3600);
        return seconds && *seconds <= limits::seconds ? fromSeconds(*seconds)
                                                      : scenario.past.elapsed + timeInCell(text, scenario.clock);
    }

    /// Among links, a bare number is a link's id.
    int idIn(int row) const
    {
        static const QRegularExpression marked(R"(^(?:#|[nč]o?\.) ?(\d{1,9})(?: ·.*)?$)",
                                               QRegularExpression::CaseInsensitiveOption);
        for (const QString& cell : {m_ids[row], m_labels[0][row], m_labels[1][row]})
            if (const QRegularExpressionMatch match = marked.match(cell.simplified()); match.hasMatch())
                return match.captured(1).toInt();
        for (const QString& cell : {m_ids[row], m_labels[1][row].isEmpty() ? m_labels[0][row] : QString()})
            if (const double number = parseNumber(cell).value_or(0);
                number >= 1 && number <= limits::id && number == std::floor(number))
                return static_cast<int>(number);
        return none;
    }

    int crewOf(const QString& text) const
    {
        const std::vector<Crew>& crews = m_partition.scenario().crews;
        for (int crew = 0; crew < std::ssize(crews) && !text.isEmpty(); ++crew)
            if (QString::fromStdString(crews[crew].name).simplified().compare(text.simplified(), Qt::CaseInsensitive) ==
                0)
                return crew;
        const double number = parseNumber(text).value_or(0);
        return number >= 1 && number <= std::ssize(crews) && number == std::floor(number) ? static_cast<int>(number) - 1
                                                                                          : none;
    }

    std::vector<int> sitesOf(int row)
    {
        const RowPlace place = placeOf(row);
        for (const QStringList& labels : m_labels)
            if (const int named = indexOfName(m_siteNames, labels[row].simplified()); named >= 0 && !place.isWholeLinks)
                return {named};
        std::vector<int> touched;
        std::pair<double, int> nearest{m_reachMetres, none};
        for (const LinkStretch& stretch : place.stretches) {
            for (const int index : m_partition.sitesOn(stretch.link)) {
                const Site& site = m_partition.scenario().sites[index];
                const double gap = std::max(site.from - stretch.high(), stretch.low() - site.to);
                nearest = std::min(nearest, {gap * m_partition.network().link(site.link).lengthMetres, index});
                if (site.stretch().overlaps(stretch))
                    touched.push_back(index);
            }
        }
        // A name picks one of a link's sites.
        if (const int named = indexOfName(m_siteNames, m_labels[0][row].simplified());
            std::ranges::count(touched, named) > 0)
            return {named};
        return touched.empty() && nearest.second != none ? std::vector{nearest.second} : touched;
    }

    RowPlace placeOf(int row)
    {
        RowPlace place = m_places.placeOf(row);
        place.isWholeLinks = place.isWholeLinks && !place.stretches.empty();
        const Kilometres& kilometres = m_partition.network().kilometres();
        for (const QStringList& labels : m_labels)
            if (const auto position = kilometres.parse(labels[row].toStdString()); position && place.stretches.empty())
                for (const MeasuredStretch& found : kilometres.find(*position))
                    place.stretches.push_back({found.link, found.from, found.to});
        return place;
    }

    const Table& m_table;
    const Partition& m_partition;
    RowPlaces m_places;
    double m_reachMetres;
    QStringList m_siteNames;
    /// The columns that may name a site.
    std::array<QStringList, 2> m_labels;
    const std::vector<int>& m_reopened;
    QStringList m_ids;
    QStringList m_openings;
    QStringList m_states;
    QStringList m_times;
    QStringList m_crews;
    double m_secondsPerUnit;
};

} // namespace

ImportedProgress readProgress(const QString& path, const Roads& roads, const Partition& partition,
                              const QStringList& siteNames, const std::vector<int>& reopened)
{
    ImportedProgress progress;
    FileFacts facts;
    bool anyStates = false;
    for (Records& records : readRecords({.path = path}, {progressMeanings, {GeometryKind::Points, GeometryKind::Lines}},
                                        roads, facts, progress.warnings, {})) {
        if (nameMeaning(records.table.header, "column.status").isEmpty())
            continue;
        anyStates = true;
        DamageSource source = positionColumns(path, records.table.header);
        locateRows(records, source.file, roads, facts.reading, progress.warnings);
        ProgressReader(records, source, roads, partition, siteNames, reopened).readInto(progress);
    }
    if (!anyStates)
        throw FileError(FileText::tr("%1 has no column “state”. Give it the columns site, state, remaining_h and crew.")
                            .arg(shownPath(path)));
    if (progress.reports.empty())
        throw FileError(FileText::tr("No row of %1 can be used. It needs the columns site or link, and state. %2")
                            .arg(shownPath(path), describeRejections(progress.rejections).value(0)));
    return progress;
}

} // namespace roadmend
