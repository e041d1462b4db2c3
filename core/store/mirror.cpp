#include "store/mirror.h"

#include "base/json.h"
#include "base/log.h"
#include "store/journal.h"
#include "store/lookup_keys.h"
#include "store/metadata_prints.h"
#include "store/money/charges.h"
#include "store/money/payments.h"
#include "store/payloads.h"
#include "store/schema.h"
#include "stripe/readers.h"

#include <QJsonDocument>

namespace billhook::store {
namespace {

void putRow(Database& db, const Customer& customer)
{
    db.insert(R"(
        INSERT INTO customers (id, name, email, email_print, deleted, created, valid_until, revision)
        VALUES (?, ?, ?, ?, ?, ?, 0, (SELECT COALESCE(MAX(revision), 0) + 1 FROM customers))
        ON CONFLICT (id) DO UPDATE SET name = excluded.name, email = excluded.email, deleted = excluded.deleted,
            email_print = excluded.email_print, created = excluded.created, revision = excluded.revision)",
              {customer.id, sealText(db, customer.name), sealText(db, customer.email),
               emailDigest(db, customer.email), customer.deleted, customer.created},
              customer.id);
}

void putRow(Database& db, const Subscription& subscription)
{
    db.insert(R"(
        INSERT INTO subscriptions (id, customer_id, status, created) VALUES (?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET customer_id = excluded.customer_id, status = excluded.status,
            created = excluded.created)",
              {subscription.id, subscription.customerId, subscription.status, subscription.created},
              subscription.id);
}

void putRow(Database& db, const Invoice& invoice)
{
    // A step that its status shows but its dates leave out is dated by the version that told of it.
    const MaybeInstant issued =
        invoice.finalizedAt || invoice.status == u"draft" ? invoice.finalizedAt : invoice.created;
    const auto timeOf = [&](MaybeInstant given, const char* status) {
        return given || invoice.status != QLatin1StringView(status) ? given
                                                                    : std::max(invoice.stamp.at, issued);
    };
    db.insert(R"(
        INSERT INTO invoices VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, NULL, NULL, NULL)
        ON CONFLICT (id) DO UPDATE SET customer_id = excluded.customer_id, number = excluded.number,
            subscription_id = excluded.subscription_id, status = excluded.status, deleted = excluded.deleted,
            currency = excluded.currency, total = excluded.total, amount_due = excluded.amount_due,
            amount_remaining = excluded.amount_remaining, due_date = excluded.due_date,
            created = excluded.created, finalized_at = excluded.finalized_at, paid_at = excluded.paid_at,
            voided_at = excluded.voided_at, written_off_at = excluded.written_off_at, tax = excluded.tax,
            amount_paid = excluded.amount_paid, attempts = excluded.attempts, payment_id = excluded.payment_id)",
              {invoice.id,
               invoice.customerId,
               invoice.subscriptionId(),
               invoice.number,
               invoice.status,
               invoice.deleted,
               invoice.currency,
               invoice.total,
               invoice.amountDue,
               invoice.amountRemaining,
               invoice.dueDate,
               invoice.created,
               issued,
               timeOf(invoice.paidAt, "paid"),
               timeOf(invoice.voidedAt, "void"),
               timeOf(invoice.writtenOffAt, "uncollectible"),
               invoice.tax,
               invoice.amountPaid,
               invoice.attempts,
               invoice.paymentId},
              invoice.id);
}

void putRow(Database& db, const Payment& payment)
{
    putPayment(db, payment);
    putChargeRows(db, payment);
}

void putRow(Database& db, const Checkout& checkout)
{
    putPayment(db, checkout);
}

/// The other kinds have no table of their own.
void putRow(Database&, const Record&) {}

void putRows(Database& db, const Object& object)
{
    std::visit([&](const auto& typed) { putRow(db, typed); }, object);
    putMetadataPrints(db, object);
}

QString newestSql(const QString& condition)
{
    return "SELECT body, completed FROM (SELECT * FROM objects WHERE " + condition + R"() AS chosen
        JOIN journal ON journal.id = chosen.journal_id JOIN payloads ON payloads.id = journal.payload_id
        ORDER BY COALESCE(chosen.created, 0), chosen.id, chosen.kind)";
}

Version readNewest(const Database& db, const QByteArray& body, const QByteArray& completed)
{
    JournalEntry entry = rereadEntry(db, unpackPayload(db, body));
    if (!entry.version)
        throw Error(Text::tr("%1 can no longer be read; run `billhook-cli rebuild`").arg(entry.id));
    Version version = std::move(*entry.version);
    if (!completed.isEmpty()) {
        const Record own = recordOf(version.object);
        version.json = parseJsonObject(unpackPayload(db, completed));
        version.object = stripe::readObject(own.kind, Fields(version.json));
        recordOf(version.object).stamp = own.stamp;
    }
    return version;
}

CurrentRank readCurrentRank(Row& row)
{
    return {Rank{row.flag(), row.integer(), row.integer()}, row.flag()};
}

} // namespace

std::optional<CurrentRank> currentRankOf(Database& db, const ObjectKey& key)
{
    return db.first(
        "SELECT rank_final, rank_second, rank_stage, contested FROM objects WHERE id = ? AND kind = ?",
        {key.id, key.kind}, readCurrentRank);
}

std::map<ObjectKey, CurrentRank> currentRanksOf(Database& db, const QStringList& ids)
{
    std::map<ObjectKey, CurrentRank> found;
    db.each("SELECT id, kind, rank_final, rank_second, rank_stage, contested FROM objects WHERE id {{in}}",
            {ids}, [&](Row& row) {
                const ObjectKey key{row.text(), row.name<Kind>().value_or(Kind::Product)};
                found[key] = readCurrentRank(row);
            });
    return found;
}

void putNewest(Database& db, const Newest& newest)
{
    const Version& version = newest.version;
    const Record& record = recordOf(version.object);
    const Rank rank = rankOf(version);
    const QByteArray completed =
        newest.completed ? packPayload(db, QJsonDocument(version.json).toJson(QJsonDocument::Compact))
                         : QByteArray();
    db.insert(R"(
        INSERT INTO objects VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id, kind) DO UPDATE SET journal_id = excluded.journal_id, contested = excluded.contested,
            rank_final = excluded.rank_final, rank_second = excluded.rank_second, rank_stage = excluded.rank_stage,
            completed = excluded.completed, tied = excluded.tied, partial = excluded.partial,
            customer_id = excluded.customer_id, parent_id = excluded.parent_id, user_id = excluded.user_id,
            status = excluded.status, created = excluded.created)",
              {record.id, record.kind, version.id, newest.contested, rank.isFinal, rank.second, rank.stage,
               completed, newest.tied, record.partial, record.customerId, record.parentId,
               mainUserIdOf(version.object), record.status, record.created},
              nameOf(record.kind) + ' ' + record.id);
    putRows(db, version.object);
}

QList<Version> selectNewest(Database& db, const QString& condition, const Values& values)
{
    return db.all(newestSql(condition), values, [&](Row& row) {
        const QByteArray body = row.bytes();
        return readNewest(db, body, row.bytes());
    });
}

void visitNewest(Database& db, const QString& condition, const Values& values, ObjectCache* cache,
                 const std::function<void(const Object&)>& visit)
{
    db.each(newestSql(condition), values, [&](Row& row) {
        const QByteArray body = row.bytes();
        const QByteArray completed = row.bytes();
        if (!cache)
            return visit(readNewest(db, body, completed).object);
        auto known = cache->find(body + completed);
        if (known == cache->end())
            known = cache->insert(body + completed, readNewest(db, body, completed).object);
        visit(*known);
    });
}

std::optional<Version> findNewest(Database& db, const QString& id)
{
    const QList<Version> found = selectNewest(db, "id = ?", {id});
    return found.isEmpty() ? std::nullopt : std::optional(found.last());
}

std::optional<Version> findNewest(Database& db, const ObjectKey& key)
{
    const QList<Version> found = selectNewest(db, "id = ? AND kind = ?", {key.id, key.kind});
    return found.isEmpty() ? std::nullopt : std::optional(found.first());
}

QList<ObjectKey> keysOf(Database& db, const QString& id)
{
    return db.all("SELECT kind FROM objects WHERE id = ?", {id}, [&](Row& row) {
        return ObjectKey{id, row.name<Kind>().value_or(Kind::Product)};
    });
}

QList<Version> everyNewest(Database& db, Kind kind)
{
    QList<Version> versions = selectNewest(db, "kind = ?", {kind});
    versions.removeIf([](const Version& version) { return recordOf(version.object).deleted; });
    return versions;
}

QList<ObjectKey> nonFinalObjects(Database& db, const QList<Kind>& kinds)
{
    QList<ObjectKey> keys;
    for (const Kind kind : kinds)
        keys << db.all("SELECT id FROM objects WHERE kind = ? AND rank_final = 0", {kind}, [kind](Row& row) {
            return ObjectKey{row.text(), kind};
        });
    return keys;
}

QMap<Kind, qint64> countObjects(Database& db, const QString& appId)
{
    QMap<Kind, qint64> counts;
    db.each(R"(SELECT kind, COUNT(*) FROM objects
               WHERE ? OR customer_id IN (SELECT customer_id FROM memberships WHERE app_id = ?) GROUP BY kind)",
            {appId.isEmpty(), appId}, [&](Row& row) {
                const Kind kind = row.name<Kind>().value_or(Kind::Product);
                counts[kind] = row.integer();
            });
    return counts;
}

QList<Checkout> openCheckouts(Database& db, Instant createdSince)
{
    QList<Checkout> checkouts;
    for (const Version& version :
         selectNewest(db, "kind = 'checkout.session' AND status = 'open' AND created >= ?", {createdSince}))
        checkouts << std::get<Checkout>(version.object);
    return checkouts;
}

QList<ObjectKey> journaledObjects(Database& db, const QString& afterId, qint64 limit)
{
    return db.all(R"(
        SELECT DISTINCT object_id, kind FROM journal WHERE kind IS NOT NULL AND object_id IN (
            SELECT DISTINCT object_id FROM journal WHERE object_id > COALESCE(?, '') AND kind IS NOT NULL
            ORDER BY object_id LIMIT ?)
        ORDER BY object_id)",
                  {afterId, limit}, [](Row& row) {
                      return ObjectKey{row.text(), row.name<Kind>().value_or(Kind::Product)};
                  });
}

void refillRows(Database& db, const QString& condition)
{
    const QList<ObjectKey> keys = db.all("SELECT id, kind FROM objects WHERE " + condition, {}, [](Row& row) {
        return ObjectKey{row.text(), row.name<Kind>().value_or(Kind::Product)};
    });
    for (const ObjectKey& key : keys) {
        try {
            const Version newest = findNewest(db, key).value();
            putRows(db, newest.object);
            for (const Version& version :
                 key.kind == Kind::Price ? versionsOf(db, key.kind, key.id) : QList{newest})
                putLookupKeys(db, version);
        } catch (const StorageError&) {
            throw;
        } catch (const std::exception& error) {
            // One damaged payload must not keep a workspace shut. A rebuild names it.
            logWorkaround(storeLog(), "Migrating " + key.id, error);
        }
    }
}

void dropUnjournaled(Database& db)
{
    for (const StoredTable& table : storedTables()) {
        if (table.orphans)
            db.run(QString("DELETE FROM %1 WHERE %2").arg(table.name, table.orphans));
    }
}

} // namespace billhook::store
