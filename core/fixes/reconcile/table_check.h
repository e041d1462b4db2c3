#pragma once

#include "fixes/reconcile/comparison.h"
#include "queries/findings.h"
#include "sync/job_context.h"

// Comparing an app's own users table with what its users pay for.
namespace billhook {

/// Reads the whole table, imports its emails and its links to customers, and checks every row. Where the
/// mirror has `missed` something, a row is checked against Stripe's data. If `keeps` is true, the rows and
/// findings are stored. Throws an Error if the table cannot be read.
Reconciliation checkTable(JobContext& context, const UsersTable& table, const QList<Missed>& missed,
                          bool keeps);

/// Reads one row of a linked database, and brings its finding up to date. For a CSV file, returns the row as
/// it was last read.
std::optional<UserRow> rereadRow(JobContext& context, const store::User& user);

} // namespace billhook
