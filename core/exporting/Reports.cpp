#include "core/exporting/Reports.h"

#include "core/formats/AtomicFile.h"
#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/json/JsonText.h"
#include "core/formats/vector/LayerWriters.h"

#include <QJsonArray>

namespace roadmend {
namespace {

double toThousandths(double value)
{
    return std::round(value * 1000) / 1000;
}

Report makeReport(const char* name, std::initializer_list<const char*> fields)
{
    Report report{name, Report::Geometry::None};
    for (const char* field : fields)
        report.fields.push_back({field, QMetaType::QVariant});
    return report;
}

Report planReport(const char* name, const char* counted, const std::vector<CheckedPlan>& plans, int first)
{
    Report report = makeReport(name, {counted, "finish_s", "person_hours", "reopened", "cost", "lower_bound_s"});
    for (int number = first; const CheckedPlan& plan : plans)
        report.rows.push_back(
            {{},
             {number++, toSeconds(plan.figures.finish), toThousandths(plan.figures.personHours),
              static_cast<int>(plan.figures.repairs.size()), plan.figures.cost, toSeconds(plan.lowerBound)}});
    return report;
}

} // namespace

Report tradeOffReport(const std::vector<CheckedPlan>& plans)
{
    return planReport("tradeoff", "plan", plans, 1);
}

Report crewCountReport(const std::vector<CheckedPlan>& plans)
{
    return planReport("crews", "crews", plans, plans.empty() ? 1 : static_cast<int>(plans.front().routes.size()));
}

Report studyReport(const std::vector<StudyCell>& cells)
{
    Report report =
        makeReport("study", {"alpha", "beta", "iterations", "rank", "best_s", "mean_s", "rsd_percent", "change_percent",
                             "change_sd", "progress", "progress_rsd_percent", "share_at_best", "run_s"});
    for (const StudyCell& cell : cells) {
        for (int number = 1; const RankStatistics& rank : cell.ranks) {
            const std::optional<Spread>& change = rank.changePercent;
            report.rows.push_back(
                {{},
                 {cell.alpha, cell.beta, static_cast<qint64>(cell.iterations), number++, toSeconds(rank.best),
                  toThousandths(rank.seconds.mean), toThousandths(rank.seconds.relativePercent()),
                  change ? toThousandths(change->mean) : QVariant(),
                  change ? toThousandths(change->deviation) : QVariant(), toThousandths(rank.progress.mean),
                  toThousandths(rank.progress.relativePercent()), toThousandths(cell.shareAtBest),
                  toThousandths(cell.meanRunSeconds)}});
        }
    }
    return report;
}

Report weakLinkReport(const Partition& partition, const std::vector<WeakLink>& links)
{
    Report report = makeReport("weak-links", {"rank", "link", "road", "people", "length_km", "main_place"});
    for (int number = 1; const WeakLink& weak : links) {
        const Link& link = partition.network().link(weak.link);
        const std::string place = weak.mainPlace == none ? "" : partition.scenario().places[weak.mainPlace].name;
        report.rows.push_back(
            {{},
             {number++, QString::fromStdString(link.key),
              QString::fromStdString(link.number + ' ' + link.name).trimmed(), toThousandths(weak.people),
              toThousandths(weak.lengthMetres / 1000), QString::fromStdString(place)}});
    }
    return report;
}

QByteArray reportAsJson(const Report& report)
{
    QJsonArray rows;
    for (const Report::Row& row : report.rows) {
        QJsonObject object;
        for (qsizetype index = 0; index < row.values.size(); ++index)
            object[report.fields[index].name] = QJsonValue::fromVariant(row.values[index]);
        rows.append(object);
    }
    return toReadableJson({{"format", QStringLiteral("roadmend-") + report.name}, {"version", 1}, {"rows", rows}},
                          {"format", "version"});
}

void checkReportName(const QString& path)
{
    if (!path.endsWith(".json", Qt::CaseInsensitive) && !path.endsWith(".csv", Qt::CaseInsensitive))
        throw FileError(
            FileText::tr("%1 does not say which format to write. End the name in .json or .csv.").arg(shownPath(path)));
}

void saveReport(const Report& report, const QString& path)
{
    checkReportName(path);
    writeWholeFile(path,
                   path.endsWith(".csv", Qt::CaseInsensitive) ? writeCsv(report, QLocale()) : reportAsJson(report));
}

} // namespace roadmend
