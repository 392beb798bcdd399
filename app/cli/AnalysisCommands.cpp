#include "app/cli/AnalysisCommands.h"

#include "app/cli/ReportOutput.h"
#include "app/cli/SearchOptions.h"
#include "core/analysis/CrewCounts.h"
#include "core/analysis/TradeOff.h"
#include "core/storage/PlanFile.h"

#include <QDir>

namespace roadmend {
namespace {

void declareTradeOff(QCommandLineParser& parser)
{
    declareReportCommand(parser);
    parser.addOption({"plans", Cli::tr("Also write each plan into this folder, as plan-1.json and so on."), "FOLDER"});
    declareSearchOptions(parser);
}

void runTradeOff(const QCommandLineParser& parser)
{
    const Parameters parameters = readSearchOptions(parser);
    runReportCommand(parser, [&](ScenarioInput& input, const Task& task) {
        const auto fileOf = [&](std::size_t plan) {
            return QDir(parser.value("plans")).filePath(QStringLiteral("plan-%1.json").arg(plan + 1));
        };
        if (parser.isSet("plans"))
            input.outputs.claimNumberedPlan(fileOf(0));
        const std::vector<CheckedPlan> plans = findTradeOff(input.partition, parameters, task);
        for (std::size_t plan = 1; parser.isSet("plans") && plan < plans.size(); ++plan)
            input.outputs.claimNumberedPlan(fileOf(plan));
        for (std::size_t plan = 0; parser.isSet("plans") && plan < plans.size(); ++plan)
            savePlan(plans[plan], fileOf(plan));
        return tradeOffReport(plans);
    });
}

void declareCrews(QCommandLineParser& parser)
{
    declareReportCommand(parser);
    parser.addOption({"up-to", Cli::tr("The largest number of crews (twice the scenario's)."), "N"});
    declareSearchOptions(parser);
}

void runCrews(const QCommandLineParser& parser)
{
    const Parameters parameters = readSearchOptions(parser);
    const std::optional<qint64> most = wholeOption(parser, "up-to", 1, mostCrewsCompared);
    runReportCommand(parser, [&](const ScenarioInput& input, const Task& task) {
        const int count = static_cast<int>(most.value_or(usualCrewsCompared(input.scenarioFile.scenario)));
        const auto showRow = [&parser](const CheckedPlan& plan) {
            if (!parser.isSet("quiet"))
                printProgress('\r' + Cli::tr("Crews: %1. Finish: %2 h. Person-hours: %3.")
                                         .arg(plan.routes.size())
                                         .arg(static_cast<double>(plan.figures.finish) / oneHour, 0, 'f', 1)
                                         .arg(plan.figures.personHours, 0, 'f', 0));
        };
        return crewCountReport(planForEachCrewCount(*input.partition, count, parameters, task, showRow));
    });
}

void declareStudy(QCommandLineParser& parser)
{
    declareReportCommand(parser);
    parser.addOptions({
        {"runs", Cli::tr("Runs of each setting, with seeds counting up (10)."), "N"},
        {"alphas", Cli::tr("Values of alpha to sweep, with commas."), "LIST"},
        {"betas", Cli::tr("Values of beta to sweep, with commas."), "LIST"},
        {"iteration-counts", Cli::tr("Numbers of iterations to sweep, with commas."), "LIST"},
    });
    declareSearchOptions(parser, Method::Paper);
}

void runStudyCommand(const QCommandLineParser& parser)
{
    StudyDesign design{readSearchOptions(parser, Method::Paper)};
    const auto sweep = [&parser](const char* name, double usual, double most) {
        std::vector<double> values;
        for (const QString& text : parser.isSet(name) ? parser.value(name).split(',') : QStringList())
            values.push_back(parseNumber(text, name, 0, most));
        return values.empty() ? std::vector{usual} : values;
    };
    design.alphas = sweep("alphas", design.parameters.alpha, Parameters::largestWeight);
    design.betas = sweep("betas", design.parameters.beta, Parameters::largestWeight);
    for (const double count :
         sweep("iteration-counts",
               static_cast<double>(design.parameters.iterations.value_or(Parameters::paperIterations)), 1e9))
        design.iterations.push_back(std::llround(count));
    design.runs = static_cast<int>(wholeOption(parser, "runs", 1, StudyDesign::mostRuns).value_or(design.runs));
    runReportCommand(parser, [&](const ScenarioInput& input, const Task& task) {
        return studyReport(runStudy(input.partition, design, task));
    });
}

void declareWeakLinks(QCommandLineParser& parser)
{
    declareReportCommand(parser);
    parser.addOption({"top", Cli::tr("List only this many links (all)."), "N"});
}

void runWeakLinks(const QCommandLineParser& parser)
{
    const std::optional<qint64> top = wholeOption(parser, "top", 1, std::numeric_limits<int>::max());
    runReportCommand(parser, [&](const ScenarioInput& input, const Task&) {
        std::vector<WeakLink> links = findWeakLinks(*input.partition);
        links.resize(std::min<std::size_t>(links.size(), top.value_or(links.size())));
        return weakLinkReport(*input.partition, links);
    });
}

} // namespace

Command tradeOffCommand()
{
    return {"tradeoff", Cli::tr("List the plans between the soonest finish and the fewest person-hours."),
            declareTradeOff, runTradeOff};
}

Command crewsCommand()
{
    return {"crews", Cli::tr("Compare the plans for 1 to N crews."), declareCrews, runCrews};
}

Command studyCommand()
{
    return {"study", Cli::tr("Repeat runs and sweep settings, for the paper's statistics."), declareStudy,
            runStudyCommand};
}

Command weakLinksCommand()
{
    return {"weak-links", Cli::tr("Rank the links whose loss alone cuts off the most people."), declareWeakLinks,
            runWeakLinks};
}

} // namespace roadmend
