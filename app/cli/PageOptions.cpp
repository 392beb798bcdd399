#include "app/cli/PageOptions.h"

namespace roadmend {

void declarePageOptions(QCommandLineParser& parser)
{
    parser.addOptions({
        {"pdf-per-crew", Cli::tr("Write a PDF for each crew into this folder."), "FOLDER"},
        {"export-html", Cli::tr("Write a page for each crew's phone into this folder."), "FOLDER"},
        {"paper", Cli::tr("The paper size: a4 (the default), a3 or letter."), "SIZE"},
        {"portrait", Cli::tr("Upright pages.")},
        {"pages", Cli::tr("Any of overview, maps, orders and summary, with commas (all)."), "LIST"},
        {"crew", Cli::tr("Only this crew's map and work order, counted from 1. May be repeated."), "N"},
        {"scale", Cli::tr("Draw the overview and the routes at 1:N, in place of the closest round scale that fits."),
         "N"},
        {"title", Cli::tr("The pages' title, in place of the scenario's."), "TEXT"},
        {"credit", Cli::tr("The data credit, in place of the scenario's."), "TEXT"},
    });
}

PrintSettings readPageOptions(const QCommandLineParser& parser, Scenario& scenario)
{
    PrintSettings settings;
    const QMap<QString, QPageSize::PageSizeId> sizes{
        {"a4", QPageSize::A4}, {"a3", QPageSize::A3}, {"letter", QPageSize::Letter}};
    if (parser.isSet("paper") && !sizes.contains(parser.value("paper").toLower()))
        throw UsageError(Cli::tr("--paper must be a4, a3 or letter, not \"%1\".").arg(parser.value("paper")));
    settings.paper = sizes.value(parser.value("paper").toLower(), settings.paper);
    settings.orientation = parser.isSet("portrait") ? QPageLayout::Portrait : QPageLayout::Landscape;
    settings.scale = numberOption(parser, "scale", 100, 1e8);

    if (parser.isSet("pages")) {
        QStringList kinds = parser.value("pages").split(',');
        settings.overview = kinds.removeAll("overview") > 0;
        settings.crewMaps = kinds.removeAll("maps") > 0;
        settings.workOrders = kinds.removeAll("orders") > 0;
        settings.summary = kinds.removeAll("summary") > 0;
        if (!kinds.isEmpty())
            throw UsageError(
                Cli::tr("--pages knows overview, maps, orders and summary, but not \"%1\".").arg(kinds.front()));
    }
    for (const QString& crew : parser.values("crew"))
        settings.crews.push_back(
            static_cast<int>(parseNumber(crew, "crew", 1, static_cast<double>(scenario.crews.size()))) - 1);
    if (parser.isSet("title"))
        scenario.title = parser.value("title").toStdString();
    if (parser.isSet("credit"))
        scenario.dataCredit = parser.value("credit").toStdString();
    return settings;
}

std::vector<CrewFiles> readCrewFileOptions(const QCommandLineParser& parser, const PrintSettings& settings)
{
    std::vector<CrewFiles> files;
    if (parser.isSet("pdf-per-crew") && !settings.crewMaps && !settings.workOrders)
        throw UsageError(Cli::tr("--pdf-per-crew needs maps or orders among the --pages."));
    if (parser.isSet("pdf-per-crew"))
        files.emplace_back(CrewFiles::Format::Pdf, parser.value("pdf-per-crew"), settings);
    if (parser.isSet("export-html"))
        files.emplace_back(CrewFiles::Format::Html, parser.value("export-html"), settings);
    return files;
}

} // namespace roadmend
