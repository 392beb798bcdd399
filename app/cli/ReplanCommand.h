#pragma once

#include "app/cli/Command.h"

namespace roadmend {

Command replanCommand();

} // namespace roadmend
