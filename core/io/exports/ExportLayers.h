#pragma once

#include "core/io/vector/Shapes.h"
#include "core/planning/Outcome.h"

#include <QVariantList>

namespace roadmend {

class Projection;

/// A table of a plan in the form that every format is written from.
struct ExportLayer {
    enum class Geometry { None, Point, Line, Lines };

    struct Field {
        /// At most ten letters, for shapefiles.
        const char* name;
        QMetaType::Type type;
    };

    struct Row {
        /// On the map plane.
        Shapes shapes;
        /// An invalid value is a null.
        QVariantList values;
    };

    const char* name;
    Geometry geometry;
    /// The first is the row's label.
    std::vector<Field> fields;
    std::vector<Row> rows;
};

ExportLayer routesLayer(const Result& result);
ExportLayer repairsLayer(const Result& result, const Projection& projection);
ExportLayer blockagesLayer(const Result& result);
ExportLayer partsLayer(const Result& result);
ExportLayer placesLayer(const Result& result);
/// Every step of every crew.
ExportLayer scheduleLayer(const Result& result, const Projection& projection);

} // namespace roadmend
