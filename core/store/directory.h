#pragma once

#include "store/database.h"

#include <QMutex>

namespace billhook::store {

/// Without case or accents, as search compares text.
QString folded(const QString& text);

/// Customers' names and emails in memory, because SQL may not look inside their columns.
/// Any thread may use it with a connection of its own.
class Directory {
public:
    struct Entry {
        QString name{};
        QString email{};
        QString users{};
    };
    using Entries = QHash<QString, Entry>;

    /// Folded, and by customer id. Reads only what changed since the last call.
    Entries entries(Database& db);
    /// The customers whose name, email and user ids hold every word of `text`.
    QStringList matching(Database& db, const QString& text);

private:
    QMutex m_mutex;
    Entries m_entries;
    qint64 m_revision = 0;
};

} // namespace billhook::store
