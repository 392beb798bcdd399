#include "app/cli/SearchOptions.h"

namespace roadmend {

void declareSearchOptions(QCommandLineParser& parser, Method usualMethod)
{
    const Parameters usual;
    parser.addOptions({
        {"method", Cli::tr("best or paper (%1).").arg(usualMethod == Method::Best ? "best" : "paper"), "NAME"},
        {"seconds", Cli::tr("Stop this long after the files are read."), "S"},
        {"iterations", Cli::tr("Stop after this many iterations."), "N"},
        {"seed", Cli::tr("The seed of the random numbers (%1).").arg(usual.seed), "N"},
        {"threads", Cli::tr("How many threads to use (all cores)."), "N"},
        {"alpha", Cli::tr("The weight of pheromone (%1).").arg(usual.alpha), "X"},
        {"beta", Cli::tr("The weight of the heuristic (%1).").arg(usual.beta), "X"},
        {"colonies", Cli::tr("Colonies per iteration of the paper's method (%1).").arg(usual.colonies), "N"},
        {"evaporation", Cli::tr("The share of pheromone that is left after an update (%1).").arg(usual.evaporation),
         "R"},
        {"pheromone-min", Cli::tr("The lower limit of pheromone (%1).").arg(usual.pheromoneMin), "X"},
        {"pheromone-max", Cli::tr("The upper limit of pheromone (%1).").arg(usual.pheromoneMax), "X"},
        {"prefer-populous", Cli::tr("In the paper's method, recommend the most populous parts to the ants.")},
    });
}

Parameters readSearchOptions(const QCommandLineParser& parser, Method usualMethod)
{
    Parameters parameters{.method = usualMethod};
    if (const QString method = parser.value("method"); method == "paper" || method == "best")
        parameters.method = method == "paper" ? Method::Paper : Method::Best;
    else if (parser.isSet("method"))
        throw UsageError(Cli::tr("--method must be best or paper, not \"%1\".").arg(method));

    constexpr qint64 largest = std::numeric_limits<qint64>::max();
    parameters.seconds = numberOption(parser, "seconds", 0, 1e6);
    parameters.iterations = wholeOption(parser, "iterations", 0, 1'000'000'000);
    parameters.seed = wholeOption(parser, "seed", 0, largest).value_or(parameters.seed);
    parameters.threads = static_cast<int>(wholeOption(parser, "threads", 0, 256).value_or(parameters.threads));
    parameters.alpha = numberOption(parser, "alpha", 0, Parameters::largestWeight).value_or(parameters.alpha);
    parameters.beta = numberOption(parser, "beta", 0, Parameters::largestWeight).value_or(parameters.beta);
    parameters.colonies = static_cast<int>(wholeOption(parser, "colonies", 1, 10'000).value_or(parameters.colonies));
    parameters.evaporation = numberOption(parser, "evaporation", 0, 1).value_or(parameters.evaporation);
    parameters.pheromoneMin = numberOption(parser, "pheromone-min", 0, 1e6).value_or(parameters.pheromoneMin);
    parameters.pheromoneMax = numberOption(parser, "pheromone-max", 0, 1e6).value_or(parameters.pheromoneMax);
    parameters.preferPopulous = parser.isSet("prefer-populous");
    if (parameters.pheromoneMin > parameters.pheromoneMax)
        throw UsageError(Cli::tr("--pheromone-min must not be above --pheromone-max."));
    return parameters;
}

} // namespace roadmend
