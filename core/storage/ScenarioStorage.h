#pragma once

#include "core/formats/FileError.h"
#include "core/network/Task.h"
#include "core/storage/ScenarioFile.h"

#include <QMap>

namespace roadmend {

/// Stands for a file's content, since the dates of files on a shared drive cannot be trusted.
using FileStamp = std::size_t;
FileStamp stampOf(const QString& path);

struct OpenedFile {
    ScenarioFile scenarioFile;
    /// Sentences for the user, those of the roads included.
    QStringList warnings;
    FileStamp stamp = 0;
};

/// A scenario's road file is not where the scenario says.
class MissingRoadFile : public FileError {
public:
    MissingRoadFile(const QString& message, QString missingPath) : FileError(message), path(std::move(missingPath)) {}

    QString path;
};

/// From each MissingRoadFile::path to where the file is now. Its neighbours are looked for in the same folder.
using MovedFiles = QMap<QString, QString>;

bool isScenarioFile(const QString& path);

/// Opens a scenario, or a road file with guessed settings and an empty scenario. Throws FileError and Cancelled.
OpenedFile openScenarioFile(const QString& path, const Task& task = {});
OpenedFile openMovedScenarioFile(const QString& path, const MovedFiles& moved, const Task& task = {});

/// Writes the whole file or leaves the earlier one. Throws FileError.
void saveScenarioFile(const ScenarioFile& scenarioFile, const QString& path);

} // namespace roadmend
