#pragma once

#include "core/storage/ScenarioStorage.h"

namespace roadmend {

/// The scenario file on roads that were read again, with other settings or from a newer file. Crews, places and zones
/// stay where they are, and each site goes to the links that now cover its stretch. The warnings are about
/// what could not be carried over. Throws Cancelled.
OpenedFile carryOver(const ScenarioFile& scenarioFile, const Roads& roads, const Task& task = {});

} // namespace roadmend
