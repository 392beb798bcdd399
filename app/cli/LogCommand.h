#pragma once

#include "app/cli/Command.h"

namespace roadmend {

Command logCommand();

} // namespace roadmend
