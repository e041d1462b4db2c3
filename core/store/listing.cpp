#include "store/listing.h"

#include "store/search.h"

namespace billhook::store {
namespace {

/// The SQL that differs from table to table. A condition takes its list at each `{{in}}`.
struct TableSql {
    QString from;
    QString customer;
    QString tieBreak;
    QString ofApps;
    QString withStatus;
    QString withIds;
    /// No expression here may be NULL, or a row's position could not be counted.
    QHash<QString, QStringList> sorts;
};

QHash<QString, QStringList> standingSorts(QHash<QString, QStringList> more)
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
         .sorts = standingSorts({})},
        {.from = "subscriptions WHERE 1 = 1",
         .customer = "customer_id",
         .tieBreak = "id",
         .ofApps = "app_id {{in}}",
         .withStatus = "status {{in}} OR (is_founder = 1 AND 'founder' {{in}})",
         .withIds = "customer_id {{in}} OR price_id {{in}}",
         .sorts = standingSorts({{"status", {"status"}},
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
                   {"id", {"id"}}}},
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

bool isPersonal(Table table, const QString& key)
{
    // Events are too many to sort in memory.
    return table != Table::Events && (key == u"name" || key == u"email");
}

QList<QStringList> forEachList(const QString& condition, const QStringList& list)
{
    return QList<QStringList>(condition.count("{{in}}"), list);
}

} // namespace

bool canSortBy(Table table, const QString& key)
{
    return isPersonal(table, key) || sqlOf(table).sorts.contains(key);
}

Listing::Listing(Database& db, Directory& directory, const Query& query)
    : m_db(db), m_query(query), m_from(" FROM " + sqlOf(query.table).from)
{
    const TableSql& sql = sqlOf(query.table);
    m_order = sql.sorts.value(query.sortBy, sql.sorts["created"]) << sql.tieBreak;
    if (!query.appId.isEmpty())
        require(sql.ofApps, forEachList(sql.ofApps, {query.appId}));
    if (!query.statuses.isEmpty())
        require(sql.withStatus, forEachList(sql.withStatus, query.statuses));
    if (const QString text = query.search.trimmed(); !text.isEmpty()) {
        const Matches found = search(db, directory, text);
        QString condition = sql.withIds + " OR id {{in}} OR " + sql.customer + " {{in}}";
        QList<QStringList> lists =
            forEachList(sql.withIds, found.ids) + QList<QStringList>{found.related, found.customers};
        if (query.table == Table::Events && !found.eventTypes.isEmpty()) {
            condition += " OR type {{in}}";
            lists.append(found.eventTypes);
        }
        require(condition, lists);
    }
    if (query.table == Table::Events)
        narrowEvents(query.events);
    if (query.table == Table::Invoices)
        narrowInvoices(query.invoices);
    if (isPersonal(query.table, query.sortBy))
        m_sorted = sortedInMemory(directory);
}

void Listing::require(const QString& condition, const QList<QStringList>& lists)
{
    m_from += " AND (" + condition + ')';
    for (const QStringList& list : lists)
        m_values << list;
}

QStringList Listing::sortedInMemory(Directory& directory)
{
    const Directory::Entries entries = directory.entries(m_db);
    const bool byName = m_query.sortBy == u"name";
    auto keyed =
        m_db.all("SELECT " + sqlOf(m_query.table).customer + ", id" + m_from, m_values, [&](Row& row) {
            const Directory::Entry entry = entries.value(row.text());
            const QString& key = byName && !entry.name.isEmpty() ? entry.name : entry.email;
            return std::tuple(key.isEmpty(), key, row.text());
        });
    std::ranges::sort(keyed);
    QStringList ids;
    for (const auto& [unnamed, key, id] : std::as_const(keyed))
        ids << id;
    if (m_query.descending)
        std::ranges::reverse(ids);
    return ids;
}

qint64 Listing::count()
{
    return m_sorted ? m_sorted->size() : m_db.integer("SELECT COUNT(*)" + m_from, m_values);
}

QStringList Listing::ids(qint64 offset, qint64 limit)
{
    if (m_sorted)
        return m_sorted->mid(offset, limit);
    const QString direction = m_query.descending ? " DESC" : "";
    return m_db.all("SELECT id" + m_from + " ORDER BY " + m_order.join(direction + ", ") + direction
                        + " LIMIT ? OFFSET ?",
                    m_values + Values{limit, offset}, &Row::text);
}

std::optional<qint64> Listing::positionOf(const QString& id)
{
    if (m_sorted) {
        const qint64 position = m_sorted->indexOf(id);
        return position < 0 ? std::nullopt : std::optional(position);
    }
    if (!m_db.any("SELECT 1" + m_from + " AND id = ?", m_values + Values{id}))
        return std::nullopt;
    const QString key = m_order.join(", ");
    return m_db.integer("SELECT COUNT(*)" + m_from + " AND (" + key
                            + (m_query.descending ? ") > (SELECT " : ") < (SELECT ") + key + " FROM "
                            + sqlOf(m_query.table).from + " AND id = ?)",
                        m_values + Values{id});
}

} // namespace billhook::store
