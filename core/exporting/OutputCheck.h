#pragma once

#include "core/storage/ScenarioFile.h"

namespace roadmend {

/// Throws FileError when writing `output` would replace the scenario or a file that it reads, or has no folder.
void checkOutputPath(const QString& output, const ScenarioFile& scenarioFile, const QString& scenarioPath);

} // namespace roadmend
