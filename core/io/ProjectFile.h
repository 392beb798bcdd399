#pragma once

#include "core/io/FileError.h"
#include "core/io/Project.h"
#include "core/network/Task.h"

#include <QMap>

namespace roadmend {

/// Sets up GDAL and PROJ, with the network switched off. Call it on the main thread before any file is read.
void initialiseGeoLibraries();

struct OpenedProject {
    Project project;
    /// Sentences for the user, those of the roads included.
    QStringList warnings;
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
OpenedProject openProject(const QString& path, const Task& task = {});
OpenedProject openMovedProject(const QString& path, const MovedFiles& moved, const Task& task = {});

/// Writes the whole file or leaves the earlier one. Throws FileError.
void saveProject(const Project& project, const QString& path);

} // namespace roadmend
