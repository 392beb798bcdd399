#pragma once

#include "ui/printing/Sheet.h"

namespace roadmend {

/// Names the user's texts on the sheet's pages that no installed font can draw. Empty when there are none.
QString missingGlyphWarning(const Sheet& sheet);

} // namespace roadmend
