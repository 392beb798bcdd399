#pragma once

#include "core/response/EventLog.h"
#include "ui/printing/PrintSettings.h"

namespace roadmend {

/// The usual pages, with each crew's revision if the crews hold this very plan.
PrintSettings stampedSettings(const IssuedOrders& orders, const CheckedPlan& plan);

/// Only the pages of the crews that need new orders, up to the end of the next shift, with the revisions that issuing
/// the plan gives them and what has changed. With no such crew, `crews` is empty.
PrintSettings changedOrderSettings(const IssuedOrders& orders, const std::shared_ptr<const CheckedPlan>& plan);

} // namespace roadmend
