#include "app/cli/SolveCommand.h"

#include "app/cli/PageOptions.h"
#include "app/cli/PlanSummary.h"
#include "app/cli/ProgressLine.h"
#include "app/cli/ScenarioInput.h"
#include "app/cli/SearchOptions.h"
#include "core/event/EventState.h"
#include "core/formats/AtomicFile.h"
#include "core/response/SteadyPlanning.h"
#include "core/storage/PlanFile.h"
#include "ui/cartography/Wording.h"
#include "ui/printing/PlanOutput.h"

namespace roadmend {
namespace {

void declareSolve(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"out", Cli::tr("Write the plan as JSON, in place of the summary."), "PLAN.json"},
        {"pdf", Cli::tr("Write the maps, work orders and summary."), "MAPS.pdf"},
        {"export",
         Cli::tr("Write a .gpkg, .shp, .geojson, .gpx, .kml, .csv, .xlsx, .png or .svg file. May be repeated."),
         "FILE"},
        {"quiet", Cli::tr("Show no progress.")},
    });
    declareSearchOptions(parser);
    declarePageOptions(parser);
}

CheckedPlan solveWithProgress(const ScenarioInput& input, const Parameters& parameters, bool quiet)
{
    ProgressLine line(quiet);
    Progress last;
    const auto show = [&] {
        line.show(Cli::tr("%1 s, iteration %2: longest route %3, lower bound %4")
                      .arg(Wording::number(last.elapsedSeconds, 1),
                           Wording::number(static_cast<double>(last.iteration)), Wording::duration(last.bestLongest),
                           Wording::duration(last.lowerBound)));
    };
    const ProgressFn onProgress = [&](const Progress& progress) {
        last = progress;
        if (line.isDue())
            show();
    };
    std::optional<CheckedPlan> plan;
    input.plan([&] { plan = solve(input.partition, parameters, {}, quiet ? ProgressFn() : onProgress); });
    if (!quiet)
        show();
    return steadied(*plan, stateAt(input.scenarioFile.log).orders().get());
}

void runSolve(const QCommandLineParser& parser)
{
    const Parameters parameters = readSearchOptions(parser);
    ScenarioInput input(parser);
    const PrintSettings pages = readPageOptions(parser, input.scenarioFile.scenario);
    for (const QString option : {"out", "pdf"})
        if (parser.isSet(option))
            input.outputs.claim(parser.value(option));
    for (const QString& output : parser.values("export")) {
        input.outputs.claimExport(output);
        checkPlanExport(output, *input.scenarioFile.roads.projection);
    }
    const std::vector<CrewFiles> crewFiles = readCrewFileOptions(parser, pages);
    for (const CrewFiles& files : crewFiles)
        files.claim(input.scenarioFile.scenario, input.outputs);

    const auto plan = std::make_shared<const CheckedPlan>(solveWithProgress(input, parameters, parser.isSet("quiet")));
    if (parser.isSet("out")) {
        printWarnings(Wording::caveats(*plan));
        savePlan(*plan, parser.value("out"));
    } else {
        printPlanSummary(*plan);
    }
    if (parser.isSet("pdf")) {
        const Booklet booklet(input.scenarioFile, plan, pages);
        printWarnings(booklet.warnings());
        writeWholeFile(parser.value("pdf"), booklet.pdf());
    }
    for (const QString& output : parser.values("export"))
        printWarnings(exportPlan(input.scenarioFile, plan, pages, output));
    for (const CrewFiles& files : crewFiles)
        printWarnings(files.write(input.scenarioFile, plan));
}

} // namespace

Command solveCommand()
{
    return {"solve", Cli::tr("Plan the crews' routes for a scenario."), declareSolve, runSolve};
}

} // namespace roadmend
