#pragma once

#include "store/listing/directory.h"

namespace billhook::store {

constexpr qsizetype longestSearch = 300;

/// All that a piece of typed text could mean.
struct Matches {
    NameIndex::Subset customers; ///< By name, email or user id.
    QStringList ids;             ///< Objects and events, by id or by invoice number.
    QStringList related;         ///< The objects, parents and customers of those.
    QStringList eventTypes;
};

/// Takes two values, as `rangeOf` gives them.
inline const QString numberStartsSo = "LOWER(number) >= ? AND LOWER(number) < ?";
/// The bounds of all texts that begin with this one, so that an index can find them.
Values rangeOf(const QString& start);

Matches search(Database& db, Directory& directory, const QString& text);

} // namespace billhook::store
