#pragma once

#include "core/formats/vector/OutputLayer.h"

#include <QMap>

namespace roadmend {

class Projection;

struct OgrFormat {
    const char* driver;
    const char* ending;
    /// Otherwise it is in the roads' CRS.
    bool inWgs84 = false;
};

/// The content of each file that the format makes, by its ending. Throws FileError.
QMap<QString, QByteArray> writeWithOgr(const OgrFormat& format, const std::vector<OutputLayer>& layers,
                                       const Projection& projection);

/// GeoJSON has one layer to a file, so each feature names its own in the property "layer".
QByteArray writeGeoJson(const std::vector<OutputLayer>& layers, const Projection& projection);

/// As the spreadsheets of `locale` expect it, and with no text that one would run as a formula.
QByteArray writeCsv(const OutputLayer& layer, const QLocale& locale);

} // namespace roadmend
