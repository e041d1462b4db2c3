#pragma once

#include "store/database.h"

namespace billhook::store {

/// The text of audit entries and notes in memory, because SQL may not look inside their columns.
class AuditIndex {
public:
    struct Hit {
        QString id{};
        QString customerId{};
        bool isInReason = false; ///< As opposed to only in Billhook's own summary.
    };

    /// Reads only what was added since the last call, unless a purge has blanked some.
    void update(Database& db);
    /// The entries that have every word of `text`, newest first.
    QList<Hit> matching(const QString& text, qsizetype most) const;

private:
    struct Entry {
        QString id{};
        QString customerId{};
        QByteArray text{}; ///< Folded: the reason, and then the summary.
        qsizetype reasonSize = 0;
    };

    QList<Entry> m_entries;
    qint64 m_lastSeq = 0;
};

} // namespace billhook::store
