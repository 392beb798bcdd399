#pragma once

namespace roadmend {

/// Sets up GDAL and PROJ, with the network switched off. Call it on the main thread before any file is read.
void initialiseGeoLibraries();

} // namespace roadmend
