#pragma once

#include "billing/usage_report.h"
#include "store/database.h"

namespace billhook::store {

void addUsage(Database& db, const UsageReport& report);
/// Stores its state, tries and note.
void updateUsage(Database& db, const UsageReport& report);
/// Those tried least often come first, so that one that keeps failing holds up no other.
QList<UsageReport> usageIn(Database& db, UsageState state, qint64 limit = std::numeric_limits<qint64>::max());
std::optional<UsageReport> findUsage(Database& db, const QString& id);
/// One for each meter and state, with the sum as its quantity and the time of the latest.
QList<UsageReport> usageTotals(Database& db, const QString& customerId, Instant since);
qint64 countUsage(Database& db, UsageState state);

} // namespace billhook::store
