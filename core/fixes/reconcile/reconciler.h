#pragma once

#include "queries/findings.h"
#include "sync/job_context.h"

namespace billhook {

struct ReconcileOptions {
    bool asksStripe = true;
    /// Applies the fixes that change the mirror alone. Otherwise the mirror stays as it is.
    bool fixes = false;
    /// A CSV file to check in the place of that app's linked table. Its findings are not stored.
    std::optional<UsersTable> file{};
};

/// Compares Stripe, the mirror and the apps' tables, and returns all the findings that are then open. A part
/// that cannot be checked leaves the result incomplete.
Reconciliation reconcile(JobContext& context, const ReconcileOptions& options);

} // namespace billhook
