#pragma once

#include "core/formats/FileError.h"
#include "core/importing/Reading.h"

#include <QJsonArray>

namespace roadmend {

// `prefix` is that of the options for the file, such as "places"; empty for the roads.

/// To standard error, with the option that changes each choice.
void printReading(const QString& path, const Reading& reading, const QString& prefix);
QJsonArray readingToJson(const Reading& reading, const QString& prefix);
/// Throws a UsageError that names the option which answers the question.
[[noreturn]] void askByOption(const OpenQuestion& question, const QString& prefix);

} // namespace roadmend
