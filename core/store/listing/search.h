#pragma once

#include "store/listing/payment_search.h"

namespace billhook::store {

constexpr qsizetype longestSearch = 300;

/// Everything that a search text matches.
struct Matches {
    NameIndex::Subset customers; ///< By name, email or user id.
    QStringList ids;             ///< Objects and events, by id or by invoice number.
    QStringList related;         ///< `ids`, with their objects, parents and customers.
    QStringList eventTypes;
    PaymentMatches payments;
    QStringList auditIds;  ///< By their text.
    QStringList mentioned; ///< The customers whose notes or reasons have the text.
};

/// SQL that matches invoice numbers by prefix. Bind the two values from rangeOf().
inline const QString numberPrefixSql = "LOWER(number) >= ? AND LOWER(number) < ?";
/// The bounds of all strings that begin with `start`, so that an index can find them.
Values rangeOf(const QString& start);

/// It allows for a typo in a name or an email only if nothing else is found.
Matches search(Database& db, Directory& directory, const QString& text);

} // namespace billhook::store
