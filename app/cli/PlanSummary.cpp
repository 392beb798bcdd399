#include "app/cli/PlanSummary.h"

#include "app/cli/Command.h"
#include "core/exporting/SiteNames.h"
#include "ui/cartography/Reasons.h"
#include "ui/cartography/Wording.h"

#include <map>

namespace roadmend {

void printPlanSummary(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    const Scenario& scenario = partition.scenario();
    const SiteNames names(partition);
    printLine(Wording::headline(plan));
    for (const QString& caveat : Wording::caveats(plan))
        printLine(caveat);
    for (const QString& reason : Reasons(plan).overall())
        printLine(reason);
    if (plan.eventPersonHours() > 0)
        printLine(Cli::tr("Person-hours cut off: %1").arg(Wording::number(plan.eventPersonHours())));

    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew) {
        const CrewFigures& figures = plan.figures.crews[crew];
        const QString name = Wording::crewName(scenario, crew);
        printLine();
        if (plan.routes[crew].empty()) {
            printLine(Cli::tr("%1 stays where it is.").arg(name));
            continue;
        }
        printLine(Cli::tr("%1: %2 and %3 (driving %4, repairing %5, waiting %6); progress P %7")
                      .arg(name, Wording::elapsed(figures.finish), Wording::length(figures.lengthMetres),
                           Wording::duration(figures.driving), Wording::duration(figures.repairing),
                           Wording::duration(figures.waiting), Wording::number(figures.progress)));
        std::map<int, QString> linesByStep;
        for (const Help& help : plan.figures.helps)
            if (help.crew == crew)
                linesByStep[help.step] =
                    QString(6, ' ') + Cli::tr("%1 – %2  helps at %3")
                                          .arg(Wording::clock(scenario, help.begin), Wording::clock(scenario, help.end),
                                               names.of(help.site));
        for (const int index : figures.repairs) {
            const Repair& repair = plan.figures.repairs[index];
            const QString road = names.of(repair.site);
            const QString what =
                repair.reconnects.empty()
                    ? road
                    : Cli::tr("%1, reconnecting %2").arg(road, Wording::partList(partition, repair.reconnects));
            linesByStep[repair.step] =
                QStringLiteral("%1. %2 – %3  %4")
                    .arg(QString::number(repair.number).rightJustified(4), Wording::clock(scenario, repair.begin),
                         Wording::clock(scenario, repair.end), what);
        }
        for (const auto& [step, line] : linesByStep)
            printLine(line);
    }
}

} // namespace roadmend
