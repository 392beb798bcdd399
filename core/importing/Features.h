#pragma once

#include "core/formats/vector/VectorFile.h"
#include "core/importing/roads/Roads.h"

namespace roadmend {

struct MapFeature {
    /// Counts from 1.
    int number = 0;
    /// Empty when it has no geometry, or one that does not exist on the map plane.
    Shapes shapes;
    /// Of the fields that were asked for; empty for a name that is empty.
    QStringList values;
};

/// A layer's features on the roads' map plane. Adds to `warnings`. Throws FileError and Cancelled.
std::vector<MapFeature> readFeatures(const VectorLayer& layer, const QString& where, const QStringList& fields,
                                     const QString& givenCrs, const Roads& roads, QStringList& warnings,
                                     const Task& task);

} // namespace roadmend
