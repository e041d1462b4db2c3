#pragma once

#include "mirror/access.h"
#include "store/finance_summary.h"

namespace billhook {

/// Works out one customer's MRR through time, and what a reviewer should see of their invoices.
store::FinanceSummary financeSummaryOf(store::Database& db, AccessReader& reader, const QString& customerId,
                                       Instant now);

} // namespace billhook
