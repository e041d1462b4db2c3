#include "store/customer_summaries.h"

#include "store/app_rows.h"

namespace billhook::store {
namespace {

// Two moments long past, so that both count as expired and the changed customers come first.
constexpr qint64 changedMark = 0;
constexpr qint64 affectedMark = 1;

/// For the columns from `app_id` to `interval_count`, which customers and subscriptions share.
Values summaryOf(const Owner& owner, const QString& tier, State state, bool isFounder,
                 const std::optional<SubscriptionState>& billed)
{
    const std::optional<Money> price = billed ? billed->planPrice() : std::nullopt;
    return {owner.appId,
            owner.userId,
            tier,
            state,
            isFounder,
            price ? std::optional(price->minor) : std::nullopt,
            price ? price->currency : QString(),
            billed ? billed->periodEnd : std::nullopt,
            price ? billed->planItem->price.interval : QString(),
            price ? billed->planItem->price.intervalCount : 1};
}

void putCustomerColumns(Database& db, const CustomerSummary& summary)
{
    const Access& best = summary.access.first();
    const bool bills =
        best.customerId == summary.customerId && (givesAccess(best.state) || best.state == State::Lapsed);
    db.run(R"(
        UPDATE customers SET app_id = ?, user_id = ?, tier = ?, state = ?, is_founder = ?, amount = ?, currency = ?,
            period_end = ?, interval_unit = ?, interval_count = ?, valid_until = ?, problem = NULL,
            revision = (SELECT MAX(revision) + 1 FROM customers)
        WHERE id = ?)",
           summaryOf({best.appId, best.userId}, best.tier, best.state, best.isFounder,
                     bills ? best.subscription : std::nullopt)
               << summary.validUntil << summary.customerId);
}

void putSubscriptionColumns(Database& db, const SubscriptionState& held)
{
    const SubscriptionItem plan = held.planItem.value_or(SubscriptionItem());
    db.run(R"(
        UPDATE subscriptions SET app_id = ?, user_id = ?, tier = ?, state = ?, is_founder = ?, amount = ?,
            currency = ?, period_end = ?, interval_unit = ?, interval_count = ?, price_id = ?,
            quantity = ?, ends_at = ?
        WHERE id = ?)",
           summaryOf(held.owner, held.tier, held.state, held.isFounder, held)
               << plan.price.id << plan.quantity << held.endsAt << held.subscription.id);
}

/// Queues the app's own row of each user who gains, loses or changes a membership.
void putMemberships(Database& db, const CustomerSummary& summary)
{
    using Member = std::tuple<QString, QString, std::optional<State>, QString, bool, MaybeInstant>;
    QList<Member> changed = db.all("DELETE FROM memberships WHERE customer_id = ? RETURNING app_id, user_id, "
                                   "state, tier, is_founder, period_end",
                                   {summary.customerId}, [](Row& row) {
                                       return Member{row.text(), row.text(), row.name<State>(),
                                                     row.text(), row.flag(), row.time()};
                                   });
    for (const Access& access : summary.access) {
        const Member member{access.appId, access.userId,    access.state,
                            access.tier,  access.isFounder, access.periodEnd()};
        if (!changed.removeOne(member))
            changed << member;
        db.insert("INSERT INTO memberships VALUES (?, ?, ?, ?, ?, ?, ?)",
                  {summary.customerId, access.appId, access.userId, access.state, access.tier,
                   access.isFounder, access.periodEnd()});
    }
    for (const Member& member : std::as_const(changed)) {
        if (const User user{std::get<0>(member), std::get<1>(member)}; !user.id.isEmpty())
            queueRow(db, user);
    }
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

void expireSiblings(Database& db, const QStringList& customerIds, const QStringList& spared)
{
    if (customerIds.isEmpty())
        return;
    db.run(R"(
        UPDATE customers SET valid_until = ? WHERE (valid_until IS NULL OR valid_until > ?) AND id IN (
            SELECT other.customer_id
            FROM (SELECT DISTINCT app_id, user_id FROM memberships WHERE customer_id {{in}}) AS own
                JOIN memberships AS other USING (user_id)
            WHERE other.app_id IS NOT DISTINCT FROM own.app_id AND NOT other.customer_id {{in}}))",
           {affectedMark, affectedMark, customerIds, spared});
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

QList<Expired> expiredSummaries(Database& db, Instant now, qint64 limit)
{
    return db.all("SELECT id, valid_until FROM customers WHERE valid_until <= ? ORDER BY valid_until LIMIT ?",
                  {now, limit}, [](Row& row) {
                      return Expired{row.text(), row.integer() == changedMark};
                  });
}

QStringList changedCustomers(Database& db)
{
    return db.all("SELECT id FROM customers WHERE valid_until = ?", {changedMark}, &Row::text);
}

void putSummary(Database& db, const CustomerSummary& summary)
{
    const QString& id = summary.customerId;
    putCustomerColumns(db, summary);
    for (const SubscriptionState& held : summary.subscriptions)
        putSubscriptionColumns(db, held);

    putMemberships(db, summary);
    db.run("DELETE FROM dependencies WHERE customer_id = ?", {id});
    for (const QString& objectId : summary.dependencies)
        db.insert("INSERT INTO dependencies VALUES (?, ?)", {id, objectId});
    db.run("DELETE FROM findings WHERE customer_id = ?", {id});
    for (const Finding& f : summary.findings)
        db.insert("INSERT INTO findings VALUES (?, ?, ?, ?, ?, ?)",
                  {id, f.kind, f.objects, f.appId, f.userId, f.since});
}

void putProblem(Database& db, const QString& customerId, const QString& problem)
{
    db.run("UPDATE customers SET problem = ?, valid_until = NULL WHERE id = ?", {problem, customerId});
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
