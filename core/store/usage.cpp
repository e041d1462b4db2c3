#include "store/usage.h"

#include "store/customer_summaries.h"

namespace billhook::store {

namespace {

const QString usageColumns =
    "SELECT id, app_id, user_id, customer_id, event_name, quantity, at, state, tries, unsure_since, note "
    "FROM usage_reports ";

UsageReport readUsage(Row& row)
{
    return {row.text(),
            row.text(),
            row.text(),
            row.text(),
            row.text(),
            row.integer(),
            fromUnix(row.integer()),
            row.name<UsageState>().value_or(UsageState::Waiting),
            row.integer(),
            row.time(),
            row.text()};
}

} // namespace

MaybeInstant firstUsageSince(Database& db, const QString& customerId, const QString& appId, Instant since)
{
    // Stripe's clock, which dates a subscription, may be a little ahead of the one that dates usage.
    return db
        .all("SELECT at FROM usage_reports WHERE customer_id = ? AND at >= ? AND app_id = ? ORDER BY at "
             "LIMIT 1",
             {customerId, since - usageMayLeadBy, appId}, &Row::time)
        .value(0);
}

void addUsage(Database& db, const UsageReport& report)
{
    const MaybeInstant subscribed = db.all("SELECT MAX(created) FROM subscriptions WHERE customer_id = ?",
                                           {report.customerId}, &Row::time)
                                        .value(0);
    if (subscribed && !firstUsageSince(db, report.customerId, report.appId, *subscribed))
        markChanged(db, report.customerId);
    db.run(
        R"(INSERT INTO usage_reports (id, app_id, user_id, customer_id, event_name, quantity, at, state, tries)
              VALUES (?, ?, ?, ?, ?, ?, ?, ?, 0))",
        {report.id, report.appId, report.userId, report.customerId, report.eventName, report.quantity,
         report.at, report.state});
}

void updateUsage(Database& db, const UsageReport& report)
{
    db.run("UPDATE usage_reports SET state = ?, tries = ?, unsure_since = ?, note = ? WHERE id = ?",
           {report.state, report.tries, report.unsureSince, report.note, report.id});
}

QList<UsageReport> usageIn(Database& db, UsageState state, qint64 limit)
{
    return db.all(usageColumns + "WHERE state <> 'sent' AND state = ? ORDER BY tries, seq LIMIT ?",
                  {state, limit}, readUsage);
}

QList<UsageReport> unsentUsage(Database& db)
{
    return db.all(usageColumns + "WHERE state <> 'sent'", {}, readUsage);
}

Instant lastKnownActivity(Database& db)
{
    return std::max(fromUnix(db.integer("SELECT MAX(at) FROM usage_reports")) - usageMayLeadBy,
                    fromUnix(db.integer("SELECT MAX(created) FROM audit")));
}

std::optional<UsageReport> findUsage(Database& db, const QString& id)
{
    return db.first(usageColumns + "WHERE id = ?", {id}, readUsage);
}

QList<UsageReport> usageTotals(Database& db, const QString& customerId, Instant since)
{
    return db.all(R"(SELECT event_name, SUM(quantity), MAX(at), state FROM usage_reports
                     WHERE customer_id = ? AND at >= ? GROUP BY event_name, state ORDER BY event_name, state)",
                  {customerId, since}, [](Row& row) {
                      return UsageReport{.eventName = row.text(),
                                         .quantity = row.integer(),
                                         .at = fromUnix(row.integer()),
                                         .state = row.name<UsageState>().value_or(UsageState::Waiting)};
                  });
}

qint64 countUsage(Database& db, UsageState state)
{
    return db.integer("SELECT COUNT(*) FROM usage_reports WHERE state <> 'sent' AND state = ?", {state});
}

} // namespace billhook::store
