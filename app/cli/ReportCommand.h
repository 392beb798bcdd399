#pragma once

#include "app/cli/Command.h"

namespace roadmend {

Command reportCommand();

} // namespace roadmend
