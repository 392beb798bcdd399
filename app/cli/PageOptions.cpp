#include "app/cli/PageOptions.h"

namespace roadmend {

void declarePageOptions(QCommandLineParser& parser)
{
    parser.addOptions({
        {"paper", Cli::tr("The paper size: a4 (the default), a3 or letter."), "SIZE"},
        {"portrait", Cli::tr("Upright pages.")},
        {"pages", Cli::tr("Any of overview, maps, orders and summary, with commas (all)."), "LIST"},
        {"crew", Cli::tr("Only this crew's map and work order, counted from 1. May be repeated."), "N"},
        {"scale", Cli::tr("Draw every map at 1:N, in place of the closest round scale that fits."), "N"},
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

} // namespace roadmend
