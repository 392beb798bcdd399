#include "ui/questions/PlanColumns.h"

#include <QCoreApplication>

namespace roadmend {

std::vector<Column> planColumns(const QString& counted, const std::vector<Result>& plans)
{
    using enum Column::Kind;
    return {
        {counted, Number, [](int plan) { return plan + 1.0; }},
        {QCoreApplication::translate("PlanColumns", "Finish"), Duration,
         [&plans](int plan) { return static_cast<double>(plans[plan].outcome.longest()); }},
        {QCoreApplication::translate("PlanColumns", "Person-hours"), Number,
         [&plans](int plan) { return plans[plan].outcome.personHours; }},
        {QCoreApplication::translate("PlanColumns", "Links reopened"), Number,
         [&plans](int plan) { return static_cast<double>(plans[plan].outcome.repairs.size()); }},
    };
}

} // namespace roadmend
