#include "core/importing/roads/RoadLayers.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Words.h"

#include <QFileInfo>

namespace roadmend {
namespace {

constexpr int sampledLines = 2000;

RoadSample sampleOf(const VectorLayer& layer)
{
    RoadSample sample{.isOpenStreetMap = layer.isOpenStreetMap};
    sample.table = layer.sample(sampledLines, sample.lengths);
    return sample;
}

/// The layers that are likeliest to be the roads: by their names, or else by what their fields say.
QStringList likelyRoadLayers(const VectorFile& file, const QStringList& names)
{
    QStringList best;
    int most = -1;
    for (const VectorLayer& layer : file.layers()) {
        if (!names.contains(layer.name))
            continue;
        const Phrase name(layer.shortName());
        const int merit = name.has("layer.notroads") && !name.is("layer.roads") ? 0
                          : name.is("layer.roads")                              ? 4
                          : name.has("layer.roads")                             ? 3
                          : shareCalledRoads(sampleOf(layer)) > 0.5             ? 2
                                                                                : 1;
        if (merit > most)
            best.clear();
        if (merit >= most)
            best.append(layer.name);
        most = std::max(most, merit);
    }
    return best;
}

const VectorLayer& chooseRoadLayer(const VectorFile& file, RoadFile& choice, RoadFacts& facts, QStringList& warnings)
{
    const auto kinds = {GeometryKind::Lines, GeometryKind::Mixed};
    const QStringList names = facts.layers.emplace_back(file.layerNames(kinds));
    if (names.isEmpty()) {
        const GeometryKind kind = file.layers().front().kind;
        throw FileError((kind == GeometryKind::Points
                             ? FileText::tr("%1 holds points, not roads. Choose a layer of lines.")
                         : kind == GeometryKind::Polygons
                             ? FileText::tr("%1 holds polygons, not roads. Choose a layer of lines.")
                             : FileText::tr("%1 holds a table with no shapes. Choose a layer of lines."))
                            .arg(shownPath(choice.path)));
    }
    if (names.size() > 1 && choice.layer.isEmpty()) {
        const QStringList likely = likelyRoadLayers(file, names);
        if (likely.size() > 1)
            throw OpenQuestion(FileText::tr("It is not clear which layer of %1 has the roads. Choose among: %2.")
                                   .arg(shownPath(choice.path), firstFew(likely, 30)),
                               "layer", likely);
        choice.layer = likely.front();
        warnings.append(FileText::tr("Of the layers in %1, “%2” is read. Its layers of lines are: %3.")
                            .arg(QFileInfo(choice.path).fileName(), choice.layer, firstFew(names)));
    }
    const VectorLayer& layer = file.layer(choice.layer.isEmpty() ? names.front() : choice.layer, kinds);
    if (const Phrase name(layer.shortName()); name.has("layer.notroads") && !name.has("layer.roads"))
        warnings.append(FileText::tr("By its name, “%1” is not a layer of roads. Check that it is the right one.")
                            .arg(layer.shortName()));
    return layer;
}

void checkNamedFields(const RoadSource& source, const QStringList& known, QStringList& warnings)
{
    for (int index = 0; index < roadFieldCount; ++index) {
        const auto use = static_cast<RoadField>(index);
        if (source.fieldName(use).isEmpty() || indexOfName(known, source.fieldName(use)) >= 0)
            continue;
        const QString sentence =
            FileText::tr("%1 has no field “%2”. Choose one of: %3.")
                .arg(shownPath(source.files.front().path), source.fieldName(use), firstFew(known, 40));
        if (use != RoadField::Name && use != RoadField::Number)
            throw FileError(sentence);
        warnings.append(sentence);
    }
}

/// The file's own, or else those of the source that it has.
RoadFields givenFields(const RoadSource& source, const RoadFile& file, const QStringList& known)
{
    RoadFields fields = file.fields;
    for (int index = 0; index < roadFieldCount; ++index) {
        const auto use = static_cast<RoadField>(index);
        const QString name = source.fieldName(use);
        const bool tellsRoads = use == RoadField::Class || use == RoadField::Use || use == RoadField::Status;
        const bool isKept = source.isOfFirstRelease && !tellsRoads;
        if (fields[index])
            continue;
        if (source.fields[index] && (name.isEmpty() || indexOfName(known, name) >= 0 || isKept))
            fields[index] = name;
        else if ((isKept || source.takenAsItIs()) && use > RoadField::Tunnel && use < RoadField::FromKm)
            fields[index] = QString();
    }
    return fields;
}

} // namespace

std::vector<RoadLayer> openRoadLayers(RoadSource& source, RoadFacts& facts, QStringList& warnings, const Task& task)
{
    std::vector<RoadLayer> layers;
    const auto count = static_cast<double>(source.files.size());
    for (RoadFile& file : source.files) {
        const auto done = static_cast<double>(layers.size());
        RoadLayer& opened = layers.emplace_back(RoadLayer{
            std::make_shared<VectorFile>(file.path, source.encoding, task.stage(done / count, (done + 1) / count))});
        file.path = QFileInfo(file.path).absoluteFilePath();
        opened.layer = &chooseRoadLayer(*opened.file, file, facts, warnings);
        opened.sample = sampleOf(*opened.layer);
        opened.fields = givenFields(source, file, opened.sample.table.header);
        guessRoadFields(opened.fields, opened.sample);
        facts.fields += opened.sample.table.header;
        facts.hasMValues = facts.hasMValues || opened.layer->hasMeasures();
        warnings += opened.layer->warnings;
    }
    facts.fields.removeDuplicates();
    checkNamedFields(source, facts.fields, warnings);
    // The US Census Bureau's edges include rivers, railways and borders.
    if (!source.where && facts.fields.contains("ROADFLG")) {
        source.where = "ROADFLG = 'Y'";
        warnings.append(FileText::tr("Only the lines with %1 are taken as roads.").arg(*source.where));
    }
    return layers;
}

void keepFields(const std::vector<RoadLayer>& layers, RoadSource& source)
{
    for (int use = 0; use < roadFieldCount; ++use) {
        const QString shared = layers.front().fieldName(static_cast<RoadField>(use));
        if (source.fields[use] || !source.isOfFirstRelease || use <= static_cast<int>(RoadField::Tunnel) ||
            !shared.isEmpty())
            source.fields[use] = shared;
        for (std::size_t file = 1; file < layers.size(); ++file) {
            const QString own = layers[file].fieldName(static_cast<RoadField>(use));
            const bool goesWithoutSaying = own == shared || (own.isEmpty() && source.isOfFirstRelease);
            source.files[file].fields[use] = goesWithoutSaying ? std::nullopt : std::optional(own);
        }
    }
}

void describeLayers(const std::vector<RoadLayer>& layers, Reading& reading)
{
    for (const RoadLayer& layer : layers) {
        reading.add("layer", FileText::tr("Layer"), layer.layer->name);
        reading.add("encoding", FileText::tr("Text encoding"), layer.layer->encoding);
    }
    for (int index = 0; index < roadFieldCount; ++index)
        for (const auto use = static_cast<RoadField>(index); const RoadLayer& layer : layers)
            reading.addColumn(settingOf(use), labelOf(use), layer.sample.table, layer.fieldName(use));
}

QString labelOf(RoadField use)
{
    const std::array<QString, roadFieldCount> labels{FileText::tr("Link id"),
                                                     FileText::tr("Time"),
                                                     FileText::tr("Speed"),
                                                     FileText::tr("Class"),
                                                     FileText::tr("Road number"),
                                                     FileText::tr("Road name"),
                                                     FileText::tr("Importance"),
                                                     FileText::tr("Level"),
                                                     FileText::tr("Level at the end"),
                                                     FileText::tr("Bridge"),
                                                     FileText::tr("Tunnel"),
                                                     FileText::tr("Time back"),
                                                     FileText::tr("Road or path"),
                                                     FileText::tr("Built or planned"),
                                                     FileText::tr("Start node"),
                                                     FileText::tr("End node"),
                                                     FileText::tr("From kilometre"),
                                                     FileText::tr("To kilometre")};
    return labels[static_cast<int>(use)];
}

QString settingOf(RoadField use)
{
    return QString(roadFieldWords[static_cast<int>(use)]).replace('_', '-') + "-field";
}

} // namespace roadmend
