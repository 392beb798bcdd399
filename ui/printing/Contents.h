#pragma once

#include "ui/printing/Sheet.h"

namespace roadmend {

/// Puts a table of contents behind the first page of a booklet that is too long to leaf through.
void insertContents(const Sheet& sheet, std::vector<Page>& pages);

} // namespace roadmend
