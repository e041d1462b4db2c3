#pragma once

#include "billing/audit_entry.h"
#include "billing/repeats.h"
#include "store/people.h"

// The audit log. The database itself refuses to change or remove its rows, except during a purge.
namespace billhook::store {

/// The entry's result is unknown until addOutcome() is called.
void addAuditEntry(Database& db, const AuditEntry& entry);
void addOutcome(Database& db, const QString& entryId, const AuditOutcome& outcome);

std::optional<AuditEntry> findAuditEntry(Database& db, const QString& id);

/// The lists below are newest first. `ids` may hold object ids and customer ids.
QList<AuditEntry> auditAbout(Database& db, const QStringList& ids, qint64 limit);
QList<AuditEntry> auditOfObject(Database& db, const QString& objectId, qint64 limit);
QList<AuditEntry> auditOfUser(Database& db, const User& user, const QString& action);
QList<AuditEntry> notesOn(Database& db, const QString& customerId, qint64 limit);
QList<AuditEntry> unresolvedActions(Database& db);
bool wasEverRestored(Database& db);

/// The log need not have the action.
void addNotice(Database& db, const QString& actionId, const OutcomeNotice& notice);
/// Oldest first.
QList<OutcomeNotice> noticesOf(Database& db, const QString& actionId);

} // namespace billhook::store
