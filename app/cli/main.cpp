#include "app/cli/AnalysisCommands.h"
#include "app/cli/InspectCommand.h"
#include "app/cli/LogCommand.h"
#include "app/cli/NewCommand.h"
#include "app/cli/ReplanCommand.h"
#include "app/cli/ReportCommand.h"
#include "app/cli/SolveCommand.h"
#include "core/formats/geo/GeoLibraries.h"
#include "core/storage/ScenarioStorage.h"
#include "ui/language/Language.h"

#include <QGuiApplication>

#include <cstdio>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

using namespace roadmend;

namespace {

constexpr int badInput = 2;
constexpr int otherFailure = 1;

std::vector<Command> commands()
{
    return {
        newCommand(), inspectCommand(),  solveCommand(), replanCommand(), reportCommand(),
        logCommand(), tradeOffCommand(), crewsCommand(), studyCommand(),  weakLinksCommand(),
    };
}

QString overview()
{
    QString text = Cli::tr("Usage: roadmend-cli COMMAND [options]") + "\n\n";
    for (const Command& command : commands())
        text += "  " + command.name.leftJustified(12) + command.summary + '\n';
    return text + '\n' + Cli::tr("\"roadmend-cli COMMAND --help\" lists a command's options.");
}

void dispatch(QStringList arguments)
{
    if (arguments.size() < 2)
        throw UsageError(overview());
    const QString name = arguments.takeAt(1);
    if (name == "--help" || name == "-h" || name == "help") {
        printLine(overview());
        return;
    }
    if (name == "--version" || name == "-v") {
        printLine("roadmend-cli " ROADMEND_VERSION);
        return;
    }
    const std::vector<Command> all = commands();
    const auto command = std::ranges::find(all, name, &Command::name);
    if (command == all.end())
        throw UsageError(Cli::tr("There is no command \"%1\".").arg(name) + '\n' + overview());

    QCommandLineParser parser;
    parser.setApplicationDescription(command->summary);
    parser.addOption({{"h", "help"}, Cli::tr("Show this help.")});
    command->declare(parser);
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText() + ' ' + Cli::tr("Add --help to see the options."));
    if (parser.isSet("help")) {
        const QString program = QCoreApplication::arguments().front();
        printLine(parser.helpText().replace(program, "roadmend-cli " + name).trimmed());
        return;
    }
    initialiseGeoLibraries();
    command->run(parser);
}

/// Only painting needs fonts, and no command needs a display.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv)
{
    const bool paints = std::any_of(argv, argv + argc, [](std::string_view argument) {
        return argument.starts_with("--pdf") || argument.starts_with("--export");
    });
    if (!paints)
        return std::make_unique<QCoreApplication>(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#ifdef Q_OS_WIN
    // Off screen, Qt looks for fonts in a folder of its own that it no longer ships.
    if (!qEnvironmentVariableIsSet("QT_QPA_FONTDIR"))
        qputenv("QT_QPA_FONTDIR", qgetenv("WINDIR") + "/Fonts");
#endif
    // Outside a desktop session Qt warns of a missing runtime folder, which nothing here uses.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("QStandardPaths:"))
                usual(type, context, text);
        });
    return std::make_unique<QGuiApplication>(argc, argv);
}

/// All output is UTF-8, which a Windows console shows rightly only when told so.
void useUtf8Console()
{
#ifdef Q_OS_WIN
    SetConsoleOutputCP(CP_UTF8);
#endif
}

int fail(int status, const QString& message)
{
    std::fputs((message + '\n').toUtf8().constData(), stderr);
    return status;
}

} // namespace

int main(int argc, char** argv)
{
    useUtf8Console();
    const auto application = makeApplication(argc, argv);
    QCoreApplication::setApplicationName("Roadmend");
    QCoreApplication::setApplicationVersion(ROADMEND_VERSION);
    Language language;
    language.use({});
    try {
        dispatch(QCoreApplication::arguments());
    } catch (const UsageError& error) {
        return fail(badInput, QString::fromUtf8(error.what()));
    } catch (const FileError& error) {
        return fail(badInput, error.message());
    } catch (const std::bad_alloc&) {
        return fail(otherFailure, Cli::tr("There is not enough memory. Close other programs, or use a smaller area."));
    } catch (const std::exception& error) {
        return fail(otherFailure, Cli::tr("Internal error: %1.").arg(QString::fromUtf8(error.what())));
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
        return fail(otherFailure, Cli::tr("The output could not be written. Check that the disk has free space."));
    return 0;
}
