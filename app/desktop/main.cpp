#include "core/formats/geo/GeoLibraries.h"
#include "core/storage/ScenarioStorage.h"
#include "ui/window/Application.h"
#include "ui/window/FileMenu.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("Roadmend"));
    QApplication::setApplicationName(QStringLiteral("Roadmend"));
    QApplication::setApplicationVersion(QStringLiteral(ROADMEND_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("roadmend"));

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "Plans the routes of road repair crews after a disaster."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(QStringLiteral("file"),
                                 QApplication::translate("main", "A scenario or road files to open."),
                                 QStringLiteral("[SCENARIO | ROADS...]"));
    parser.process(qt);

    roadmend::initialiseGeoLibraries();
    roadmend::Application application;
    application.window().show();
    application.window().fileMenu().offerRecovery();
    application.window().fileMenu().open(parser.positionalArguments());
    return QApplication::exec();
}
