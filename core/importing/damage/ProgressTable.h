#pragma once

#include "core/importing/Rejection.h"
#include "core/importing/roads/Roads.h"
#include "core/scenario/Partition.h"
#include "core/scenario/SiteReport.h"

namespace roadmend {

struct ImportedProgress {
    std::vector<SiteReport> reports;
    std::vector<Rejection> rejections;
    QStringList warnings;
};

/// Reads how the sites stand. A row names its site by its id, one of `siteNames`, a link id, a position, or road and
/// kilometre. An id may also be that of a site that has `reopened`. Throws FileError.
ImportedProgress readProgress(const QString& path, const Roads& roads, const Partition& partition,
                              const QStringList& siteNames, const std::vector<int>& reopened = {});

} // namespace roadmend
