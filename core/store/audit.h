#pragma once

#include "billing/audit_entry.h"
#include "store/database.h"

// The audit log. The database itself refuses to change or remove its rows, except during a purge.
namespace billhook::store {

/// The entry's result is unknown until addOutcome() is called.
void addAuditEntry(Database& db, const AuditEntry& entry);
void addOutcome(Database& db, const QString& entryId, const AuditOutcome& outcome);

std::optional<AuditEntry> findAuditEntry(Database& db, const QString& id);

/// The three lists below are newest first. `ids` may hold object ids and customer ids.
QList<AuditEntry> auditAbout(Database& db, const QStringList& ids, qint64 limit);
QList<AuditEntry> auditOfObject(Database& db, const QString& objectId, qint64 limit);
QList<AuditEntry> notesOn(Database& db, const QString& customerId, qint64 limit);
QList<AuditEntry> unresolvedActions(Database& db);

} // namespace billhook::store
