#include "store/purged.h"

#include "billing/json.h"
#include "stripe/personal.h"

namespace billhook::store {
namespace {

QStringList marksOf(const Database& db, const stripe::Clues& clues)
{
    QStringList marks;
    for (const QString& clue : clues.ids + clues.emails)
        marks << db.sealer().fingerprint(clue.toUtf8()).toHex();
    return marks;
}

} // namespace

bool isPurged(Database& db, const QString& customerId)
{
    return !customerId.isEmpty() && purgeNumberOf(db, customerId) > 0;
}

bool isPurged(Database& db, const User& user)
{
    return db.any("SELECT 1 FROM purged_users WHERE user_id = ? AND app_id = ?", {user.id, user.appId});
}

QStringList purgedCustomers(Database& db)
{
    return db.all("SELECT customer_id FROM purges ORDER BY number", {}, &Row::text);
}

qint64 purgeNumberOf(Database& db, const QString& customerId)
{
    return db.integer("SELECT number FROM purges WHERE customer_id = ?", {customerId});
}

void notePurged(Database& db, const QString& customerId, const QList<User>& users)
{
    db.run("INSERT INTO purges VALUES (?, (SELECT COUNT(*) + 1 FROM purges)) ON CONFLICT DO NOTHING",
           {customerId});
    for (const User& user : users)
        db.run("INSERT INTO purged_users VALUES (?, ?) ON CONFLICT DO NOTHING", {user.appId, user.id});
}

void addPurgeMarks(Database& db, const stripe::Clues& clues)
{
    for (const QString& mark : marksOf(db, clues))
        db.run("INSERT INTO purge_marks VALUES (?) ON CONFLICT DO NOTHING", {mark});
}

bool hasPurgeMark(Database& db, const stripe::Clues& clues)
{
    return db.any("SELECT 1 FROM purge_marks WHERE print {{in}}", {marksOf(db, clues)});
}

std::optional<QByteArray> purgedFormOf(Database& db, const QString& customerId, const QByteArray& body)
{
    if (customerId.isEmpty() ? !db.any("SELECT 1 FROM purges") : !isPurged(db, customerId))
        return std::nullopt;
    const QJsonObject json = parseJsonObject(body);
    stripe::Clues clues;
    stripe::gatherClues(json, clues);
    if (customerId.isEmpty() && !hasPurgeMark(db, clues))
        return std::nullopt;
    addPurgeMarks(db, clues);
    return compactText(stripe::withoutPerson(json)).toUtf8();
}

} // namespace billhook::store
