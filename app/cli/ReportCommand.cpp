#include "app/cli/ReportCommand.h"

#include "app/cli/ImportOptions.h"
#include "app/cli/ScenarioInput.h"
#include "core/exporting/Closures.h"
#include "core/exporting/SiteNames.h"
#include "core/formats/AtomicFile.h"
#include "core/formats/FileText.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"
#include "ui/printing/response/SituationPage.h"

namespace roadmend {
namespace {

void declareReport(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"plan", Cli::tr("The plan to report on, in place of the one that the window saved with the scenario."),
         "PLAN.json"},
        {"pdf", Cli::tr("Write the report as one page, with a map."), "REPORT.pdf"},
        {"closures",
         Cli::tr("Write the closures with their expected opening times as .csv, .xlsx or .geojson. May be repeated."),
         "FILE"},
        {"catalogue", Cli::tr("A table of the kinds of damage, whose ranges replace the standard ones."), "TABLE"},
    });
}

std::shared_ptr<const CheckedPlan> planToReport(const QCommandLineParser& parser, ScenarioInput& input)
{
    if (parser.isSet("plan"))
        return std::make_shared<const CheckedPlan>(input.openPlan(parser.value("plan")));
    const std::shared_ptr<const CheckedPlan>& saved = input.scenarioFile.plan;
    if (!saved || !havePlansInCommon(saved->partition->scenario(), input.scenarioFile.scenario))
        throw UsageError(
            Cli::tr("%1 holds no plan for its present state. Write one with \"roadmend-cli solve --out\", and "
                    "give it with --plan.")
                .arg(shownPath(input.path)));
    return std::make_shared<const CheckedPlan>(CheckedPlan{*saved, input.partition, saved->figures});
}

void printSituation(const Situation& situation, const Partition& partition)
{
    QStringList lines{situation.title, situation.headline};
    lines << situation.outlook << ResponseWording::inspections(situation.confidence, SiteNames(partition), 5)
          << QString();
    for (const Situation::Village& village : situation.villages) {
        const QStringList& times = village.times;
        lines << QStringLiteral("%1 (%2): %3")
                     .arg(village.name, Wording::people(village.people),
                          times.size() == 1
                              ? times[0]
                              : Cli::tr("planned %1, likely %2, 4 in 5 by %3").arg(times[0], times[1], times[2]));
    }
    lines << QString();
    for (int crew = 0; crew < situation.activities.size(); ++crew)
        lines << Wording::crewName(partition.scenario(), crew) + ": " + situation.activities[crew];
    if (!situation.changes.isEmpty())
        lines << QString() << situation.changes;
    printLine(lines.join('\n'));
}

void runReport(const QCommandLineParser& parser)
{
    ScenarioInput input(parser);
    const Projection& projection = *input.scenarioFile.roads.projection;
    const std::shared_ptr<const CheckedPlan> plan = planToReport(parser, input);
    const SiteCatalogue catalogue = catalogueFrom(parser);
    if (parser.isSet("catalogue"))
        input.outputs.addInput(parser.value("catalogue"));
    if (parser.isSet("pdf"))
        input.outputs.claim(parser.value("pdf"));
    for (const QString& path : parser.values("closures")) {
        input.outputs.claim(path);
        checkClosuresName(path, projection);
    }

    const Situation situation(input.scenarioFile.log, *plan, catalogue);
    printSituation(situation, *input.partition);
    if (parser.isSet("pdf"))
        writeWholeFile(parser.value("pdf"), SituationPage::pdf(input.scenarioFile, plan, situation, QPageSize::A4));
    for (const QString& path : parser.values("closures"))
        saveClosures(closuresLayer(*plan, situation.past, situation.confidence, projection), projection, path);
}

} // namespace

Command reportCommand()
{
    return {"report", Cli::tr("Report the situation: who is cut off, until when, and what has changed."), declareReport,
            runReport};
}

} // namespace roadmend
