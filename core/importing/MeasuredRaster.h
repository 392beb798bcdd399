#pragma once

#include "core/formats/raster/RasterFile.h"
#include "core/importing/ImportFile.h"
#include "core/importing/roads/Roads.h"

#include <memory>

namespace roadmend {

/// Opens a raster of depths or of people. Of several bands it takes the one whose name has this meaning.
/// Throws FileError for a picture, and OpenQuestion.
std::unique_ptr<RasterFile> openMeasuredRaster(const ImportFile& file, const char* bandMeaning, const Roads& roads,
                                               FileFacts& facts, QStringList& warnings);

} // namespace roadmend
