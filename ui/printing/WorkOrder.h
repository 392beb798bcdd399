#pragma once

#include "ui/printing/CrewOrder.h"

namespace roadmend {

/// One row of a work order, in plain text.
struct OrderLine {
    /// A day's title begins a group of rows; a stressed row is a job, a warning or the end.
    enum class Weight { Plain, Stressed, Day };

    QString text;
    Weight weight = Weight::Plain;
    QStringList details;
    QString distance;
    /// When a drive ends, or when anything else begins and, in a second line, ends.
    QString time;
    std::optional<Point> position;
    /// For a job: the repair, and the position of the job's step in the route.
    const Repair* repair = nullptr;
    int step = none;
};

/// A crew's route as a table to drive by.
class WorkOrder {
    Q_DECLARE_TR_FUNCTIONS(roadmend::WorkOrder)

public:
    WorkOrder(const Sheet& sheet, const CrewOrder& order) : m_sheet(sheet), m_order(order) {}

    /// The totals, and how to read the rows.
    QStringList introduction() const;
    std::vector<OrderLine> lines() const;
    void addTo(std::vector<Page>& pages) const;

    /// The parts' places with their people, most populous first, in runs of at most `perLine`.
    static QStringList villagesOf(const Partition& partition, const std::vector<PartId>& parts, int perLine);

private:
    /// The site's kind and note, who helps, and whom it reconnects.
    QStringList briefing(const Direction& job) const;
    QString outcomeOf(const Repair& repair) const;
    OrderLine startLine() const;
    OrderLine lineFor(const Direction& direction) const;

    const Sheet& m_sheet;
    const CrewOrder& m_order;
};

} // namespace roadmend
