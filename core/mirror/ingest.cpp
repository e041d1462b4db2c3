#include "mirror/ingest.h"

#include "base/json.h"
#include "billing/kind_info.h"
#include "crypto/digest.h"
#include "store/contenders.h"
#include "store/customer_summaries.h"
#include "store/lookup_keys.h"
#include "store/money/payments.h"
#include "store/payloads.h"
#include "store/privacy/purged.h"
#include "stripe/completion.h"
#include "stripe/entry.h"

namespace billhook {
namespace {

bool dependsOnOlder(const Version& version)
{
    return infoOf(recordOf(version.object).kind).isCatalog || stripe::mayLackDetail(version);
}

/// Even a stale version counts, since access also depends on history.
void noteArrivalOf(store::Database& db, const Version& version)
{
    const Object& object = version.object;
    store::putLookupKeys(db, version);
    const Record& record = recordOf(object);
    if (const auto* payment = std::get_if<Payment>(&object)) {
        for (const QString& customerId : store::customersBehind(db, *payment))
            store::markChanged(db, customerId);
    }
    if (!record.customerId.isEmpty())
        store::markChanged(db, record.customerId);
    // A card that was detached names its customer only as it was before.
    if (const QString former = version.previous.value(u"customer").toString();
        record.kind == Kind::PaymentMethod && !former.isEmpty())
        store::markChanged(db, former);
    if (infoOf(record.kind).isCatalog)
        store::markDependentsChanged(db, record.id);
    if (const auto* price = std::get_if<Price>(&object); price && !price->lookupKey.isEmpty())
        store::markDependentsChanged(db, price->lookupKey);
    if (record.kind == Kind::Charge || record.kind == Kind::Refund || record.kind == Kind::Dispute)
        store::markDependentsChanged(db, std::get<Payment>(object).paymentId);
}

store::ObjectKey keyOf(const Version& version)
{
    return {recordOf(version.object).id, recordOf(version.object).kind};
}

/// Reads at once what its deliveries need to know, and keeps that current as it writes.
class Batch {
public:
    Batch(store::Database& db, const QList<Delivery>& deliveries)
        : m_db(db),
          m_journal(db),
          m_known(store::findEntries(db, listOf(deliveries, &JournalEntry::id))),
          m_currentRanks(store::currentRanksOf(db, listOf(deliveries, &JournalEntry::objectId))),
          m_mayBePurged(store::mayIncludePurged(db, listOf(deliveries, &JournalEntry::customerId)))
    {
    }

    Receipt take(const Delivery& delivery)
    {
        store::JournalRow& journalRow = m_known[delivery.entry.id];
        const bool isRepeat =
            journalRow.seq > 0
            && (journalRow.outcome != Outcome::Failed || delivery.entry.outcome == Outcome::Failed);
        if (isRepeat)
            store::addRepeat(m_db, journalRow.seq, delivery.arrival);
        else
            journalRow = apply(m_mayBePurged ? withoutPurged(delivery) : delivery, journalRow.seq);
        return {journalRow.outcome, journalRow.note, isRepeat, journalRow.seq};
    }

private:
    static QStringList listOf(const QList<Delivery>& deliveries, QString JournalEntry::*field)
    {
        QStringList texts;
        for (const Delivery& delivery : deliveries)
            texts << delivery.entry.*field;
        return texts;
    }

    Delivery withoutPurged(const Delivery& delivery)
    {
        const auto body = store::purgedFormOf(m_db, delivery.entry.customerId, delivery.body);
        return body ? Delivery{store::rereadEntry(m_db, *body), *body, delivery.arrival} : delivery;
    }

    /// `seq` is 0 unless an earlier try at it failed.
    store::JournalRow apply(Delivery delivery, qint64 seq)
    {
        JournalEntry& entry = delivery.entry;
        const std::optional<Outcome> byRank = entry.version ? outcomeByRank(*entry.version) : entry.outcome;
        entry.outcome = byRank.value_or(Outcome::Applied);
        const QByteArray body =
            delivery.compressedBody.isEmpty() ? store::compressed(delivery.body) : delivery.compressedBody;
        if (seq > 0)
            m_journal.replaceFailed(seq, entry, body, delivery.arrival);
        else
            seq = m_journal.append(entry, body, delivery.arrival);

        if (entry.version)
            noteArrivalOf(m_db, *entry.version);
        if (!byRank) {
            compareWithOthers(entry, seq);
        } else if (entry.version && byRank == Outcome::Applied) {
            store::putNewest(m_db, {.version = *entry.version});
            m_currentRanks[keyOf(*entry.version)] = {rankOf(*entry.version)};
        }
        return {seq, entry.outcome, entry.note};
    }

    /// Most versions are told apart by rank alone, without reading any other.
    std::optional<Outcome> outcomeByRank(const Version& version) const
    {
        const auto found = m_currentRanks.find(keyOf(version));
        const store::CurrentRank* current = found == m_currentRanks.end() ? nullptr : &found->second;
        const Rank rank = rankOf(version);
        if (current && !ranksDecide(keyOf(version).kind, rank, current->rank))
            return std::nullopt;
        if (!dependsOnOlder(version) && (!current || rank > current->rank))
            return Outcome::Applied;
        if (current && !current->contested && rank < current->rank)
            return Outcome::Stale;
        return std::nullopt;
    }

    void compareWithOthers(JournalEntry& entry, qint64 seq)
    {
        const store::ObjectKey key = keyOf(*entry.version);
        const auto problem = store::problemWith([&] {
            entry.outcome = updateNewest(m_db, key) == entry.version->id ? Outcome::Applied : Outcome::Stale;
        });
        if (problem) {
            entry.outcome = Outcome::Failed;
            entry.note = *problem;
        }
        if (entry.outcome != Outcome::Applied)
            store::updateEntry(m_db, seq, entry);
        if (const auto current = store::currentRankOf(m_db, key))
            m_currentRanks[key] = *current;
    }

    store::Database& m_db;
    store::JournalWriter m_journal;
    QHash<QString, store::JournalRow> m_known;
    std::map<store::ObjectKey, store::CurrentRank> m_currentRanks;
    const bool m_mayBePurged;
};

} // namespace

Receipt ingest(store::Database& db, const Delivery& delivery)
{
    return ingestBatch(db, {delivery}).constFirst();
}

QList<Receipt> ingestBatch(store::Database& db, const QList<Delivery>& deliveries, QDeadlineTimer end)
{
    Batch batch(db, deliveries);
    QList<Receipt> receipts;
    for (const Delivery& delivery : deliveries) {
        receipts << batch.take(delivery);
        if (end.hasExpired())
            break;
    }
    return receipts;
}

void ingestAll(store::Database& db, const QList<QJsonObject>& entries, const store::Arrival& arrival)
{
    QList<Delivery> deliveries;
    for (const QJsonObject& json : entries)
        deliveries << Delivery{stripe::readEntry(json, db.mode()), compactText(json).toUtf8(), arrival};
    ingestBatch(db, deliveries);
}

void rehearseIngest(store::Database& db, Instant now)
{
    // More than a real event takes, since a file that has just refused one may still have room for less.
    const QString padding = crypto::randomBytes(db.isShared() ? 64 : 64 << 10).toHex();
    const QJsonObject customer{{"id", "cus_rehearsal"},
                               {"object", "customer"},
                               {"created", toUnix(now)},
                               {"livemode", db.mode() == Mode::Live},
                               {"padding", padding}};
    db.rehearse([&] { ingestAll(db, {customer}, {now, Via::Webhook}); });
}

void applyStoredEntry(store::Database& db, qint64 seq, JournalEntry entry)
{
    store::updateEntry(db, seq, entry);
    if (!entry.version)
        return;
    noteArrivalOf(db, *entry.version);
    if (updateNewest(db, keyOf(*entry.version)) != entry.id) {
        entry.outcome = Outcome::Stale;
        store::updateEntry(db, seq, entry);
    }
}

QString updateNewest(store::Database& db, const store::ObjectKey& key)
{
    store::Contenders contenders = store::contendersOf(db, key.kind, key.id);
    VersionOrder order = orderVersions(std::move(contenders.versions));
    if (order.newestFirst.isEmpty())
        return {};
    if (!contenders.areAll && dependsOnOlder(order.newestFirst.first()))
        order = orderVersions(store::versionsOf(db, key.kind, key.id));

    const Version& winner = order.newestFirst.constFirst();
    const Version whole = stripe::completed(order.newestFirst);
    const bool hadEquals = order.newestFirst.size() > 1 && rankOf(order.newestFirst.at(1)) == rankOf(winner);
    store::putNewest(db, {.version = whole,
                          .contested = hadEquals || dependsOnOlder(winner),
                          .completed = whole.json != winner.json,
                          .tied = order.tied});
    return winner.id;
}

} // namespace billhook
