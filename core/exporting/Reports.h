#pragma once

#include "core/analysis/Study.h"
#include "core/analysis/WeakLinks.h"
#include "core/exporting/ExportLayers.h"

namespace roadmend {

/// An analysis as a table for other programs. Its name and field names are never translated.
using Report = OutputLayer;

Report tradeOffReport(const std::vector<CheckedPlan>& plans);
Report crewCountReport(const std::vector<CheckedPlan>& plans);
/// One row for each rank of crew in each cell.
Report studyReport(const std::vector<StudyCell>& cells);
Report weakLinkReport(const Partition& partition, const std::vector<WeakLink>& links);

QByteArray reportAsJson(const Report& report);
/// Throws FileError unless the name ends in .json or .csv.
void checkReportName(const QString& path);
/// Writes the whole file or leaves the earlier one. Throws FileError.
void saveReport(const Report& report, const QString& path);

} // namespace roadmend
