// The descriptions of the Customers and Subscriptions tables.

#include "store/listing/table_info.h"
#include "store/money/cards.h"
#include "store/payloads.h"

namespace billhook::store {
namespace {

// Customers and subscriptions share the columns that say what access they give.

constexpr auto accessColumns =
    "t.app_id, t.user_id, t.tier, t.state, t.is_founder, t.amount, t.currency, "
    "t.period_end, t.interval_unit, t.interval_count, t.product, t.card, t.ends_at, ";

std::optional<Money> readPlanPrice(Row& row)
{
    const std::optional<qint64> amount = row.number();
    const QString currency = row.text();
    return amount ? std::optional(Money{*amount, currency}) : std::nullopt;
}

AccessColumns readAccess(const Database& db, Row& row)
{
    return {row.text(),
            row.text(),
            row.text(),
            row.name<State>(),
            row.flag(),
            readPlanPrice(row),
            row.time(),
            row.text(),
            row.integer(),
            row.text(),
            storedCardIn(openJson(db, row.bytes())),
            row.time()};
}

Sorts withAccessSorts(Sorts sorts)
{
    sorts.insert({{"created", {"COALESCE(created, 0)"}},
                  {"app", {"COALESCE(app_id, '')"}},
                  {"user", {"COALESCE(user_id, '')"}},
                  {"tier", {"COALESCE(tier, '')"}},
                  {"product", {"COALESCE(product, '')"}},
                  {"state", {"COALESCE(state, '')"}},
                  {"amount", {"COALESCE(currency, '')", "COALESCE(amount, 0)"}},
                  {"period_end", {"COALESCE(period_end, 0)"}},
                  {"ends_at", {"COALESCE(ends_at, 0)"}},
                  {"id", {}}});
    return sorts;
}

QStringList withAccessKeys(const QStringList& keys)
{
    return keys + QStringList{"app_id", "user_id", "tier", "state", "is_founder", "current_period_end"};
}

AnyRow readCustomerRow(Database& db, Row& row)
{
    return CustomerRow{row.text(), readLabel(db, row), row.time(), readAccess(db, row),
                       row.flag(), row.integer(),      row.flag()};
}

AnyRow readSubscriptionRow(Database& db, Row& row)
{
    return SubscriptionRow{row.text(), readLabel(db, row), row.time(),  readAccess(db, row),
                           row.text(), row.text(),         row.number()};
}

} // namespace

TableInfo customersTable()
{
    return {.name = "customers",
            .sqlTable = "customers",
            .customerColumn = "id",
            .tieBreak = "id",
            .ofApps = QString("id") + isMemberOfApps,
            .withStatus =
                "state {{in}} OR (is_founder = 1 AND 'founder' {{in}}) OR (deleted = 1 AND 'deleted' {{in}})",
            .statuses = namesOf<State>() + QStringList{"founder", "deleted"},
            .withIds = "id IN (SELECT customer_id FROM dependencies WHERE object_id {{in}})",
            .sorts = withAccessSorts({}),
            .columns =
                QString(accessColumns)
                + "t.deleted, (SELECT COUNT(DISTINCT app_id) FROM memberships WHERE customer_id = t.id), "
                  "(SELECT COUNT(*) FROM disputes WHERE customer_id = t.id AND (awaits_response = 1 OR "
                  "status LIKE '%under_review'))",
            .readRow = readCustomerRow,
            .exportKeys = withAccessKeys({"id", "name", "email", "deleted", "created"})};
}

TableInfo subscriptionsTable()
{
    return {.name = "subscriptions",
            .sqlTable = "subscriptions",
            .customerColumn = "customer_id",
            .tieBreak = "id",
            .ofApps = "app_id {{in}}",
            .withStatus = "status {{in}} OR (is_founder = 1 AND 'founder' {{in}})",
            .statuses = {},
            .withIds = "customer_id {{in}} OR price_id {{in}}",
            .sorts = withAccessSorts({{"status", {"status"}},
                                      {"price", {"COALESCE(price_id, '')"}},
                                      {"quantity", {"COALESCE(quantity, 0)"}}}),
            .columns = QString(accessColumns) + "status, price_id, quantity",
            .readRow = readSubscriptionRow,
            .exportKeys = withAccessKeys(
                {"id", "customer_id", "name", "status", "price_id", "quantity", "ends_at", "created"})};
}

} // namespace billhook::store
