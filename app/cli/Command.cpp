#include "app/cli/Command.h"

#include <cstdio>

namespace roadmend {

double parseNumber(const QString& text, const QString& optionName, double least, double most)
{
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    if (isNumber && value >= least && value <= most)
        return value;
    throw UsageError(Cli::tr("--%1 needs a number from %2 to %3, not \"%4\".")
                         .arg(optionName, QString::number(least), QString::number(most), text));
}

std::optional<double> numberOption(const QCommandLineParser& parser, const QString& name, double least, double most)
{
    return parser.isSet(name) ? std::optional(parseNumber(parser.value(name), name, least, most)) : std::nullopt;
}

std::optional<qint64> wholeOption(const QCommandLineParser& parser, const QString& name, qint64 least, qint64 most)
{
    if (!parser.isSet(name))
        return std::nullopt;
    bool isWhole = false;
    const qint64 value = parser.value(name).toLongLong(&isWhole);
    if (isWhole && value >= least && value <= most)
        return value;
    throw UsageError(Cli::tr("--%1 needs a whole number from %2 to %3, not \"%4\".")
                         .arg(name, QString::number(least), QString::number(most), parser.value(name)));
}

void printLine(const QString& line)
{
    std::fputs((line + '\n').toUtf8().constData(), stdout);
}

void printProgress(const QString& line)
{
    std::fputs((line + '\n').toUtf8().constData(), stderr);
}

void printWarnings(const QStringList& warnings)
{
    for (const QString& warning : warnings)
        printProgress(Cli::tr("Warning: %1").arg(warning));
}

} // namespace roadmend
