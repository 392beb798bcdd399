#pragma once

#include "ui/printing/CrewOrder.h"

namespace roadmend {

/// A crew's route as a table to drive by.
class WorkOrder {
    Q_DECLARE_TR_FUNCTIONS(roadmend::WorkOrder)

public:
    static void addPages(const Sheet& sheet, const CrewOrder& order, std::vector<Page>& pages);
    /// The parts' places with their people, most populous first, in runs of at most `perLine`.
    static QStringList villagesOf(const Partition& partition, const std::vector<PartId>& parts, int perLine);

private:
    /// The site's kind, its note and who helps.
    static QStringList briefing(const Sheet& sheet, const Direction& direction);
    static QString position(const Sheet& sheet, Point at);
    static TableBuilder::Row rowFor(const Sheet& sheet, const Direction& direction);
};

} // namespace roadmend
