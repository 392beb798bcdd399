#pragma once

#include "core/io/Project.h"
#include "core/network/Task.h"

namespace roadmend {

/// Sets up GDAL and PROJ, with the network switched off. Call it on the main thread before any file is read.
void initialiseGeoLibraries();

struct OpenedProject {
    Project project;
    /// Sentences for the user, those of the roads included.
    QStringList warnings;
};

bool isScenarioFile(const QString& path);

/// Opens a scenario, or a road file with guessed settings and an empty scenario. Throws FileError and Cancelled.
OpenedProject openProject(const QString& path, const Task& task = {});

/// Writes the whole file or leaves the earlier one. Throws FileError.
void saveProject(const Project& project, const QString& path);

} // namespace roadmend
