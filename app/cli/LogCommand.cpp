#include "app/cli/LogCommand.h"

#include "app/cli/ScenarioInput.h"
#include "core/formats/Limits.h"
#include "ui/cartography/LogWording.h"
#include "ui/cartography/Wording.h"

namespace roadmend {
namespace {

void declareLog(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"take-back", Cli::tr("Take back this entry, or this update with its reports."), "ENTRY"},
        {"out", Cli::tr("The scenario to write once it is taken back."), "SCENARIO"},
    });
}

void runLog(const QCommandLineParser& parser)
{
    ScenarioInput input(parser);
    const EventLog log = input.response().log();
    const std::vector<LogWording::Entry> entries = LogWording(log, *input.partition).entries();
    if (const std::optional<qint64> number = wholeOption(parser, "take-back", 1, limits::facts)) {
        const auto entry = std::ranges::find(entries, *number - 1, &LogWording::Entry::fact);
        if (entry == entries.end() || log[entry->fact].source == Source::Assumed)
            throw UsageError(
                Cli::tr("The log has no entry %1 that can be taken back. What is only assumed is replaced by a report.")
                    .arg(*number));
        return input.change(parser, [&](Response& response) { response.takeBack(entry->fact); });
    }
    const Scenario& scenario = input.scenarioFile.scenario;
    for (const LogWording::Entry& entry : entries)
        printLine(QStringLiteral("%1  %2  %3")
                      .arg(QString::number(entry.fact + 1).rightJustified(5),
                           Wording::clock(scenario, log[entry.fact].at - scenario.past.elapsed), entry.text));
}

} // namespace

Command logCommand()
{
    return {"log", Cli::tr("List what was reported and decided, or take an entry back."), declareLog, runLog};
}

} // namespace roadmend
