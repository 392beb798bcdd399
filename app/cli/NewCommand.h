#pragma once

#include "app/cli/Command.h"

namespace roadmend {

Command newCommand();

} // namespace roadmend
