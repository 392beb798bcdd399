#pragma once

#include "app/cli/Command.h"
#include "core/scenario/Scenario.h"
#include "ui/printing/PrintSettings.h"

namespace roadmend {

void declarePageOptions(QCommandLineParser& parser);
/// Also gives the scenario the title and credit of the options.
PrintSettings readPageOptions(const QCommandLineParser& parser, Scenario& scenario);

} // namespace roadmend
