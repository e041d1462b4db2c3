#pragma once

#include "billing/usage_report.h"
#include "store/database.h"

namespace billhook::store {

/// The first report since a subscription began expires the customer's summary, which may then have a finding.
void addUsage(Database& db, const UsageReport& report);
/// Stores the report's state, tries and note.
void updateUsage(Database& db, const UsageReport& report);
/// Reports with the fewest tries come first, so that one that keeps failing holds up no other.
QList<UsageReport> usageIn(Database& db, UsageState state, qint64 limit = std::numeric_limits<qint64>::max());
QList<UsageReport> unsentUsage(Database& db);
/// For a backup: a time that is surely not after it was made, going by its usage and its audit log.
Instant lastKnownActivity(Database& db);
std::optional<UsageReport> findUsage(Database& db, const QString& id);
MaybeInstant firstUsageSince(Database& db, const QString& customerId, const QString& appId, Instant since);
/// One report per meter and state, with the summed quantity and the latest time.
QList<UsageReport> usageTotals(Database& db, const QString& customerId, Instant since);
qint64 countUsage(Database& db, UsageState state);

} // namespace billhook::store
