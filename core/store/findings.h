#pragma once

#include "billing/findings.h"
#include "store/database.h"

namespace billhook::store {

/// All findings, or one customer's, including dismissed ones. Newest first.
QList<Finding> everyFinding(Database& db, Instant now, const QString& customerId = {});
/// Like everyFinding(), without the dismissed findings.
QList<Finding> openFindings(Database& db, Instant now, const QString& customerId = {});

qint64 countOpenFindings(Database& db, Instant now, std::optional<FindingKind> kind = {});
void setDismissed(Database& db, const QString& findingId, bool isDismissed);
/// The ids of the dismissed findings that are gone. Once forgotten, such a finding is open if it comes back.
QStringList dismissalsNotAmong(Database& db, const QList<Finding>& present);

} // namespace billhook::store
