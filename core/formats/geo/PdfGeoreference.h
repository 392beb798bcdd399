#pragma once

#include "core/network/Geometry.h"

#include <QByteArray>
#include <QRectF>

#include <vector>

namespace roadmend {

class Projection;

struct PdfMap {
    /// Counted from 1.
    int page = 1;
    /// The map's frame in points from the page's top left corner, and the piece of the map plane that fills it.
    QRectF frame;
    Box area;
};

/// The same document with these pages placed on the Earth. Its content is left as it is. Throws FileError.
QByteArray georeferencePdf(const QByteArray& pdf, const std::vector<PdfMap>& maps, const Projection& projection);

} // namespace roadmend
