#pragma once

#include "ui/printing/Page.h"

namespace roadmend {

/// An SVG document of `size` layout dots, on white.
QByteArray svgOf(QSizeF size, const QString& title, const Painting& paint);

} // namespace roadmend
