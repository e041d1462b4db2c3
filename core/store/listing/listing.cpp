#include "store/listing/listing.h"

#include "store/listing/search.h"
#include "store/listing/table_info.h"

namespace billhook::store {
namespace {

bool isPersonal(Table table, const QString& key)
{
    return !tableInfo(table).isHuge && (key == u"name" || key == u"email");
}

QList<QStringList> forEachList(const QString& condition, const QStringList& list)
{
    return QList<QStringList>(condition.count("{{in}}"), list);
}

} // namespace

bool canSortBy(Table table, const QString& key)
{
    return isPersonal(table, key) || tableInfo(table).sorts.contains(key);
}

Listing::Listing(Database& db, Directory& directory, const Query& query)
    : m_db(db), m_directory(directory), m_query(query)
{
    const TableInfo& info = tableInfo(query.table);
    m_query.sortBy = query.sortBy.isEmpty() ? info.firstSort : query.sortBy;
    m_order = info.sorts.value(m_query.sortBy, info.sorts["created"]) << info.tieBreak;
    if (!query.appId.isEmpty() && !info.ofApps.isEmpty())
        require(info.ofApps, forEachList(info.ofApps, {query.appId}));
    if (!query.statuses.isEmpty())
        require(info.withStatus, forEachList(info.withStatus, query.statuses));
    if (const QString text = query.search.trimmed(); !text.isEmpty())
        seek(text);
    narrowDates(query.dates);
    narrowBilling(query.billing);
    if (query.table == Table::Events)
        narrowEvents(query.events);
    if (query.table == Table::Invoices)
        narrowInvoices(query.invoices);
}

void Listing::require(const QString& condition, const QList<QStringList>& lists)
{
    m_conditions += " AND (" + condition + ')';
    for (const QStringList& list : lists)
        m_values << list;
}

void Listing::seek(const QString& text)
{
    const Matches found = search(m_db, m_directory, text);
    const QString& withIds = tableInfo(m_query.table).withIds;
    QStringList related = found.related + found.payments.related + found.auditIds;
    if (m_query.table == Table::Customers)
        related << found.mentioned;
    m_search = {withIds + " OR id {{in}}", Values(withIds.count("{{in}}"), found.ids) << related,
                found.customers};
    if (m_query.table == Table::Payments) {
        m_search->condition += found.payments.others;
        m_search->values << found.payments.values;
    }
    if (m_query.table == Table::Events && !found.eventTypes.isEmpty()) {
        m_search->condition += " OR type {{in}}";
        m_search->values << found.eventTypes;
    }
    // A start that all numbers share finds more invoices than `found` holds.
    if (m_query.table == Table::Invoices) {
        m_search->condition += " OR (" + numberPrefixSql + ')';
        m_search->values << rangeOf(folded(text));
    }
}

QString Listing::fromSql()
{
    const TableInfo& info = tableInfo(m_query.table);
    if (const std::optional<SearchCondition> sought = std::exchange(m_search, {})) {
        m_values << sought->values;
        require(sought->condition + " OR " + info.customerSql() + " {{in}}", {sought->customers.ids()});
    }
    return " FROM " + info.from() + m_conditions;
}

QString Listing::orderSql(bool descending) const
{
    QStringList terms;
    for (const QString& key : m_order) {
        if (const QString bare = tableInfo(m_query.table).bareColumns.value(key); !bare.isEmpty())
            terms << bare + (descending ? " DESC NULLS LAST" : " NULLS FIRST");
        else
            terms << key + (descending ? " DESC" : "");
    }
    return " ORDER BY " + terms.join(", ");
}

/// Where a filter or the first letters of a search match much of the table, its first rows hold a page of
/// them. The planner would gather and sort all the matches.
std::optional<QStringList> Listing::amongFirstRows(qint64 wanted)
{
    constexpr qint64 fewestRows = 2000;
    constexpr qint64 mostRows = 20'000;
    const TableInfo& info = tableInfo(m_query.table);
    const SearchCondition sought = m_search.value_or(SearchCondition{"1 = 1"});
    const double share = sought.customers.share();
    const qint64 likely = share > 0 ? qRound64(2 * static_cast<double>(wanted) / share) : 0;
    const qint64 rows = likely > mostRows ? fewestRows : std::max(likely, fewestRows);

    enum Verdict { Out, IfTheirs, In };
    const QString verdict = "CASE WHEN 1 = 1" + m_conditions + " THEN CASE WHEN " + sought.condition
                            + " THEN 2 ELSE 1 END ELSE 0 END";
    QStringList ids;
    m_db.each("SELECT " + verdict + ", " + info.customerSql() + ", id FROM " + info.from()
                  + orderSql(m_query.descending) + " LIMIT ?",
              m_values + sought.values + Values{rows}, [&](Row& row) {
                  const qint64 found = row.integer();
                  if (const bool isTheirs = sought.customers.contains(row.text());
                      found == In || (found == IfTheirs && isTheirs))
                      ids << row.text();
              });
    return ids.size() < wanted ? std::nullopt : std::optional(ids.first(wanted));
}

QStringList Listing::select(bool descending, qint64 offset, qint64 limit)
{
    const QString from = fromSql();
    QString order = orderSql(descending);
    // To find few rows, reading the table straight through beats jumping about in it by date.
    const TableInfo& info = tableInfo(m_query.table);
    const bool isByDate = m_query.sortBy == u"created" && !info.sorts["created"].isEmpty();
    if (m_query.isFiltered() && isByDate && !info.isHuge)
        order.replace(m_order.first(), m_order.first() + " + 0");
    return m_db.all("SELECT id" + from + order + " LIMIT ? OFFSET ?", m_values + Values{limit, offset},
                    &Row::text);
}

NameOrder* Listing::nameOrder()
{
    if (!m_nameOrder && isPersonal(m_query.table, m_query.sortBy)) {
        const NameIndex nameIndex = m_directory.nameIndex(m_db);
        NameOrder& order = m_nameOrder.emplace(
            nameIndex, m_query.sortBy == u"name" ? NameOrder::By::Name : NameOrder::By::Email,
            m_query.descending);
        const QString sql = "SELECT id, " + tableInfo(m_query.table).customerSql() + fromSql();
        // The name index lacks a customer that is only named by another object, until it has a summary.
        if (m_query.table == Table::Customers && !m_query.isFiltered()
            && m_db.integer("SELECT COUNT(*) FROM customers") == nameIndex.size()) {
            order.addEveryone();
        } else {
            m_db.each(sql, m_values, [&](Row& row) {
                const QString id = row.text();
                order.add(id, row.text());
            });
        }
    }
    return m_nameOrder ? &*m_nameOrder : nullptr;
}

qint64 Listing::count()
{
    const QString from = fromSql();
    if (!m_count)
        m_count = m_nameOrder ? m_nameOrder->count() : m_db.integer("SELECT COUNT(*)" + from, m_values);
    return *m_count;
}

QStringList Listing::ids(qint64 offset, qint64 limit)
{
    constexpr qint64 nearTheStart = 500;
    if (NameOrder* order = nameOrder())
        return order->ids(offset, limit);
    const bool hasIndex = m_query.sortBy == u"created" || tableInfo(m_query.table).isHuge;
    if (m_query.isFiltered() && hasIndex && offset <= nearTheStart && limit <= nearTheStart) {
        if (const std::optional<QStringList> first = amongFirstRows(offset + limit))
            return first->mid(offset);
    }
    if (offset <= nearTheStart || offset < count() / 2) {
        QStringList ids = select(m_query.descending, offset, limit);
        if (offset == 0 && ids.size() < limit)
            m_count = ids.size();
        return ids;
    }

    // Skipping rows takes time, so the second half is reached from the end.
    const qint64 left = std::max<qint64>(count() - offset, 0);
    QStringList ids = select(!m_query.descending, left - std::min(limit, left), std::min(limit, left));
    std::ranges::reverse(ids);
    return ids;
}

std::optional<qint64> Listing::positionOf(const QString& id)
{
    if (const NameOrder* order = nameOrder())
        return order->positionOf(id);
    const QString from = fromSql();
    if (!m_db.any("SELECT 1" + from + " AND id = ?", m_values + Values{id}))
        return std::nullopt;
    const QString key = m_order.join(", ");
    return m_db.integer("SELECT COUNT(*)" + from + " AND (" + key
                            + (m_query.descending ? ") > (SELECT " : ") < (SELECT ") + key + " FROM "
                            + tableInfo(m_query.table).from() + " AND id = ?)",
                        m_values + Values{id});
}

} // namespace billhook::store
