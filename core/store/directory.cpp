#include "store/directory.h"

#include "store/payloads.h"

namespace billhook::store {

Roll Directory::roll(Database& db)
{
    const QMutexLocker lock(&m_mutex);
    // Customers can share a revision, so one is done only when the next begins: the reading may be cut short.
    qint64 reading = m_revision;
    QString lastId;
    QStringList users;
    db.each(R"(SELECT revision, id, name, email, memberships.user_id
               FROM customers LEFT JOIN memberships ON customer_id = id WHERE revision > ? ORDER BY revision, id)",
            {m_revision}, [&](Row& row) {
                if (const qint64 revision = row.integer(); revision != reading)
                    m_revision = std::exchange(reading, revision);
                const QString id = row.text();
                const QString name = openText(db, row.bytes());
                const QString email = openText(db, row.bytes());
                // A customer has a row for each of its users.
                if (std::exchange(lastId, id) != id)
                    users.clear();
                m_roll.put(id, name, email, users << row.text());
            });
    m_revision = reading;
    return m_roll;
}

} // namespace billhook::store
