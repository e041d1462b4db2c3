#include "store/usage.h"

namespace billhook::store {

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
    return db.all(
        R"(SELECT id, app_id, user_id, customer_id, event_name, quantity, at, tries, unsure_since, note
                     FROM usage_reports WHERE state <> 'sent' AND state = ? ORDER BY tries, seq LIMIT ?)",
        {state, limit}, [state](Row& row) {
            return UsageReport{row.text(),
                               row.text(),
                               row.text(),
                               row.text(),
                               row.text(),
                               row.integer(),
                               fromUnix(row.integer()),
                               state,
                               row.integer(),
                               row.time(),
                               row.text()};
        });
}

qint64 countUsage(Database& db, UsageState state)
{
    return db.integer("SELECT COUNT(*) FROM usage_reports WHERE state <> 'sent' AND state = ?", {state});
}

} // namespace billhook::store
