#include "app/cli/SolveCommand.h"

#include "app/cli/PlanSummary.h"
#include "app/cli/ProgressLine.h"
#include "app/cli/ScenarioInput.h"
#include "app/cli/SearchOptions.h"
#include "core/io/PlanFile.h"
#include "ui/cartography/Wording.h"

namespace roadmend {
namespace {

void declareSolve(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"out", Cli::tr("Write the plan as JSON, in place of the summary."), "PLAN.json"},
        {"quiet", Cli::tr("Show no progress.")},
    });
    declareSearchOptions(parser);
}

Result solveWithProgress(const ScenarioInput& input, const Parameters& parameters, bool quiet)
{
    ProgressLine line(quiet);
    Progress last;
    const auto show = [&] {
        line.show(Cli::tr("%1 s, iteration %2: longest route %3, lower bound %4")
                      .arg(Wording::number(last.elapsedSeconds, 1),
                           Wording::number(static_cast<double>(last.iteration)),
                           Wording::duration(last.best->outcome.longest()), Wording::duration(last.lowerBound)));
    };
    const ProgressFn onProgress = [&](const Progress& progress) {
        last = progress;
        if (line.isDue())
            show();
    };
    Result result;
    input.plan([&] { result = solve(input.situation, parameters, {}, quiet ? ProgressFn() : onProgress); });
    if (!quiet)
        show();
    return result;
}

void runSolve(const QCommandLineParser& parser)
{
    const Parameters parameters = readSearchOptions(parser);
    const ScenarioInput input(parser);
    for (const QString& output : parser.values("out"))
        input.checkOutput(output);

    const Result result = solveWithProgress(input, parameters, parser.isSet("quiet"));
    if (parser.isSet("out")) {
        printWarnings(Wording::caveats(result));
        savePlan(result, parser.value("out"));
    } else {
        printPlanSummary(result);
    }
}

} // namespace

Command solveCommand()
{
    return {"solve", Cli::tr("Plan the crews' routes for a scenario."), declareSolve, runSolve};
}

} // namespace roadmend
