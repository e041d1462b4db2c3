#pragma once

#include "queries/filter.h"

namespace billhook {

/// One kind of work that waits for support.
struct QueueItem {
    QString name{}; ///< Scripts rely on it.
    QString title{};
    QString remark{};
    std::optional<Filter> filter{}; ///< Gives the rows that are counted. Empty for the findings.
    bool isUrgent = false;          ///< Whether something has gone wrong already, if there is any.
    qint64 count = 0;

    /// The name of the table that has the rows.
    QString kind() const { return filter ? nameOf(filter->table) : "findings"; }
};

/// The items, most pressing first, with no counts.
QList<QueueItem> queueItems();

/// Call it inside a read transaction, with customer summaries up to date.
QList<QueueItem> countedQueue(store::Database& db, Instant now, const QTimeZone& zone);

} // namespace billhook
