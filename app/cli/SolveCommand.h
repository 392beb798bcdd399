#pragma once

#include "app/cli/Command.h"

namespace roadmend {

Command solveCommand();

} // namespace roadmend
