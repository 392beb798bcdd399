#include "core/importing/Records.h"

#include "core/formats/FileText.h"
#include "core/formats/geo/Crs.h"
#include "core/importing/Features.h"

#include <QFileInfo>

namespace roadmend {
namespace {

Records recordsOfLayer(const VectorLayer& layer, const ImportFile& file, const Roads& roads, QStringList& warnings,
                       const Task& task)
{
    Records records{{.header = layer.fieldNames(), .sheet = layer.name, .encoding = layer.encoding}};
    records.isLayer = true;
    // KML gives every feature these, which only say how to draw it.
    if (records.table.header.contains("altitudeMode"))
        for (const char* field :
             {"timestamp", "begin", "end", "altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon"})
            records.table.header.removeAll(field);
    for (const QString& field : std::as_const(records.table.header))
        if (layer.isNumberField(field))
            records.numberFields.append(field);
    // A suburb's people are counted in its town already.
    const QString where = layer.isOpenStreetMap && layer.kind == GeometryKind::Points
                              ? "place IN ('city', 'town', 'village', 'hamlet', 'isolated_dwelling')"
                              : "";
    for (MapFeature& feature : readFeatures(layer, where, records.table.header, file.crs, roads, warnings, task)) {
        records.table.rows.push_back({feature.number, std::move(feature.values)});
        records.shapes.push_back(std::move(feature.shapes));
    }
    return records;
}

std::vector<Records> recordsOfLayers(const ImportFile& file, const WantedRecords& wanted, const Roads& roads,
                                     FileFacts& facts, QStringList& warnings, const Task& task)
{
    const VectorFile opened(file.path, file.encoding, task.stage(0, 0.2));
    facts.layers = opened.layerNames(wanted.kinds);
    if (facts.layers.isEmpty())
        throw FileError(
            (opened.layerNames({GeometryKind::Lines}).isEmpty()
                 ? FileText::tr("%1 holds a table with no shapes. Save it as CSV or XLSX.")
                 : FileText::tr("%1 has only lines. Choose a layer of points or polygons, a raster or a table."))
                .arg(shownPath(file.path)));
    std::vector<const VectorLayer*> layers;
    QStringList passedOver;
    for (const VectorLayer& layer : opened.layers()) {
        if (!file.layer.isEmpty() || !facts.layers.contains(layer.name))
            continue;
        if (facts.layers.size() == 1 || !wanted.isLikely || wanted.isLikely(layer))
            layers.push_back(&layer);
        else
            passedOver.append(layer.name);
    }
    if (!file.layer.isEmpty())
        layers = {&opened.layer(file.layer, wanted.kinds)};
    if (layers.empty())
        throw OpenQuestion(FileText::tr("It is not clear which layer of %1 to read. Choose one of: %2.")
                               .arg(shownPath(file.path), firstFew(facts.layers, 30)),
                           "layer", {});
    if (!passedOver.isEmpty())
        warnings.append(FileText::tr("These layers of %1 are not read: %2.")
                            .arg(QFileInfo(file.path).fileName(), firstFew(passedOver)));
    std::vector<Records> all;
    const double step = 0.8 / static_cast<double>(layers.size());
    for (const VectorLayer* layer : layers) {
        const double done = 0.2 + step * static_cast<double>(all.size());
        all.push_back(recordsOfLayer(*layer, file, roads, warnings, task.stage(done, std::min(1.0, done + step))));
        if (file.crs.isEmpty() && !layer->wkt().isEmpty())
            facts.reading.add("crs", FileText::tr("Declared coordinate system"), crsName(layer->wkt()));
    }
    if (!file.xField.value_or(QString()).isEmpty() || !file.yField.value_or(QString()).isEmpty())
        warnings.append(FileText::tr("%1 has shapes of its own, so the columns of coordinates are not used.")
                            .arg(QFileInfo(file.path).fileName()));
    return all;
}

} // namespace

std::vector<Records> readRecords(const ImportFile& file, const WantedRecords& wanted, const Roads& roads,
                                 FileFacts& facts, QStringList& warnings, const Task& task)
{
    std::vector<Records> all;
    if (isTableFile(file.path)) {
        for (Table& table : readTables(file.path, file.layer, file.encoding, wanted.meanings)) {
            warnings += table.warnings;
            facts.layers = table.sheets;
            all.push_back({std::move(table)});
        }
    } else {
        all = recordsOfLayers(file, wanted, roads, facts, warnings, task);
    }
    for (const Records& records : all) {
        facts.fields += records.table.header;
        facts.reading.add("layer", records.isLayer ? FileText::tr("Layer") : FileText::tr("Sheet"), records.name());
        facts.reading.add("encoding", FileText::tr("Text encoding"), records.table.encoding);
    }
    facts.fields.removeDuplicates();
    if (!file.band.isEmpty())
        warnings.append(FileText::tr("%1 is not a raster, so the band “%2” is not used.")
                            .arg(QFileInfo(file.path).fileName(), file.band));
    return all;
}

QString tooManyCells()
{
    return FileText::tr("It has more cells than the header. Put quotes round a value with a separator in it.");
}

} // namespace roadmend
