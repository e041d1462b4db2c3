#pragma once

#include "store/mirror.h"

// What the mirror lacks, and must be fetched from Stripe.
namespace billhook::store {

struct Gaps {
    /// Missing parents, objects with a partial list or an unsure order, and those of which only a read
    /// gives all that the rules need.
    QList<ObjectKey> objects{};
    qint64 lastSeq = 0; ///< The last entry that was looked at.
};

/// The gaps that the next `limit` entries of the journal leave.
Gaps gapsAfter(Database& db, qint64 seq, qint64 limit);
/// The customers, not known to be deleted, whose own object has no journal entry after `seq`.
QStringList customersUnseenSince(Database& db, qint64 seq);

} // namespace billhook::store
