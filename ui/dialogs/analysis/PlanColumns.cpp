#include "ui/dialogs/analysis/PlanColumns.h"

#include <QCoreApplication>

namespace roadmend {

std::vector<Column> planColumns(const QString& counted, const std::vector<CheckedPlan>& plans)
{
    using enum Column::Kind;
    return {
        {counted, Number, [](int plan) { return plan + 1.0; }},
        {QCoreApplication::translate("PlanColumns", "Finish"), Duration,
         [&plans](int plan) { return static_cast<double>(plans[plan].figures.finish); }},
        {QCoreApplication::translate("PlanColumns", "Person-hours"), Number,
         [&plans](int plan) { return plans[plan].figures.personHours; }},
        {QCoreApplication::translate("PlanColumns", "Sites repaired"), Number,
         [&plans](int plan) { return static_cast<double>(plans[plan].figures.repairs.size()); }},
    };
}

} // namespace roadmend
