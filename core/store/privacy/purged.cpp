#include "store/privacy/purged.h"

#include "base/json.h"
#include "store/settings.h"
#include "stripe/personal.h"

namespace billhook::store {
namespace {

QStringList marksOf(const Database& db, const QSet<QString>& identifiers)
{
    QStringList marks;
    for (const QString& identifier : identifiers)
        marks << db.sealer().fingerprint(identifier.toUtf8()).toHex();
    return marks;
}

/// An entry that names no customer, such as a dispute, is known by the ids and case-folded emails in it.
void addPurgeMarks(Database& db, const QSet<QString>& identifiers)
{
    addPurgeTraces(db, {marksOf(db, identifiers)});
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

bool mayIncludePurged(Database& db, const QStringList& customerIds)
{
    // Most workspaces have none, and the first question is the quicker.
    return db.any("SELECT 1 FROM purges")
           && (customerIds.contains(QString())
               || db.any("SELECT 1 FROM purges WHERE customer_id {{in}}", {customerIds}));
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
    addPurgeTraces(db, {.users = users});
}

bool hasPurgeMark(Database& db, const QSet<QString>& identifiers)
{
    return db.any("SELECT 1 FROM purge_marks WHERE print {{in}}", {marksOf(db, identifiers)});
}

std::optional<QByteArray> purgedFormOf(Database& db, const QString& customerId, const QByteArray& body)
{
    if (customerId.isEmpty() ? !db.any("SELECT 1 FROM purges") : !isPurged(db, customerId))
        return std::nullopt;
    const QJsonObject json = parseJsonObject(body);
    stripe::Identifiers identifiers;
    stripe::gatherIdentifiers(json, identifiers);
    if (customerId.isEmpty()
        && !hasPurgeMark(db, identifiers.ids + identifiers.emails + identifiers.otherEmails))
        return std::nullopt;
    // Only the customer's own events tell of more emails, or a purge would spread from guest to guest.
    addPurgeMarks(db, customerId.isEmpty() ? identifiers.ids : identifiers.ids + identifiers.emails);
    return compactText(stripe::withoutPerson(json, everyUserKey(db))).toUtf8();
}

PurgeTraces purgeTraces(Database& db)
{
    return {db.all("SELECT print FROM purge_marks", {}, &Row::text),
            db.all("SELECT app_id, user_id FROM purged_users", {}, [](Row& row) {
                return User{row.text(), row.text()};
            })};
}

void addPurgeTraces(Database& db, const PurgeTraces& traces)
{
    for (const QString& mark : traces.marks)
        db.run("INSERT INTO purge_marks VALUES (?) ON CONFLICT DO NOTHING", {mark});
    for (const User& user : traces.users)
        db.run("INSERT INTO purged_users VALUES (?, ?) ON CONFLICT DO NOTHING", {user.appId, user.id});
}

} // namespace billhook::store
