#pragma once

#include "core/importing/roads/Roads.h"
#include "core/scenario/Scenario.h"
#include "core/scenario/SiteCatalogue.h"

#include <QJsonObject>

class QCommandLineParser;

namespace roadmend {

void declareImportOptions(QCommandLineParser& parser);
/// Throws UsageError for an option whose file is not given.
void checkImportOptions(const QCommandLineParser& parser);

/// That of --catalogue, or else the standard one. Prints its warnings. Throws FileError.
SiteCatalogue catalogueFrom(const QCommandLineParser& parser);

/// Reads the files of people, of places that are due, and of damage into the scenario. Prints each reading and its
/// warnings, and gives them as JSON too. Throws UsageError and FileError.
QJsonObject importArguments(const QCommandLineParser& parser, const Roads& roads, Scenario& scenario);

} // namespace roadmend
