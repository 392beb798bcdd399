// Usage: endless_writer (save | update | autosave | export) SCENARIO TARGET
// Writes two versions of a file in turn until it is killed, and prints a line once the first is there. They differ in
// the first crew's name: 20,000 times "a", or 30,000 times "b".

#include "core/exporting/Export.h"
#include "core/formats/geo/GeoLibraries.h"
#include "core/planning/Planner.h"
#include "core/storage/ScenarioStorage.h"
#include "ui/document/Autosave.h"
#include "ui/document/Document.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

#include <cstdio>

using namespace roadmend;

namespace {

void useVersion(Scenario& scenario, int round)
{
    scenario.crews.front().name = round % 2 == 0 ? std::string(20'000, 'a') : std::string(30'000, 'b');
}

void writeEndlessly(const QString& mode, ScenarioFile scenarioFile, const QString& target)
{
    Document document;
    document.open(scenarioFile, {});
    const Autosave autosave(document, mode == "autosave" ? std::chrono::milliseconds(0) : std::chrono::hours(1));
    QObject::connect(&autosave, &Autosave::written, qApp, &QCoreApplication::quit);
    const CheckedPlan planned = solve(document.partition(), {.iterations = 1});
    // Should the test die first, this program must not run on.
    const QDeadlineTimer orphaned(std::chrono::minutes(1));
    for (int round = 0; !orphaned.hasExpired(); ++round) {
        useVersion(scenarioFile.scenario, round);
        if (mode == "save") {
            saveScenarioFile(scenarioFile, target);
        } else if (mode == "update") {
            if (round % 4 == 0) {
                document.open(scenarioFile, target);
                document.showPlan(std::make_shared<const CheckedPlan>(planned));
            }
            document.edit("Rename", [round](Scenario& scenario) { useVersion(scenario, round); });
            Response response = document.response();
            response.issue(*document.plan());
            response.report({response.present() + oneMinute});
            document.applyResponse("Update", response);
            document.saveAs(target);
        } else if (mode == "export") {
            const auto partition = std::make_shared<const Partition>(scenarioFile.roads.network, scenarioFile.scenario);
            exportPlanData(checkPlan(planned, partition), *scenarioFile.roads.projection, target);
        } else {
            document.apply("Rename", scenarioFile.scenario);
            QCoreApplication::exec();
        }
        if (round == 0) {
            std::puts("written");
            std::fflush(stdout);
        }
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Roadmend");
    QCoreApplication::setApplicationName("Roadmend");
    const QStringList arguments = QCoreApplication::arguments();
    try {
        initialiseGeoLibraries();
        writeEndlessly(arguments.value(1), openScenarioFile(arguments.value(2)).scenarioFile, arguments.value(3));
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
    }
    return 1;
}
