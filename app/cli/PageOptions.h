#pragma once

#include "app/cli/Command.h"
#include "core/scenario/Scenario.h"
#include "ui/printing/CrewFiles.h"

namespace roadmend {

void declarePageOptions(QCommandLineParser& parser);
/// Also gives the scenario the title and credit of the options.
PrintSettings readPageOptions(const QCommandLineParser& parser, Scenario& scenario);
/// What --pdf-per-crew and --export-html ask for.
std::vector<CrewFiles> readCrewFileOptions(const QCommandLineParser& parser, const PrintSettings& settings);

} // namespace roadmend
