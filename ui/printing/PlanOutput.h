#pragma once

#include "ui/printing/Booklet.h"

namespace roadmend {

/// Throws FileError when no plan on these roads could be exported under this name.
void checkPlanExport(const QString& path, const Projection& projection);

/// Writes what the file's ending asks for: the booklet as PDF, its overview as PNG or SVG, or the plan's data.
/// The file is written whole or not at all. Returns warnings. Throws FileError and Cancelled.
QStringList exportPlan(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                       PrintSettings settings, const QString& path, const Task& task = {});

} // namespace roadmend
