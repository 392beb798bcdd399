#pragma once

#include "app/cli/ScenarioInput.h"
#include "core/exporting/Reports.h"

namespace roadmend {

/// Declares the scenario, and where the table goes.
void declareReportCommand(QCommandLineParser& parser);
/// Runs `work` with a progress line, and then prints or writes its table.
void runReportCommand(const QCommandLineParser& parser, const std::function<Report(ScenarioInput&, const Task&)>& work);

} // namespace roadmend
