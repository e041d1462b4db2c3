#pragma once

#include "store/directory.h"

namespace billhook::store {

constexpr qsizetype longestSearch = 300;

/// All that a piece of typed text could mean.
struct Matches {
    QStringList customers; ///< By name, email or user id.
    QStringList ids;       ///< Objects and events, by id or by invoice number.
    QStringList related;   ///< The objects, parents and customers of those.
    QStringList eventTypes;
};

Matches search(Database& db, Directory& directory, const QString& text);

} // namespace billhook::store
