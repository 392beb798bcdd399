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

/// The times are the planned or real one, the likely one and the one for 4 in 5, on the partition's clock.
OutputLayer::Row closureRow(const Partition& partition, const Site& site, QVariantList values,
                            std::array<Millis, 3> times, Certainty certainty, const Projection& projection)
{
    const RoadNetwork& network = partition.network();
    const Scenario& now = partition.scenario();
    for (const Millis time : times) {
        const Millis minute = (now.past.elapsed + time + oneMinute / 2) / oneMinute * oneMinute - now.past.elapsed;
        values << (time < never && now.clock.hasStart() ? QString::fromStdString(now.clock.isoTime(minute))
                                                        : QVariant());
    }
    for (const Millis time : times)
        values << (time < never ? QVariant(std::round(100 * toHours(now.past.elapsed + time)) / 100) : QVariant());
    const bool hasRoad = site.link != none;
    const std::optional<LonLat> at = hasRoad ? projection.toLonLat(middleOf(network, site.stretch())) : std::nullopt;
    constexpr std::array certainties{"reported", "time assumed", "assumed"};
    values << (hasRoad ? QString::fromStdString(network.link(site.link).key) : QVariant())
           << (at ? QVariant(std::round(at->longitude * 1e6) / 1e6) : QVariant())
           << (at ? QVariant(std::round(at->latitude * 1e6) / 1e6) : QVariant()) << QString::fromStdString(site.note)
           << site.id << certainties[static_cast<int>(certainty)];
    return {hasRoad ? Shapes{.lines = {lineOf(network, site.stretch())}} : Shapes(), values};
}

} // namespace

OutputLayer closuresLayer(const CheckedPlan& plan, const EventState& state, const Confidence& confidence,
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
                       {"note", text},
                       {"site_id", QMetaType::Int},
                       {"known", text}}};
    const Scenario& scenario = plan.partition->scenario();
    const SiteNames names(*plan.partition);
    const auto add = [&](const Site& site, const QString& name, const char* status, int crew,
                         std::array<Millis, 3> times) {
        const auto known = state.sites().find(site.id);
        layer.rows.push_back(closureRow(
            *plan.partition, site,
            {name, status, QString::fromStdString(site.kind),
             crew == none ? QString() : QString::fromStdString(scenario.crews[crew].name)},
            times, known == state.sites().end() ? Certainty::Reported : known->second.certainty, projection));
    };
    for (int index = 0; const QString& name : names.plain()) {
        const int repair = plan.figures.repairOfSite[index];
        add(scenario.sites[index], name, scenario.sites[index].underWay ? "under repair" : "closed",
            repair == none ? none : plan.figures.repairs[repair].crew,
            {plan.figures.siteOpens[index], confidence.sites[index].likely, confidence.sites[index].fourInFive});
        ++index;
    }
    for (const SiteState* open : state.reopened())
        add(open->site, names.describePlainly(open->site), "reopened", indexOfId(scenario.crews, open->repairer),
            {*open->openedAt - scenario.past.elapsed, never, never});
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
