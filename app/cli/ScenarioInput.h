#pragma once

#include "app/cli/Command.h"
#include "core/exporting/OutputCheck.h"
#include "core/response/Response.h"
#include "core/storage/ScenarioFile.h"

#include <functional>

namespace roadmend {

/// The scenario file that a command is called on.
struct ScenarioInput {
    static void declare(QCommandLineParser& parser);
    /// Opens it and prints its warnings. Throws UsageError and FileError.
    explicit ScenarioInput(const QCommandLineParser& parser);

    /// Runs `work`, and turns a scenario that cannot be planned into a UsageError that names the file.
    void plan(const std::function<void()>& work) const;
    /// A plan file for this scenario, which no output may then replace. Throws UsageError and FileError.
    CheckedPlan openPlan(const QString& planPath);
    Response response() const { return {scenarioFile.roads.network, scenarioFile.scenario, scenarioFile.log}; }
    /// An option's value as a time from the scenario's time 0: a date and time, or seconds from `origin`. Throws
    /// UsageError.
    Millis timeIn(const QCommandLineParser& parser, const QString& option, Millis origin) const;
    /// Writes the scenario that `deed` leaves to --out, and prints what it could not take as it was. Throws UsageError
    /// and FileError.
    void change(const QCommandLineParser& parser, const std::function<void(Response&)>& deed, bool keepsLog = true);

    QString path;
    ScenarioFile scenarioFile;
    std::shared_ptr<const Partition> partition;
    OutputCheck outputs;
};

} // namespace roadmend
