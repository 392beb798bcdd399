#pragma once

#include "core/storage/ScenarioFile.h"

#include <QVariantList>

namespace roadmend::samples {

struct Shape {
    /// One point, or a line.
    std::vector<Point> points;
    /// Whole numbers, doubles or text, alike in every shape.
    QVariantList values;
};

/// The same shapes always give the same bytes.
void writeShapefile(const QString& path, int epsgCode, const QByteArrayList& fields, const std::vector<Shape>& shapes);

/// An empty scenario on roads with the fields "id" and "time_s", taken as they are.
ScenarioFile scenarioFileOn(const QString& roadsPath, const QString& importanceField);

void addCrews(Scenario& scenario, int count, Point base);

} // namespace roadmend::samples
