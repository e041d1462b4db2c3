#pragma once

#include "store/listing/name_index.h"

#include <optional>

namespace billhook::store {

/// Rows in the order of their customers' names or emails. Only the part that is asked for is sorted.
class NameOrder {
public:
    enum class By { Name, Email };

    NameOrder(NameIndex nameIndex, By by, bool descending);

    void add(const QString& id, const QString& customerId);
    /// Adds a row for each customer in the name index.
    void addEveryone();

    qint64 count() const { return std::ssize(m_rows); }
    QStringList ids(qint64 offset, qint64 limit);
    std::optional<qint64> positionOf(const QString& id) const;

private:
    struct Keyed {
        std::string_view key{};
        QString id{};
    };

    std::string_view keyAt(qsizetype place) const;
    bool precedes(const Keyed& a, const Keyed& b) const;

    NameIndex m_nameIndex; ///< The keys in `m_rows` point into this index.
    By m_by;
    bool m_descending;
    std::vector<Keyed> m_rows;
};

} // namespace billhook::store
