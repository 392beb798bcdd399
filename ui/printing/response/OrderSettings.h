#pragma once

#include "core/response/Response.h"
#include "ui/printing/PrintSettings.h"

namespace roadmend {

/// The usual pages. Where the crews hold this very plan, they end where their papers do and carry their revisions.
/// `held` may be null.
PrintSettings stampedSettings(const Orders* held, const CheckedPlan& plan);

/// Only the pages of the crews that need new papers, up to the end of the next shift, with the revisions that issuing
/// the plan gives them and what has changed. With no such crew, `crews` is empty.
PrintSettings changedOrderSettings(Response response, const CheckedPlan& plan);

} // namespace roadmend
