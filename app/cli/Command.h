#pragma once

#include <QCommandLineParser>

#include <optional>
#include <stdexcept>

namespace roadmend {

/// The translation context of the command line.
class Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

/// A wrong call or bad input, which ends with exit status 2 as a FileError does. The message is translated.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// One of `roadmend-cli`'s commands. main.cpp lists them.
struct Command {
    QString name;
    QString summary;
    /// Adds the command's options and positional arguments.
    void (*declare)(QCommandLineParser& parser);
    /// The parser's positional arguments do not include the command's name. Throws UsageError or FileError.
    void (*run)(const QCommandLineParser& parser);
};

/// The option's value, if given. Throws UsageError when it is not a number from `least` to `most`.
std::optional<double> numberOption(const QCommandLineParser& parser, const QString& name, double least, double most);
std::optional<qint64> wholeOption(const QCommandLineParser& parser, const QString& name, qint64 least, qint64 most);
/// The same for a value that is one of a list.
double parseNumber(const QString& text, const QString& optionName, double least, double most);

/// One line to standard output.
void printLine(const QString& line = {});
/// To standard error.
void printProgress(const QString& line);
void printWarnings(const QStringList& warnings);

} // namespace roadmend
