#pragma once

#include "core/formats/vector/Shapes.h"

#include <QVariant>

namespace roadmend {

/// A table in the form that every format is written from.
struct OutputLayer {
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

} // namespace roadmend
