#pragma once

#include "store/database.h"
#include "store/listing/roll.h"

#include <QMutex>

namespace billhook::store {

/// Customers' names and emails in memory, because SQL may not look inside their columns.
/// Any thread may use it with a connection of its own.
class Directory {
public:
    /// Reads only what changed since the last call.
    Roll roll(Database& db);
    QStringList matching(Database& db, const QString& text) { return roll(db).matching(text).ids(); }

private:
    QMutex m_mutex;
    Roll m_roll;
    qint64 m_revision = 0;
};

} // namespace billhook::store
