#include "queries/browse.h"

#include "store/journal.h"
#include "store/listing/search.h"
#include "store/settings.h"

namespace billhook {

Browser::Browser(store::Database& db, store::Directory& directory, const store::Query& query)
    : m_db(db), m_table(query.table), m_apps(store::loadApps(db)), m_listing(db, directory, query)
{
    if (!query.appId.isEmpty())
        requireApp(m_apps, query.appId);
}

QList<store::AnyRow> Browser::rows(qint64 offset, qint64 limit)
{
    return store::rowsOf(m_db, m_table, m_listing.ids(offset, limit));
}

void Browser::each(qint64 offset, qint64 limit, const std::function<bool(const store::AnyRow&)>& visit)
{
    constexpr qsizetype rowsAtOnce = 1000;
    const QStringList ids = m_listing.ids(offset, limit);
    for (qsizetype from = 0; from < ids.size(); from += rowsAtOnce) {
        if (!std::ranges::all_of(store::rowsOf(m_db, m_table, ids.mid(from, rowsAtOnce)), visit))
            return;
    }
}

std::optional<store::Table> bestTableFor(store::Database& db, store::Directory& directory,
                                         const QString& text, store::Table current)
{
    using enum store::Table;
    const store::Matches found = store::search(db, directory, text);
    if (current == Customers && found.customers.isEmpty() && found.mentioned.isEmpty()
        && !found.payments.related.isEmpty())
        return Payments;
    for (const store::Table table : {current, Customers, Payments, Invoices, Audit, Events}) {
        if (!store::Listing(db, directory, {.table = table, .search = text}).ids(0, 1).isEmpty())
            return table;
    }
    return std::nullopt;
}

bool hasData(store::Database& db)
{
    return !store::entriesAfter(db, 0, 1).isEmpty();
}

} // namespace billhook
