#include "core/exporting/Closures.h"

#include "core/exporting/Export.h"
#include "core/exporting/SiteNames.h"
#include "core/formats/AtomicFile.h"
#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/vector/LayerWriters.h"

#include <QFileInfo>
#include <QLocale>

namespace roadmend {
namespace {

class ClosureRows {
public:
    ClosureRows(const Scenario& now, const Projection& projection)
        : m_now(now), m_clock(now.clock), m_projection(projection)
    {
    }

    /// The times are the planned or real one, the likely one and the one for 4 in 5.
    OutputLayer::Row row(const CheckedPlan& plan, int index, const QString& name, const char* status,
                         std::array<Millis, 3> times) const
    {
        const RoadNetwork& network = plan.partition->network();
        const Scenario& scenario = plan.partition->scenario();
        const Site& site = scenario.sites[index];
        const int repair = plan.figures.repairOfSite[index];
        OutputLayer::Row row{{.lines = {lineOf(network, site.stretch())}},
                             {name, status, QString::fromStdString(site.kind),
                              repair == none
                                  ? QString()
                                  : QString::fromStdString(scenario.crews[plan.figures.repairs[repair].crew].name)}};
        for (const Millis time : times)
            row.values << (time < never && m_clock.hasStart()
                               ? QVariant(QString::fromStdString(m_clock.isoTime(wholeMinute(time))))
                               : QVariant());
        for (const Millis time : times)
            row.values << (time < never ? QVariant(std::round(100 * toHours(m_now.past.elapsed + time)) / 100)
                                        : QVariant());
        const std::optional<LonLat> at = m_projection.toLonLat(middleOf(network, site.stretch()));
        row.values << QString::fromStdString(network.link(site.link).key)
                   << (at ? QVariant(std::round(at->longitude * 1e6) / 1e6) : QVariant())
                   << (at ? QVariant(std::round(at->latitude * 1e6) / 1e6) : QVariant())
                   << QString::fromStdString(site.note);
        return row;
    }

private:
    Millis wholeMinute(Millis time) const
    {
        return (m_now.past.elapsed + time + oneMinute / 2) / oneMinute * oneMinute - m_now.past.elapsed;
    }

    const Scenario& m_now;
    EventClock m_clock;
    const Projection& m_projection;
};

} // namespace

OutputLayer closuresLayer(const CheckedPlan& plan, const History& past, const Confidence& confidence,
                          const Projection& projection)
{
    constexpr auto text = QMetaType::QString;
    constexpr auto real = QMetaType::Double;
    OutputLayer layer{"closures",
                      OutputLayer::Geometry::Line,
                      {{"site", text},
                       {"status", text},
                       {"kind", text},
                       {"crew", text},
                       {"opens", text},
                       {"likely", text},
                       {"sure", text},
                       {"opens_h", real},
                       {"likely_h", real},
                       {"sure_h", real},
                       {"link", text},
                       {"longitude", real},
                       {"latitude", real},
                       {"note", text}}};
    const Scenario& scenario = plan.partition->scenario();
    const ClosureRows rows(scenario, projection);
    const QStringList names = SiteNames(*plan.partition).all();
    for (int site = 0; site < std::ssize(scenario.sites); ++site) {
        const char* status = scenario.sites[site].underWay ? "under repair" : "closed";
        layer.rows.push_back(
            rows.row(plan, site, names[site], status,
                     {plan.figures.siteOpens[site], confidence.sites[site].likely, confidence.sites[site].fourInFive}));
    }
    for (const Reopening& reopened : reopeningsIn(past, *plan.partition)) {
        const CheckedPlan& record = *reopened.stage->record;
        layer.rows.push_back(rows.row(record, reopened.site, SiteNames(*record.partition).of(reopened.site), "reopened",
                                      {reopened.at, never, never}));
    }
    return layer;
}

void checkClosuresName(const QString& path, const Projection& projection)
{
    if (!QStringList{"csv", "xlsx", "geojson"}.contains(QFileInfo(path).suffix().toLower()))
        throw FileError(FileText::tr("The ending of %1 names no format. Use one of: %2.")
                            .arg(shownPath(path), ".csv, .xlsx, .geojson"));
    checkExport(path, projection);
}

void saveClosures(OutputLayer closures, const Projection& projection, const QString& path)
{
    checkClosuresName(path, projection);
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "geojson")
        return writeWholeFile(path, writeGeoJson({closures}, projection));
    closures.geometry = OutputLayer::Geometry::None;
    for (OutputLayer::Row& row : closures.rows)
        row.shapes = {};
    writeWholeFile(path, ending == "csv" ? writeCsv(closures, QLocale())
                                         : writeWithOgr({"XLSX", "xlsx"}, {closures}, projection).value(ending));
}

} // namespace roadmend
