#include "store/listing/directory.h"

#include "store/payloads.h"

namespace billhook::store {

qsizetype Directory::load(Database& db)
{
    auditMatching(db, {}, 0);
    return nameIndex(db).size();
}

NameIndex Directory::nameIndex(Database& db)
{
    const QMutexLocker lock(&m_mutex);
    // Customers can share a revision, so one is done only when the next begins: the reading may be cut short.
    qint64 reading = m_revision;
    QString id;
    QString name;
    QString email;
    QStringList users;
    // A customer has a row for each of its users, and is put once, after the last.
    const auto putCustomer = [&] {
        users.sort();
        if (!users.isEmpty())
            m_nameIndex.put(id, name, email, std::exchange(users, {}));
    };
    db.each(R"(SELECT revision, id, name, email, memberships.user_id
               FROM customers LEFT JOIN memberships ON customer_id = id WHERE revision > ? ORDER BY revision, id)",
            {m_revision}, [&](Row& row) {
                const qint64 revision = row.integer();
                const QString next = row.text();
                if (next != id)
                    putCustomer();
                id = next;
                name = openText(db, row.bytes());
                email = openText(db, row.bytes());
                users << row.text();
                if (revision != reading)
                    m_revision = std::exchange(reading, revision);
            });
    putCustomer();
    m_revision = reading;
    return m_nameIndex;
}

QList<AuditIndex::Hit> Directory::auditMatching(Database& db, const QString& text, qsizetype most)
{
    const QMutexLocker lock(&m_mutex);
    m_auditIndex.update(db);
    return m_auditIndex.matching(text, most);
}

} // namespace billhook::store
