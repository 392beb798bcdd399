#pragma once

#include "core/formats/vector/VectorFile.h"
#include "core/importing/roads/FieldGuess.h"
#include "core/importing/roads/RoadReader.h"

#include <memory>

namespace roadmend {

/// One file's layer of roads, with the fields by which it is read.
struct RoadLayer {
    std::shared_ptr<VectorFile> file;
    const VectorLayer* layer = nullptr;
    RoadSample sample;
    RoadFields fields;

    QString fieldName(RoadField use) const { return fields[static_cast<int>(use)].value_or(QString()); }
};

/// Opens the files, and chooses the layer and the fields of each on its own. Throws FileError and Cancelled.
std::vector<RoadLayer> openRoadLayers(RoadSource& source, RoadFacts& facts, QStringList& warnings, const Task& task);

/// Writes the layers' fields to `source`, so that a saved scenario reads them the same way.
void keepFields(const std::vector<RoadLayer>& layers, RoadSource& source);
void describeLayers(const std::vector<RoadLayer>& layers, Reading& reading);

/// Translated.
QString labelOf(RoadField use);
/// Such as "end-level-field".
QString settingOf(RoadField use);

} // namespace roadmend
