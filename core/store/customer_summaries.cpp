#include "store/customer_summaries.h"

#include "store/app_rows.h"
#include "store/money/cards.h"
#include "store/payloads.h"

namespace billhook::store {
namespace {

// The marks are moments long past, so that each counts as expired.
constexpr qint64 changedMark = 0;
constexpr qint64 affectedMark = 1;
constexpr qint64 claimedOffset = 2;

const QString unlessExpiredAnew =
    QString("valid_until = CASE WHEN valid_until < %1 THEN valid_until ELSE ? END").arg(claimedOffset);

/// For the columns from `app_id` to `product`, which customers and subscriptions share.
Values summaryOf(const Owner& owner, const QString& tier, State state, bool isFounder,
                 const std::optional<SubscriptionState>& billed)
{
    const std::optional<Money> price = billed ? billed->planPrice : std::nullopt;
    return {owner.appId,
            owner.userId,
            tier,
            state,
            isFounder,
            price ? std::optional(price->minor) : std::nullopt,
            price ? price->currency : QString(),
            billed ? billed->periodEnd : std::nullopt,
            price ? billed->planItem->price.interval : QString(),
            price ? billed->planItem->price.intervalCount : 1,
            billed ? billed->productName : QString()};
}

/// For the columns `card` and `card_expiry_print`.
Values cardColumnsOf(Database& db, const Wallet& wallet, const Subscription* subscription)
{
    const std::optional<Card> card = cardToCharge(wallet, subscription);
    if (!card)
        return {QByteArray(), QString()};
    return {sealJson(db, storedCard(*card)), cardExpiryPrint(db, card->expiryYear, card->expiryMonth)};
}

void putCustomerColumns(Database& db, const CustomerSummary& summary)
{
    const Access& best = summary.access.first();
    const bool bills =
        best.customerId == summary.customerId && (givesAccess(best.state) || best.state == State::Lapsed);
    const std::optional<SubscriptionState> billed = bills ? best.subscription : std::nullopt;
    db.run(R"(
        UPDATE customers SET app_id = ?, user_id = ?, tier = ?, state = ?, is_founder = ?, amount = ?, currency = ?,
            period_end = ?, interval_unit = ?, interval_count = ?, product = ?, card = ?,
            card_expiry_print = ?, ends_at = ?, problem = NULL,
            revision = (SELECT MAX(revision) + 1 FROM customers), )"
               + unlessExpiredAnew + " WHERE id = ?",
           summaryOf({best.appId, best.userId}, best.tier, best.state, best.isFounder, billed)
               << cardColumnsOf(db, summary.wallet, billed ? &billed->subscription : nullptr)
               << (billed ? billed->endsAt : std::nullopt) << summary.validUntil << summary.customerId);
}

void putSubscriptionColumns(Database& db, const SubscriptionState& held, const Wallet& wallet)
{
    const SubscriptionItem plan = held.planItem.value_or(SubscriptionItem());
    db.run(R"(
        UPDATE subscriptions SET app_id = ?, user_id = ?, tier = ?, state = ?, is_founder = ?, amount = ?,
            currency = ?, period_end = ?, interval_unit = ?, interval_count = ?, product = ?, price_id = ?,
            quantity = ?, ends_at = ?, card = ?, card_expiry_print = ?
        WHERE id = ?)",
           summaryOf(held.owner, held.tier, held.state, held.isFounder, held)
               << plan.price.id << plan.quantity << held.endsAt
               << cardColumnsOf(db, held.isOver() ? Wallet() : wallet, &held.subscription)
               << held.subscription.id);
}

/// Queues the app's own row of each user who gains, loses or changes a membership.
void putMemberships(Database& db, const CustomerSummary& summary)
{
    using Standing = std::tuple<std::optional<State>, QString, bool, MaybeInstant>;
    QMap<std::pair<QString, QString>, Standing> changed;
    db.each(
        "DELETE FROM memberships WHERE customer_id = ? RETURNING app_id, user_id, state, tier, is_founder, "
        "period_end",
        {summary.customerId}, [&](Row& row) {
            const std::pair<QString, QString> user{row.text(), row.text()};
            changed[user] = Standing{row.name<State>(), row.text(), row.flag(), row.time()};
        });
    for (const Access& access : summary.access) {
        const std::pair user(access.appId, access.userId);
        const Standing standing{access.state, access.tier, access.isFounder, access.periodEnd()};
        if (changed.take(user) != standing)
            changed[user] = standing;
        db.insert("INSERT INTO memberships VALUES (?, ?, ?, ?, ?, ?, ?)",
                  {summary.customerId, access.appId, access.userId, access.state, access.tier,
                   access.isFounder, access.periodEnd()});
    }
    QMap<QString, QStringList> usersByApp;
    for (const auto& [appId, userId] : changed.keys()) {
        if (!userId.isEmpty())
            usersByApp[appId] << userId;
    }
    for (auto users = usersByApp.cbegin(); users != usersByApp.cend(); ++users)
        queueRows(db, users.key(), *users);
}

void putFindings(Database& db, const CustomerSummary& summary)
{
    db.run("DELETE FROM findings WHERE customer_id = ?", {summary.customerId});
    for (const Finding& f : summary.findings)
        db.insert("INSERT INTO findings VALUES (?, ?, ?, ?, ?, ?)",
                  {summary.customerId, f.kind, f.objects, f.appId, f.userId, f.since});
}

/// Until a dependency is stored, its changes expire nothing. So one that came after `seq` may have been
/// missed.
void putDependencies(Database& db, const CustomerSummary& summary, qint64 seq)
{
    const QString& id = summary.customerId;
    const QStringList stored =
        db.all("SELECT object_id FROM dependencies WHERE customer_id = ?", {id}, &Row::text);
    const QSet<QString> before(stored.begin(), stored.end());
    const QSet<QString> after(summary.dependencies.begin(), summary.dependencies.end());
    if (const QSet<QString> gone = before - after; !gone.isEmpty())
        db.run("DELETE FROM dependencies WHERE customer_id = ? AND object_id {{in}}", {id, gone.values()});
    const QSet<QString> added = after - before;
    if (!added.isEmpty()
        && db.any("SELECT 1 FROM journal WHERE seq > ? AND kind IN ('product', 'price', 'coupon', 'charge', "
                  "'refund', 'dispute')",
                  {seq}))
        markChanged(db, id);
    for (const QString& objectId : added)
        db.insert("INSERT INTO dependencies VALUES (?, ?)", {id, objectId});
}

} // namespace

void ensureCustomerRow(Database& db, const QString& customerId)
{
    db.run("INSERT INTO customers (id, valid_until) VALUES (?, ?) ON CONFLICT (id) DO NOTHING",
           {customerId, changedMark});
}

void markChanged(Database& db, const QString& customerId)
{
    db.insert(R"(INSERT INTO customers (id, valid_until) VALUES (?, ?) ON CONFLICT (id) DO UPDATE
              SET valid_until = excluded.valid_until WHERE customers.valid_until IS DISTINCT FROM excluded.valid_until)",
              {customerId, changedMark}, customerId);
}

void markDependentsChanged(Database& db, const QString& objectId)
{
    db.run(R"(UPDATE customers SET valid_until = ? WHERE valid_until IS DISTINCT FROM ?
              AND id IN (SELECT customer_id FROM dependencies WHERE object_id = ?))",
           {changedMark, changedMark, objectId});
}

void expireAllSummaries(Database& db)
{
    db.run("UPDATE customers SET valid_until = ?", {affectedMark});
}

MaybeInstant earliestExpiry(Database& db)
{
    return db.all("SELECT MIN(valid_until) FROM customers WHERE valid_until IS NOT NULL", {}, &Row::time)
        .value(0);
}

qint64 countExpiredSummaries(Database& db, Instant now)
{
    return db.integer("SELECT COUNT(*) FROM customers WHERE valid_until <= ?", {now});
}

QStringList changedCustomers(Database& db)
{
    return db.all("SELECT id FROM customers WHERE valid_until IN (?, ?)",
                  {changedMark, changedMark + claimedOffset}, &Row::text);
}

QStringList siblingsOf(Database& db, const QStringList& customerIds)
{
    return db.all(R"(
        SELECT DISTINCT other.customer_id
        FROM (SELECT DISTINCT app_id, user_id FROM memberships WHERE customer_id {{in}}) AS own
            JOIN memberships AS other USING (user_id)
        WHERE other.app_id IS NOT DISTINCT FROM own.app_id)",
                  {customerIds}, &Row::text);
}

void claimExpiredSummaries(Database& db)
{
    constexpr qsizetype claimsPerStep = 500;
    const QStringList ids =
        db.all("SELECT id FROM customers WHERE valid_until < ?", {claimedOffset}, &Row::text);
    db.writeInTurns((ids.size() + claimsPerStep - 1) / claimsPerStep, [&](qsizetype step) {
        db.run("UPDATE customers SET valid_until = valid_until + ? WHERE id {{in}} AND valid_until + 0 < ?",
               {claimedOffset, ids.mid(step * claimsPerStep, claimsPerStep), claimedOffset});
    });
}

QStringList dueSummaries(Database& db, Instant now, qint64 limit)
{
    return db.all("SELECT id FROM customers WHERE valid_until BETWEEN ? AND ? ORDER BY valid_until LIMIT ?",
                  {claimedOffset, now, limit}, &Row::text);
}

bool isExpiredAnew(Database& db, const QString& customerId)
{
    return db.any("SELECT 1 FROM customers WHERE id = ? AND valid_until < ?", {customerId, claimedOffset});
}

QList<WriteStep> stepsToStore(const CustomerSummary& summary, qint64 seq)
{
    QList<WriteStep> steps;
    for (qsizetype from = 0; from < summary.subscriptions.size(); from += objectsPerStep) {
        steps <<
            [some = summary.subscriptions.mid(from, objectsPerStep), wallet = summary.wallet](Database& db) {
                for (const SubscriptionState& held : some)
                    putSubscriptionColumns(db, held, wallet);
            };
    }
    steps << [summary](Database& db) { putFindings(db, summary); };
    steps << [summary, seq](Database& db) { putDependencies(db, summary, seq); };
    steps << [summary](Database& db) {
        putMemberships(db, summary);
        putCustomerColumns(db, summary);
    };
    return steps;
}

void putProblem(Database& db, const QString& customerId, const QString& problem)
{
    db.run("UPDATE customers SET problem = ?, " + unlessExpiredAnew + " WHERE id = ?",
           {problem, MaybeInstant(), customerId});
}

QStringList summaryProblems(Database& db)
{
    return db.all("SELECT id || ': ' || problem FROM customers WHERE problem IS NOT NULL ORDER BY id", {},
                  &Row::text);
}

QList<Membership> pastAndPresentMembers(Database& db, const QString& appId)
{
    return db.all(R"(
        SELECT customer_id, user_id, state IN ('trialing', 'active', 'grace') AS has_access FROM memberships
        WHERE app_id = ? AND state <> 'none'
        UNION ALL SELECT NULL, user_id, TRUE FROM grants WHERE app_id = ?
        ORDER BY has_access DESC)",
                  {appId, appId}, [&](Row& row) {
                      return Membership{row.text(), Owner{appId, row.text()}};
                  });
}

} // namespace billhook::store
