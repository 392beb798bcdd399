#pragma once

#include <QIcon>

namespace roadmend {

/// The line icon resources/icons/NAME.svg, sharp at any pixel ratio and always in the theme's text colour.
QIcon themedIcon(const char* name);
QIcon swatchIcon(const QColor& colour);

} // namespace roadmend
