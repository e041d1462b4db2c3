#include "store/privacy/purge.h"

#include "base/json.h"
#include "billing/kind_info.h"
#include "store/app_rows.h"
#include "store/metadata_prints.h"
#include "store/payloads.h"
#include "store/privacy/purged.h"
#include "store/reported.h"
#include "store/schema.h"
#include "store/settings.h"
#include "stripe/personal.h"

namespace billhook::store {
namespace {

// A rebuild can find the customer of an entry that could not be read when it came.
const QString ownPayloads = R"(
    SELECT payloads.id FROM payloads WHERE customer_id = ?
    UNION SELECT payload_id FROM journal WHERE customer_id = ?)";

QByteArray payloadOf(Database& db, qint64 id)
{
    return unpackPayload(db, db.first("SELECT body FROM payloads WHERE id = ?", {id}, &Row::bytes).value());
}

stripe::Identifiers identifiersOf(Database& db, const QString& customerId)
{
    stripe::Identifiers identifiers;
    for (const qint64 id : db.all(ownPayloads, {customerId, customerId}, &Row::integer))
        stripe::gatherIdentifiers(parseJsonObject(payloadOf(db, id)), identifiers);
    return identifiers;
}

/// The keys of the rows whose other columns, which are sealed, mention the person.
QStringList rowsMentioning(Database& db, const QString& sql, int sealedColumns, const Person& person)
{
    QStringList keys;
    db.each(sql, {}, [&](Row& row) {
        const QString key = row.text();
        QString text;
        for (int column = 0; column < sealedColumns; ++column)
            text += openText(db, row.bytes()) + '\n';
        if (person.isMentionedIn(text))
            keys << key;
    });
    return keys;
}

/// Whether the audit entry is about a customer with the same name as the person.
bool isAboutNamesake(Database& db, const QString& entryId, const Person& person)
{
    const auto name =
        db.first("SELECT name FROM audit JOIN customers ON customers.id = customer_id WHERE audit.id = ?",
                 {entryId}, [&](Row& row) { return openText(db, row.bytes()); });
    return person.names().contains(name.value_or(QString()), Qt::CaseInsensitive);
}

} // namespace

Person personOf(Database& db, const QString& customerId)
{
    const stripe::Identifiers identifiers = identifiersOf(db, customerId);
    return {identifiers.names.values(), identifiers.emails.values()};
}

QStringList otherCustomersOf(Database& db, const QString& customerId, const QList<User>& users)
{
    QStringList ids =
        db.all("SELECT id FROM customers WHERE email_print = (SELECT email_print FROM customers "
               "WHERE id = ?)",
               {customerId}, &Row::text);
    for (const User& user : users)
        ids << db.all("SELECT customer_id FROM memberships WHERE user_id = ? AND app_id = ?",
                      {user.id, user.appId}, &Row::text);
    ids.removeIf([&](const QString& id) { return id == customerId || isPurged(db, id); });
    ids.sort();
    ids.removeDuplicates();
    return ids;
}

qint64 firstSeqOf(Database& db, const QString& customerId)
{
    return db.integer("SELECT MIN(seq + 0) FROM journal WHERE customer_id = ?", {customerId});
}

QStringList purgeJournal(Database& db, const QString& customerId, const Person& person)
{
    stripe::Identifiers purged;
    const auto replace = [&](qint64 id, const QByteArray& body) {
        db.run("UPDATE payloads SET body = ? WHERE id = ?", {packPayload(db, body), id});
        stripe::gatherIdentifiers(parseJsonObject(body), purged);
    };
    for (const qint64 id : db.all(ownPayloads, {customerId, customerId}, &Row::integer))
        replace(id, purgedFormOf(db, customerId, payloadOf(db, id)).value());

    const auto purgeIfTheirs = [&](qint64 id) {
        const QByteArray body = payloadOf(db, id);
        std::optional<QByteArray> form = purgedFormOf(db, {}, body);
        if (!form && person.hasEmailIn(body))
            form = compactText(stripe::withoutPerson(parseJsonObject(body), everyUserKey(db))).toUtf8();
        if (form)
            replace(id, *form);
        return form.has_value();
    };
    QStringList impersonalKinds;
    for (const Kind kind : allKinds()) {
        if (!infoOf(kind).personal.any)
            impersonalKinds << nameOf(kind);
    }
    QList<qint64> others = db.all(R"(
        SELECT id FROM payloads WHERE customer_id IS NULL
        EXCEPT SELECT payload_id FROM journal WHERE kind {{in}} ORDER BY 1)",
                                  {impersonalKinds}, &Row::integer);
    // One payload can identify an earlier one, as a guest's charge does its dispute.
    for (qsizetype before = -1; before != others.size();) {
        before = others.size();
        QList<qint64> left;
        std::ranges::remove_copy_if(others, std::back_inserter(left), purgeIfTheirs);
        others = left;
    }
    removeMetadataPrints(db, purged.ids.values());
    return purged.ids.values();
}

void purgeSideTables(Database& db, const PurgeSubject& subject)
{
    for (const StoredTable& table : storedTables()) {
        if (table.purge)
            table.purge(db, subject);
    }
}

void purgeForwards(Database& db, const PurgeSubject& subject)
{
    for (const qint64 seq : db.all("SELECT seq FROM forwards WHERE customer_id = ? OR customer_id IS NULL",
                                   {subject.customerId}, &Row::integer)) {
        const auto [owner, body] =
            db.first("SELECT customer_id, body FROM forwards WHERE seq = ?", {seq}, [&](Row& row) {
                  return std::pair{row.text(), unpackPayload(db, row.bytes())};
              }).value();
        if (const auto purged = purgedFormOf(db, owner, body))
            db.run("UPDATE forwards SET body = ? WHERE seq = ?", {packPayload(db, *purged), seq});
    }
}

/// The name and the email go with the journal.
void purgeCustomerCard(Database& db, const PurgeSubject& subject)
{
    db.run("UPDATE customers SET card = NULL, card_expiry_print = NULL WHERE id = ?", {subject.customerId});
}

void purgeSubscriptionCards(Database& db, const PurgeSubject& subject)
{
    db.run("UPDATE subscriptions SET card = NULL, card_expiry_print = NULL WHERE customer_id = ?",
           {subject.customerId});
}

void purgeStripeFindings(Database& db, const PurgeSubject& subject)
{
    db.run("DELETE FROM stripe_findings WHERE customer_id = ?", {subject.customerId});
}

void purgeRowFindings(Database& db, const PurgeSubject& subject)
{
    for (Finding& finding : rowFindings(db)) {
        for (Difference& difference : finding.differences)
            difference.theirs = subject.person.isMentionedIn(difference.theirs) ? "?" : difference.theirs;
        // Stored again, a finding loses what may not be stored of a purged user.
        putRowFinding(db, {finding.appId, finding.userId}, finding, finding.since.value_or(Instant()));
    }
}

void purgeDeliveryAttempts(Database& db, const PurgeSubject& subject)
{
    db.run("DELETE FROM transcripts WHERE customer_id = ? AND leg <> 'received'", {subject.customerId});
    for (const QString& seq : rowsMentioning(
             db, "SELECT seq, details FROM transcripts WHERE leg <> 'received'", 1, subject.person))
        db.run("DELETE FROM transcripts WHERE seq = ?", {seq.toLongLong()});
}

void purgeGrantReasons(Database& db, const PurgeSubject& subject)
{
    for (const User& user : subject.users)
        db.run("UPDATE grants SET reason = NULL WHERE user_id = ? AND app_id = ?", {user.id, user.appId});
    for (const QString& seq : rowsMentioning(db, "SELECT seq, reason FROM grants", 1, subject.person))
        db.run("UPDATE grants SET reason = NULL WHERE seq = ?", {seq.toLongLong()});
}

void purgeUserEmails(Database& db, const PurgeSubject& subject)
{
    for (const User& user : subject.users)
        db.run("UPDATE app_users SET email_print = NULL WHERE user_id = ? AND app_id = ?",
               {user.id, user.appId});
}

void purgeAppRows(Database& db, const PurgeSubject& subject)
{
    QList<User> users = subject.users;
    db.each("SELECT app_id, user_id, cells FROM app_rows", {}, [&](Row& row) {
        if (const User user{row.text(), row.text()}; subject.person.hasEmailIn(openText(db, row.bytes())))
            users << user;
    });
    // Stored again, a row loses what may not be stored.
    for (const User& user : std::as_const(users))
        putAppRow(db, user, appRowOf(db, user));
}

void purgeReplies(Database& db, const PurgeSubject& subject)
{
    db.run("DELETE FROM replies WHERE id {{in}}",
           {rowsMentioning(db, "SELECT id, body FROM replies", 1, subject.person)});
}

void purgeAudit(Database& db, const QString& customerId, const QList<User>& users, const Person& person)
{
    QStringList ids = rowsMentioning(db, "SELECT id, reason, details FROM audit", 2, person)
                      + rowsMentioning(db, "SELECT audit_id, message FROM audit_endings", 1, person);
    ids.removeIf([&](const QString& id) { return isAboutNamesake(db, id, person); });
    ids << db.all("SELECT id FROM audit WHERE customer_id = ? AND action <> 'purge'", {customerId},
                  &Row::text);
    for (const User& user : users)
        ids << db.all("SELECT id FROM audit WHERE user_id = ? AND app_id = ? AND customer_id IS NULL",
                      {user.id, user.appId}, &Row::text);
    // An unknown outcome is resolved from the action's details, so they stay. That includes this purge.
    db.run("UPDATE audit SET reason = NULL, details = NULL WHERE id {{in}} AND id NOT IN (SELECT audit_id "
           "FROM unsettled)",
           {ids});
    db.run("UPDATE audit_endings SET message = NULL WHERE audit_id {{in}}", {ids});
}

} // namespace billhook::store
