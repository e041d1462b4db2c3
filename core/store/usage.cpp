#include "store/usage.h"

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

void addUsage(Database& db, const UsageReport& report)
{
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
