#include "core/io/ProjectFile.h"
#include "ui/window/Desk.h"
#include "ui/window/FileMenu.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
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
    parser.process(application);

    roadmend::initialiseGeoLibraries();
    roadmend::Desk desk;
    desk.window().show();
    desk.window().fileMenu().offerRecovery();
    desk.window().fileMenu().open(parser.positionalArguments());
    return QApplication::exec();
}
