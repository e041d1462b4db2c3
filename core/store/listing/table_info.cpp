#include "store/listing/table_info.h"

#include "base/enum_table.h"
#include "store/audit.h"
#include "store/deliveries/delivery_attempts.h"
#include "store/finance_summary.h"
#include "store/payloads.h"

namespace billhook::store {
namespace {

AnyRow readInvoiceRow(Database& db, Row& row)
{
    InvoiceRow invoice{row.text(),    readLabel(db, row), row.time(),    row.text(),
                       row.text(),    row.text(),         row.flag(),    row.text(),
                       row.integer(), row.integer(),      row.integer(), row.time(),
                       row.time(),    row.integer(),      row.integer(), row.name<PaymentStatus>()};
    invoice.review = Review{row.name<ReviewMark>(), row.flag()};
    invoice.anomalies = anomaliesOf(db, invoice.id);
    return invoice;
}

TableInfo invoicesTable()
{
    return {.name = "invoices",
            .sqlTable = "invoices",
            .customerColumn = "customer_id",
            .tieBreak = "id",
            .ofApps = "COALESCE((SELECT app_id FROM subscriptions WHERE id = subscription_id), "
                      "(SELECT app_id FROM customers WHERE id = customer_id)) {{in}}",
            .withStatus = "CASE deleted WHEN 1 THEN 'deleted' ELSE status END {{in}}",
            .statuses = {},
            .withIds = "customer_id {{in}} OR subscription_id {{in}}",
            .sorts = {{"created", {"COALESCE(finalized_at, created, 0)"}},
                      {"tax", {"COALESCE(currency, '')", "tax"}},
                      {"paid", {"COALESCE(currency, '')", "amount_paid"}},
                      {"number", {"COALESCE(number, '')"}},
                      {"status", {"deleted", "COALESCE(status, '')"}},
                      {"total", {"COALESCE(currency, '')", "total"}},
                      {"remaining", {"COALESCE(currency, '')", "amount_remaining"}},
                      {"due", {"COALESCE(due_date, 0)"}},
                      {"id", {}}},
            .columns = "subscription_id, number, status, t.deleted, t.currency, total, amount_due, "
                       "amount_remaining, due_date, finalized_at, tax, amount_paid, reversal, "
                       "(SELECT mark FROM reviews WHERE invoice_id = t.id), "
                       "(SELECT print IS DISTINCT FROM t.print FROM reviews WHERE invoice_id = t.id)",
            .readRow = readInvoiceRow,
            .exportKeys = {"id", "number", "customer_id", "name", "subscription_id", "status", "currency",
                           "total", "tax", "amount_due", "amount_paid", "amount_remaining", "created",
                           "finalized_at", "due_date", "review", "exceptions"}};
}

AnyRow readEventRow(Database& db, Row& row)
{
    return EventRow{row.text(), readLabel(db, row), row.time(),
                    row.text(), row.text(),         row.name<Outcome>().value_or(Outcome::Failed),
                    row.text(), row.integer(),      row.time()};
}

TableInfo eventsTable()
{
    return {.name = "events",
            .sqlTable = "journal",
            .customerColumn = "customer_id",
            .tieBreak = "seq",
            .ofApps = QString("customer_id") + isMemberOfApps,
            .withStatus = "outcome {{in}}",
            .statuses = namesOf<Outcome>(),
            .withIds = "customer_id {{in}} OR object_id {{in}} "
                       "OR object_id IN (SELECT id FROM invoices WHERE subscription_id {{in}})",
            .sorts = {{"created", {"COALESCE(created, 0)"}},
                      {"type", {"type"}},
                      {"outcome", {"outcome", "COALESCE(created, 0)"}},
                      {"object", {"COALESCE(object_id, '')"}},
                      {"received", {}},
                      {"id", {"id"}}},
            .columns = "type, object_id, outcome, note, "
                       "(SELECT COUNT(*) FROM deliveries WHERE journal_seq = t.seq), "
                       "(SELECT MIN(at) FROM deliveries WHERE journal_seq = t.seq)",
            .readRow = readEventRow,
            .exportKeys = {"id", "type", "created", "object_id", "customer_id", "outcome", "reason",
                           "deliveries"},
            .condition = "type IS NOT NULL",
            .bareColumns = {{"COALESCE(object_id, '')", "object_id"}},
            .isHuge = true};
}

AnyRow readAuditRow(Database& db, Row& row)
{
    return AuditRow{row.text(), readLabel(db, row), row.time(), findAuditEntry(db, row.text()).value()};
}

TableInfo auditTable()
{
    return {.name = "audit",
            .sqlTable = "audit",
            .customerColumn = "customer_id",
            .tieBreak = "seq",
            .ofApps = "app_id {{in}}",
            .withStatus = "COALESCE((SELECT result FROM audit_endings WHERE audit_id = audit.id "
                          "ORDER BY audit_endings.seq DESC LIMIT 1), 'unknown') {{in}}",
            .statuses = namesOf<Result>(),
            .withIds = "id {{in}} OR customer_id {{in}} OR object_id {{in}} OR user_id {{in}} "
                       "OR operator {{in}} OR action {{in}}",
            .sorts = {{"created", {}},
                      {"operator", {"operator"}},
                      {"action", {"action"}},
                      {"object", {"object_id"}}},
            .columns = "t.id",
            .readRow = readAuditRow,
            .exportKeys = {"id", "at", "operator", "action", "object_id", "customer_id", "summary", "reason",
                           "result", "request_ids"}};
}

AnyRow readRefusalRow(Database& db, Row& row)
{
    return RefusalRow{row.text(), readLabel(db, row), row.time(), findRefusal(db, row.text()).value()};
}

TableInfo refusalsTable()
{
    return {.name = "refusals",
            .sqlTable = "refusals",
            .customerColumn = {},
            .tieBreak = "seq",
            .ofApps = {},
            .withStatus = "reason {{in}}",
            .statuses = {},
            .withIds = "event_id {{in}}",
            .sorts = {{"created", {}}, {"reason", {"reason"}}},
            .columns = "t.id",
            .readRow = readRefusalRow,
            .exportKeys = {"id", "at", "reason", "event_id", "problem"}};
}

std::optional<TableInfo> describeTable(Table table)
{
    switch (table) {
    case Table::Customers:
        return customersTable();
    case Table::Subscriptions:
        return subscriptionsTable();
    case Table::Payments:
        return paymentsTable();
    case Table::Disputes:
        return disputesTable();
    case Table::Invoices:
        return invoicesTable();
    case Table::Events:
        return eventsTable();
    case Table::Audit:
        return auditTable();
    case Table::Refusals:
        return refusalsTable();
    }
    return std::nullopt;
}

const EnumTable<Table, TableInfo>& tableInfos()
{
    static const EnumTable<Table, TableInfo> infos(describeTable);
    return infos;
}

} // namespace

CustomerLabel readLabel(const Database& db, Row& row)
{
    return {row.text(), openText(db, row.bytes()), openText(db, row.bytes())};
}

const QList<Table>& allTables()
{
    return tableInfos().values();
}

const TableInfo& tableInfo(Table table)
{
    return tableInfos()[table];
}

} // namespace billhook::store

QString billhook::nameOf(store::Table table)
{
    return store::tableInfo(table).name;
}

template <>
std::optional<billhook::store::Table> billhook::named<billhook::store::Table>(const QString& name)
{
    return store::tableInfos().named(name);
}
