#pragma once

#include "store/database.h"
#include "store/listing/audit_index.h"
#include "store/listing/name_index.h"

#include <QMutex>

namespace billhook::store {

/// Customers' names and emails, and the audit log's text, in memory, because SQL may not look inside their
/// columns. Any thread may use it with a connection of its own.
class Directory {
public:
    /// So that the first search need not wait for it. Returns the number of customers.
    qsizetype load(Database& db);
    /// Reads only what changed since the last call.
    NameIndex nameIndex(Database& db);
    QStringList matching(Database& db, const QString& text) { return nameIndex(db).matching(text).ids(); }
    QList<AuditIndex::Hit> auditMatching(Database& db, const QString& text, qsizetype most);

private:
    QMutex m_mutex;
    NameIndex m_nameIndex;
    qint64 m_revision = 0;
    AuditIndex m_auditIndex;
};

} // namespace billhook::store
