#pragma once

#include "billing/apps.h"
#include "store/listing/rows.h"

namespace billhook {

/// One query of a table, answered from one snapshot. Use it inside a read transaction.
class Browser {
public:
    /// Throws an Error if the query names an app that is not configured.
    Browser(store::Database& db, store::Directory& directory, const store::Query& query);

    const Apps& apps() const { return m_apps; }
    qint64 count() { return m_listing.count(); }
    std::optional<qint64> positionOf(const QString& id) { return m_listing.positionOf(id); }
    QList<store::AnyRow> rows(qint64 offset, qint64 limit);
    /// Visits rows in order without holding them all, until `visit` returns false.
    void each(qint64 offset, qint64 limit, const std::function<bool(const store::AnyRow&)>& visit);

private:
    store::Database& m_db;
    store::Table m_table;
    Apps m_apps;
    store::Listing m_listing;
};

/// The table that best answers a search that was begun on `current`: Payments for a text that describes a
/// payment, else `current` if it has a match, else the first that has one. Empty if none has.
std::optional<store::Table> bestTableFor(store::Database& db, store::Directory& directory,
                                         const QString& text, store::Table current);

/// Whether any event or object has ever come in.
bool hasData(store::Database& db);

} // namespace billhook
