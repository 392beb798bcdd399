#pragma once

#include "app/cli/Command.h"
#include "core/planning/Parameters.h"

namespace roadmend {

/// The options that every command which plans has.
void declareSearchOptions(QCommandLineParser& parser, Method usualMethod = Method::Best);
Parameters readSearchOptions(const QCommandLineParser& parser, Method usualMethod = Method::Best);

} // namespace roadmend
