#pragma once

#include "billing/findings.h"
#include "store/database.h"

namespace billhook::store {

/// Newest first, with the dismissed: all of them, or those of one customer.
QList<Finding> everyFinding(Database& db, Instant now, const QString& customerId = {});
/// The same, without the dismissed.
QList<Finding> openFindings(Database& db, Instant now, const QString& customerId = {});

qint64 countOpenFindings(Database& db, Instant now, std::optional<FindingKind> kind = {});
void setDismissed(Database& db, const QString& findingId, bool isDismissed);
/// So that a cause which has gone, and comes again, is seen again.
void forgetDismissalsBut(Database& db, const QList<Finding>& present);

} // namespace billhook::store
