#pragma once

#include "fixes/reconcile/comparison.h"
#include "queries/findings.h"
#include "sync/job_context.h"

// Comparing an app's own users table with what its users pay for.
namespace billhook {

/// Reads the whole table, takes its emails and its links to customers, and judges every row. Where the
/// mirror has `missed` something, a row is judged by what Stripe has. With `keeps`, the rows and findings
/// are stored. A table that cannot be read is an Error.
Reconciliation checkTable(JobContext& context, const UsersTable& table, const QList<Missed>& missed,
                          bool keeps);

/// Reads one row of a linked database, and brings its finding up to date. For a CSV file, the row as it
/// was last read.
std::optional<UserRow> lookAtRow(JobContext& context, const store::User& user);

} // namespace billhook
