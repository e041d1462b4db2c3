#include "store/tallies.h"

#include "base/json.h"

#include <QJsonDocument>

namespace billhook::store {

QJsonObject holdTally(Database& db, const QString& name)
{
    const auto stored =
        db.first("INSERT INTO tallies VALUES (?, '{}', 0) ON CONFLICT (name) DO UPDATE SET at = "
                 "tallies.at RETURNING value",
                 {name}, &Row::bytes);
    return QJsonDocument::fromJson(stored.value_or(QByteArray())).object();
}

void putTally(Database& db, const QString& name, const QJsonObject& tally, Instant now)
{
    db.run("UPDATE tallies SET value = ?, at = ? WHERE name = ?", {compactText(tally), now, name});
}

void dropTalliesBefore(Database& db, Instant then)
{
    db.run("DELETE FROM tallies WHERE name IN (SELECT name FROM tallies WHERE at < ? FOR UPDATE SKIP LOCKED)",
           {then});
}

} // namespace billhook::store
