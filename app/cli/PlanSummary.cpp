#include "app/cli/PlanSummary.h"

#include "app/cli/Command.h"
#include "ui/cartography/Wording.h"

namespace roadmend {

void printPlanSummary(const Result& result)
{
    const Situation& situation = *result.situation;
    const Scenario& scenario = situation.scenario();
    printLine(Wording::headline(result));
    for (const QString& caveat : Wording::caveats(result))
        printLine(caveat);
    if (result.outcome.personHours > 0)
        printLine(Cli::tr("Person-hours cut off: %1").arg(Wording::number(result.outcome.personHours)));

    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew) {
        const CrewOutcome& outcome = result.outcome.crews[crew];
        const QString name = Wording::crewName(scenario, crew);
        printLine();
        if (result.plan.routes[crew].empty()) {
            printLine(Cli::tr("%1 stays where it is.").arg(name));
            continue;
        }
        printLine(Cli::tr("%1: %2 and %3 (driving %4, repairing %5, waiting %6); progress P %7")
                      .arg(name, Wording::duration(outcome.finish), Wording::length(outcome.lengthMetres),
                           Wording::duration(outcome.driving), Wording::duration(outcome.repairing),
                           Wording::duration(outcome.waiting), Wording::number(outcome.progress)));
        for (const int index : outcome.repairs) {
            const Repair& repair = result.outcome.repairs[index];
            const QString road = Wording::roadName(situation.network(), repair.link);
            const QString what =
                repair.reconnects.empty()
                    ? road
                    : Cli::tr("%1, reconnecting %2").arg(road, Wording::partList(situation, repair.reconnects));
            printLine(QStringLiteral("%1. %2 – %3  %4")
                          .arg(QString::number(repair.number).rightJustified(4), Wording::clock(scenario, repair.begin),
                               Wording::clock(scenario, repair.end), what));
        }
    }
}

} // namespace roadmend
