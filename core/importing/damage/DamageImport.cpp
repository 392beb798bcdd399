#include "core/importing/damage/DamageImport.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/raster/RasterFile.h"
#include "core/formats/text/Numbers.h"
#include "core/importing/Features.h"
#include "core/importing/damage/ClosureTable.h"
#include "core/importing/damage/HazardOverlay.h"

namespace roadmend {
namespace {

QString missesRoads(const QString& path)
{
    return FileText::tr("%1 does not overlap the roads. Check its coordinate system.").arg(shownPath(path));
}

void settleHazardField(DamageSource& source, const QStringList& fields, QStringList& warnings)
{
    const bool chosen = source.hazardField.has_value();
    const QString field =
        settleField(source.hazardField, fields, "(water|flood|max)?depthm?|hloubka.*|tiefe|profundidad dn|gridcode",
                    source.file.path);
    if (field.isEmpty() && source.above && !chosen)
        throw FileError(FileText::tr("It is not clear which field of %1 the threshold is for. Choose one of: %2.")
                            .arg(shownPath(source.file.path), firstFew(fields, 40)));
    if (!field.isEmpty() && !chosen)
        warnings.append(FileText::tr("Only features with “%1” above %2 count as damage.")
                            .arg(field, QString::number(source.above.value_or(0))));
}

void overlayLayer(DamageSource& source, const Roads& roads, FileFacts& facts, HazardOverlay& overlay,
                  ImportedDamage& damage, const Task& task)
{
    const VectorFile file(source.file.path, source.file.encoding);
    const auto kinds = {GeometryKind::Polygons, GeometryKind::Points, GeometryKind::Lines, GeometryKind::Mixed};
    facts.layers = file.layerNames(kinds);
    const VectorLayer* layer = file.choose(source.file.layer, kinds, ".*(flood|hazard|slide|damage|closure).*");
    if (!layer)
        throw FileError(FileText::tr("%1 holds a table with no shapes. Save it as CSV to read it as closures.")
                            .arg(shownPath(source.file.path)));
    source.file.layer = layer->name;
    facts.fields = layer->fieldNames();
    settleHazardField(source, facts.fields, damage.warnings);

    std::vector<MapFeature> features =
        readFeatures(*layer, {}, {*source.hazardField}, source.file.crs, roads, damage.warnings, task.stage(0, 0.4));
    Box bounds;
    for (MapFeature& feature : features) {
        task.report(0.4 + 0.6 * feature.number / static_cast<double>(features.size()));
        feature.shapes.forEachRun([&](std::span<Point> run) { bounds.include(boundsOf(run)); });
        const std::optional<double> value = parseNumber(feature.values[0]);
        const bool thresholded = !source.hazardField->isEmpty();
        if (thresholded && !value)
            damage.rejections.push_back({feature.number, feature.values[0],
                                         FileText::tr("It has no number in “%1”.").arg(*source.hazardField)});
        else if (thresholded && *value <= source.above.value_or(0))
            continue;
        else if (feature.shapes.isEmpty())
            damage.rejections.push_back({feature.number, {}, FileText::tr("It has no usable position.")});
        // A flood that covers no road is nothing to report, but a landslide that misses its road is.
        else if (!overlay.add(feature.shapes) && feature.shapes.polygons.empty())
            damage.rejections.push_back(
                {feature.number, {}, FileText::tr("No road is within %1 m of it.").arg(source.reachMetres)});
    }
    if (!bounds.grown(source.reachMetres).intersects(roads.network->bounds()))
        damage.warnings.append(missesRoads(source.file.path));
}

} // namespace

ImportedDamage importDamage(DamageSource& source, const Roads& roads, FileFacts& facts, const Task& task)
{
    const QString path = source.file.path;
    facts.kind = kindOfFile(path);
    ImportedDamage damage;
    HazardOverlay overlay(*roads.network, source.reachMetres);
    if (facts.kind == FileFacts::Kind::Table) {
        damage = readClosureTable(source, roads, facts, task);
    } else if (facts.kind == FileFacts::Kind::Raster) {
        const RasterFile raster(path, *roads.projection, source.file.crs);
        if (raster.cellsUnder(roads.network->bounds()).isEmpty())
            damage.warnings.append(missesRoads(path));
        overlay.add(raster, source.above.value_or(0), task);
    } else {
        overlayLayer(source, roads, facts, overlay, damage, task);
    }
    overlay.makeSites(source, damage);
    if (damage.sites.empty())
        damage.warnings.append(FileText::tr("%1 blocks no road.").arg(shownPath(path)));
    return damage;
}

} // namespace roadmend
