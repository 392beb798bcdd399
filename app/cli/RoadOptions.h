#pragma once

#include "core/storage/ScenarioFile.h"

class QCommandLineParser;

namespace roadmend {

void declareRoadOptions(QCommandLineParser& parser);
/// The first of those options that the call sets, or nothing.
QString firstRoadOptionIn(const QCommandLineParser& parser);
/// Reads the positional arguments as road files. Throws UsageError and FileError.
Roads readRoadArguments(const QCommandLineParser& parser);

/// The option's value, if given.
std::optional<QString> textOption(const QCommandLineParser& parser, const QString& name);
/// The position of the option's value among `words`, if given. Throws UsageError.
std::optional<int> choiceOption(const QCommandLineParser& parser, const QString& name, const QStringList& words);

} // namespace roadmend
