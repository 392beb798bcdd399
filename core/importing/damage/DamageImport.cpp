#include "core/importing/damage/DamageImport.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Words.h"
#include "core/importing/Columns.h"
#include "core/importing/MeasuredRaster.h"
#include "core/importing/TablePositions.h"
#include "core/importing/damage/DamageColumns.h"
#include "core/importing/damage/HazardOverlay.h"
#include "core/importing/damage/RowPlaces.h"
#include "core/importing/damage/RowReports.h"

#include <QFileInfo>

namespace roadmend {
namespace {

constexpr std::array damageMeanings{"column.id",     "column.link",   "column.number", "column.kilometre",
                                    "column.repair", "column.access", "column.cost",   "column.status",
                                    "column.kind",   "column.x",      "column.y"};

QString missesRoads(const QString& path)
{
    return FileText::tr("%1 does not overlap the roads. Check its coordinate system.").arg(shownPath(path));
}

bool mayBeDamage(const VectorLayer& layer)
{
    const Phrase name(layer.shortName());
    const QStringList fields = layer.fieldNames();
    const bool isGraded =
        !nameMeaning(fields, "column.grade").isEmpty() || !nameMeaning(fields, "status.closed").isEmpty();
    // The lines of a GPX file are called routes.
    const bool isRoads = name.has("layer.roads") && layer.name != "routes" && !isGraded;
    return !name.has("layer.notdamage") && (!isRoads || name.has("layer.damage"));
}

class DamageReader {
public:
    DamageReader(DamageSource& source, const Roads& roads, FileFacts& facts)
        : m_given(source), m_source(source), m_roads(roads), m_facts(facts), m_maker(m_given, *roads.network)
    {
    }

    ImportedDamage run(const Task& task)
    {
        const QString& path = m_given.file.path;
        m_facts.kind = kindOfFile(path);
        if (m_facts.kind == FileFacts::Kind::Raster)
            readRaster(task);
        else
            readLayers(task);
        m_maker.finish(m_damage);
        if (std::ssize(m_damage.sites) > limits::sites)
            throw FileError(
                FileText::tr("%1 gives more than the limit of %2 sites. Cut it down to the region of the event.")
                    .arg(shownPath(path), QString::number(limits::sites)));
        if (m_damage.sites.empty())
            m_damage.warnings.append(FileText::tr("%1 blocks no road.").arg(shownPath(path)));
        if (m_damage.damagedMetres > 0.8 * m_roads.network->lengthMetres())
            m_damage.warnings.append(
                FileText::tr("%1 closes nearly all the roads. Check that it shows damage, and not heights or the "
                             "area that was mapped.")
                    .arg(QFileInfo(path).fileName()));
        m_damage.warnings.removeDuplicates();
        return std::move(m_damage);
    }

private:
    void readRaster(const Task& task)
    {
        ImportFile file = m_given.file;
        QStringList unused;
        for (const std::optional<QString>& field : m_given.fields)
            unused.append(field.value_or(QString()));
        // A field is to a layer what a band is to a raster.
        const QString field = m_given.hazardField.value_or(QString());
        if (file.band.isEmpty() &&
            RasterFile(file.path, *m_roads.projection, file.crs).bandNames().contains(field, Qt::CaseInsensitive))
            file.band = field;
        else
            unused.append(field);
        unused.removeAll(QString());
        for (const QString& name : std::as_const(unused))
            m_damage.warnings.append(FileText::tr("%1 is a raster, which has no fields, so “%2” is not used.")
                                         .arg(QFileInfo(file.path).fileName(), name));
        const auto raster = openMeasuredRaster(file, "column.depth", m_roads, m_facts, m_damage.warnings);
        if (raster->cellsUnder(m_roads.network->bounds()).isEmpty())
            m_damage.warnings.append(missesRoads(file.path));
        m_facts.reading.add("above", FileText::tr("Blocks when above"), QString::number(m_given.above.value_or(0)));
        m_maker.add({}, stretchesUnder(*raster, m_given.above.value_or(0), *m_roads.network, task));
    }

    void readLayers(const Task& task)
    {
        std::vector<Records> layers =
            readRecords(m_given.file,
                        {damageMeanings,
                         {GeometryKind::Polygons, GeometryKind::Points, GeometryKind::Lines, GeometryKind::Mixed},
                         mayBeDamage},
                        m_roads, m_facts, m_damage.warnings, task.stage(0, 0.4));
        const double step = 0.6 / static_cast<double>(layers.size());
        QStringList names;
        for (Records& records : layers) {
            m_source = m_given;
            // What is named for a file of several layers holds for those that have it.
            for (std::optional<QString>& field : m_source.fields)
                if (field && m_facts.fields.contains(*field) && !records.table.header.contains(*field))
                    field.reset();
            locateRows(records, m_source.file, m_roads, m_facts.reading, m_damage.warnings);
            const double done = 0.4 + step * static_cast<double>(names.size());
            readRows(records, layers.size() > 1, task.stage(done, done + step));
            names.append(records.name());
        }
        if (names.size() > 1)
            m_damage.warnings.append(FileText::tr("All of these are read as damage: %1. To read only one, choose it.")
                                         .arg(firstFew(names, 30)));
        if (!m_bounds.isEmpty() && !m_bounds.grown(m_given.reachMetres).intersects(m_roads.network->bounds()))
            m_damage.warnings.append(missesRoads(m_given.file.path));
    }

    /// An area around all the roads that has other damage beside it is the area that was surveyed.
    bool isOutline(Shapes& shapes, bool hasCompany)
    {
        Box bounds;
        shapes.forEachRun([&](std::span<Point> run) { bounds.include(boundsOf(run)); });
        m_bounds.include(bounds);
        const Box& roads = m_roads.network->bounds();
        if (!hasCompany || shapes.polygons.empty() || !bounds.contains({roads.minX, roads.minY}) ||
            !bounds.contains({roads.maxX, roads.maxY}))
            return false;
        double metres = 0;
        for (const LinkStretch& stretch : stretchesUnder(shapes, *m_roads.network, 0))
            metres += (stretch.high() - stretch.low()) * m_roads.network->link(stretch.link).lengthMetres;
        return metres > 0.98 * m_roads.network->lengthMetres();
    }

    void readRows(Records& records, bool hasOtherLayers, const Task& task)
    {
        const Table& table = records.table;
        const QStringList statusColumns = settleDamageColumns(m_source, records, m_roads, m_facts.reading);
        RowReports reports(records, m_source, statusColumns);
        RowPlaces places(records, m_source, m_roads);
        // Apart, because a row that blocks nothing is not worth a warning.
        RowPlaces openPlaces(records, m_source, m_roads);
        const QString hazardField = m_source.hazardField.value_or(QString());
        const QStringList hazards = table.column(hazardField);
        if (!hazardField.isEmpty() && !m_given.hazardField)
            m_damage.warnings.append(FileText::tr("Only features with “%1” above %2 count as damage.")
                                         .arg(hazardField, QString::number(m_given.above.value_or(0))));
        for (int row = 0; row < hazards.size(); ++row) {
            task.report(row / static_cast<double>(hazards.size()));
            const auto reject = [&](const QString& reason) {
                m_damage.rejections.push_back({table.rows[row].number, places.nameOf(row), reason});
            };
            const bool outlines = row < std::ssize(records.shapes) &&
                                  isOutline(records.shapes[row], hasOtherLayers || hazards.size() > 1);
            const std::optional<double> hazard = parseNumber(hazards[row]);
            if (table.overflows(table.rows[row])) {
                reject(tooManyCells());
            } else if (!hazardField.isEmpty() && !hazard && (m_given.hazardField || m_given.above)) {
                reject(FileText::tr("It has no number in “%1”.").arg(hazardField));
            } else if (hazard && *hazard <= m_given.above.value_or(0)) {
                continue;
            } else if (outlines) {
                reject(FileText::tr("It covers all the roads, so it is taken for the outline of the mapped area."));
            } else if (std::optional<DamageReport> report = reports.reportOf(row)) {
                RowPlace place = places.placeOf(row);
                if (place.stretches.empty() && !place.reason.isEmpty())
                    reject(place.reason);
                report->isWholeLinks = place.isWholeLinks;
                m_maker.add(*report, std::move(place.stretches));
            } else {
                std::ranges::copy(openPlaces.placeOf(row).stretches, std::back_inserter(m_damage.open));
            }
        }
        m_damage.warnings += reports.warnings() + places.warnings();
    }

    const DamageSource m_given;
    DamageSource& m_source;
    const Roads& m_roads;
    FileFacts& m_facts;
    SiteMaker m_maker;
    Box m_bounds;
    ImportedDamage m_damage;
};

} // namespace

ImportedDamage importDamage(DamageSource& source, const Roads& roads, FileFacts& facts, const Task& task)
{
    return DamageReader(source, roads, facts).run(task);
}

} // namespace roadmend
