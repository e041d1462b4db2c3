#pragma once

#include "mirror/access.h"
#include "store/finance_summary.h"

namespace billhook {

/// Computes one customer's MRR history, and the anomalies in their invoices.
store::FinanceSummary financeSummaryOf(store::Database& db, AccessReader& reader, const QString& customerId,
                                       Instant now);

} // namespace billhook
