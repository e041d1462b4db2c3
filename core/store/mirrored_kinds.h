#pragma once

#include "store/database.h"

// How far the workspace has caught up with the kinds that an upgrade began to mirror.
namespace billhook::store {

/// Throws an Error if a newer Billhook has mirrored a kind here that this one does not know.
void requireKnownKinds(Database& db);

struct KindsToReread {
    QList<Kind> kinds{};
    qint64 afterSeq = 0; ///< The journal has been read again up to here.
};

/// The kinds whose ignored events have not all been read again.
KindsToReread kindsToReread(Database& db);
/// `upToSeq` is empty when the journal's end has been reached.
void noteReread(Database& db, const QList<Kind>& kinds, std::optional<qint64> upToSeq);

/// The kinds whose list no sync has taken on.
QList<Kind> unlistedKinds(Database& db);
void noteListed(Database& db, const QList<Kind>& kinds);

} // namespace billhook::store
