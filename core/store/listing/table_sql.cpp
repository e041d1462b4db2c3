#include "store/listing/table_sql.h"

namespace billhook::store {
namespace {

QHash<QString, QStringList> summarySorts(QHash<QString, QStringList> more)
{
    more.insert({{"created", {"COALESCE(created, 0)"}},
                 {"app", {"COALESCE(app_id, '')"}},
                 {"user", {"COALESCE(user_id, '')"}},
                 {"tier", {"COALESCE(tier, '')"}},
                 {"state", {"COALESCE(state, '')"}},
                 {"amount", {"COALESCE(currency, '')", "COALESCE(amount, 0)"}},
                 {"period_end", {"COALESCE(period_end, 0)"}},
                 {"id", {}}});
    return more;
}

} // namespace

const TableSql& sqlOf(Table table)
{
    static const QString members = " IN (SELECT customer_id FROM memberships WHERE app_id {{in}})";
    static const std::array<TableSql, 6> tables{{
        {.from = "customers WHERE 1 = 1",
         .customer = "id",
         .tieBreak = "id",
         .ofApps = "id" + members,
         .withStatus =
             "state {{in}} OR (is_founder = 1 AND 'founder' {{in}}) OR (deleted = 1 AND 'deleted' {{in}})",
         .withIds = "id IN (SELECT customer_id FROM dependencies WHERE object_id {{in}})",
         .sorts = summarySorts({})},
        {.from = "subscriptions WHERE 1 = 1",
         .customer = "customer_id",
         .tieBreak = "id",
         .ofApps = "app_id {{in}}",
         .withStatus = "status {{in}} OR (is_founder = 1 AND 'founder' {{in}})",
         .withIds = "customer_id {{in}} OR price_id {{in}}",
         .sorts = summarySorts({{"status", {"status"}},
                                {"price", {"COALESCE(price_id, '')"}},
                                {"quantity", {"COALESCE(quantity, 0)"}},
                                {"ends_at", {"COALESCE(ends_at, 0)"}}})},
        {.from = "invoices WHERE 1 = 1",
         .customer = "customer_id",
         .tieBreak = "id",
         .ofApps = "COALESCE((SELECT app_id FROM subscriptions WHERE id = subscription_id), "
                   "(SELECT app_id FROM customers WHERE id = customer_id)) {{in}}",
         .withStatus = "CASE deleted WHEN 1 THEN 'deleted' ELSE status END {{in}}",
         .withIds = "customer_id {{in}} OR subscription_id {{in}}",
         .sorts = {{"created", {"COALESCE(finalized_at, created, 0)"}},
                   {"tax", {"COALESCE(currency, '')", "tax"}},
                   {"paid", {"COALESCE(currency, '')", "amount_paid"}},
                   {"number", {"COALESCE(number, '')"}},
                   {"status", {"deleted", "COALESCE(status, '')"}},
                   {"total", {"COALESCE(currency, '')", "total"}},
                   {"remaining", {"COALESCE(currency, '')", "amount_remaining"}},
                   {"due", {"COALESCE(due_date, 0)"}},
                   {"id", {}}}},
        {.from = "journal WHERE type IS NOT NULL",
         .customer = "customer_id",
         .tieBreak = "seq",
         .ofApps = "customer_id" + members,
         .withStatus = "outcome {{in}}",
         .withIds = "customer_id {{in}} OR object_id {{in}} "
                    "OR object_id IN (SELECT id FROM invoices WHERE subscription_id {{in}})",
         .sorts = {{"created", {"COALESCE(created, 0)"}},
                   {"type", {"type"}},
                   {"outcome", {"outcome", "COALESCE(created, 0)"}},
                   {"object", {"COALESCE(object_id, '')"}},
                   {"received", {}},
                   {"id", {"id"}}},
         .bareColumns = {{"COALESCE(object_id, '')", "object_id"}}},
        {.from = "audit WHERE 1 = 1",
         .customer = "customer_id",
         .tieBreak = "seq",
         .ofApps = "app_id {{in}}",
         .withStatus = "COALESCE((SELECT result FROM audit_endings WHERE audit_id = audit.id "
                       "ORDER BY audit_endings.seq DESC LIMIT 1), 'unknown') {{in}}",
         .withIds =
             "id {{in}} OR customer_id {{in}} OR object_id {{in}} OR user_id {{in}} OR operator {{in}} "
             "OR action {{in}}",
         .sorts = {{"created", {}},
                   {"operator", {"operator"}},
                   {"action", {"action"}},
                   {"object", {"object_id"}}}},
        {.from = "refusals WHERE 1 = 1",
         .customer = "''",
         .tieBreak = "seq",
         .ofApps = "1 = 1",
         .withStatus = "reason {{in}}",
         .withIds = "event_id {{in}}",
         .sorts = {{"created", {}}, {"reason", {"reason"}}}},
    }};
    return tables.at(static_cast<size_t>(table));
}

} // namespace billhook::store
