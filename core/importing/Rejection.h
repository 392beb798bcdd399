#pragma once

#include <QStringList>

#include <vector>

namespace roadmend {

/// A row or feature that an import could not use.
struct Rejection {
    /// Counts from 1; 0 for cells of a raster.
    int row = 0;
    QString name;
    /// A translated sentence.
    QString reason;
    double people = 0;
};

/// One line for each, for a terminal or a log.
QStringList describeRejections(const std::vector<Rejection>& rejections);

} // namespace roadmend
