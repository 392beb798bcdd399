#pragma once

#include "app/cli/Command.h"

namespace roadmend {

Command tradeOffCommand();
Command crewsCommand();
Command studyCommand();
Command weakLinksCommand();

} // namespace roadmend
