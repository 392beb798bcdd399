#pragma once

#include "app/cli/Command.h"

namespace roadmend {

Command inspectCommand();

} // namespace roadmend
