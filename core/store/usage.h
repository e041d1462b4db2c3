#pragma once

#include "billing/usage_report.h"
#include "store/database.h"

namespace billhook::store {

void addUsage(Database& db, const UsageReport& report);
/// Stores its state, tries and note.
void updateUsage(Database& db, const UsageReport& report);
/// Those tried least often come first, so that one that keeps failing holds up no other.
QList<UsageReport> usageIn(Database& db, UsageState state, qint64 limit = std::numeric_limits<qint64>::max());
qint64 countUsage(Database& db, UsageState state);

} // namespace billhook::store
