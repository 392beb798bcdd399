#pragma once

#include "core/io/ProjectFile.h"

namespace roadmend {

/// The project on roads that were read again, with other settings or from a newer file. Crews, places and zones
/// stay where they are, and each blockage goes to the links that now cover its stretch. The warnings are about
/// what could not be carried over. Throws Cancelled.
OpenedProject carryOver(const Project& project, const Roads& roads, const Task& task = {});

} // namespace roadmend
