#pragma once

#include "billing/audit_entry.h"
#include "store/database.h"

// The audit log. The database itself refuses to change or remove its rows, but for a purge.
namespace billhook::store {

/// Until an ending is added, its outcome is unknown.
void addAuditEntry(Database& db, const AuditEntry& entry);
void addOutcome(Database& db, const QString& entryId, const AuditOutcome& outcome);

std::optional<AuditEntry> findAuditEntry(Database& db, const QString& id);

/// These give the newest first. An id may be an object's or a customer's.
QList<AuditEntry> auditAbout(Database& db, const QStringList& ids, qint64 limit);
QList<AuditEntry> auditOfObject(Database& db, const QString& objectId, qint64 limit);
QList<AuditEntry> notesOn(Database& db, const QString& customerId, qint64 limit);
QList<AuditEntry> unresolvedActions(Database& db);

} // namespace billhook::store
