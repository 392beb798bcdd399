#pragma once

#include "core/formats/text/CodePage.h"

#include <QString>

namespace roadmend {

class MemoryFolder;

/// The file beside `path` with another ending, in lower or upper case; empty when there is none.
QString sidecarOf(const QString& path, const QString& ending);

/// Throws FileError when a part of the shapefile is shorter than its header says, or the parts do not agree.
void checkShapefileIsWhole(const QString& shpPath, const QString& nameForMessages);

/// A copy in memory, for GDAL to rebuild a missing .shx beside.
QString copyShapefile(const QString& shpPath, const MemoryFolder& folder);

struct TableEncoding {
    EncodingGuess likeliest;
    /// The text is not ASCII, and the files say nothing about it, or something else.
    bool guessed = false;
};

/// `declaredInDbf` is what GDAL makes of the language byte.
TableEncoding encodingOfShapefile(const QString& shpPath, const QString& declaredInDbf);

} // namespace roadmend
