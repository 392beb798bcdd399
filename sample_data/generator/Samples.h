#pragma once

#include <QDir>

namespace roadmend::samples {

void writeRegion(const QDir& folder);
void writeSiouxFalls(const QDir& folder);

} // namespace roadmend::samples
