#pragma once

#include "base/refused.h"
#include "runtime/threads/progress.h"
#include "sync/stripe_connection.h"

namespace billhook {

enum class SyncScope {
    Gaps,       ///< Only missing parents, partial lists, unsure orders, and newly mirrored kinds.
    Poll,       ///< Also what changed, at the cost of one request when nothing did.
    Changes,    ///< Also the lists that Stripe refused before.
    Everything, ///< Rereads every object.
};

struct SyncReport {
    bool wasFull = false;
    bool cancelled = false;
    qint64 objects = 0;
    qint64 events = 0;
    MaybeInstant upTo{}; ///< By Stripe's clock. Empty unless the run got to its end.
    QStringList problems{};

    QString summary() const;
};

/// Another program is syncing this workspace.
class SyncBusy : public Refused {
public:
    SyncBusy() : Refused(Because::Conflict, Text::tr("Another program is already syncing this workspace.")) {}
};

/// Brings the mirror up to date. In any scope but Gaps, the first run reads everything, as does a run after
/// Stripe has expired the events it needs. Each page is stored with its cursor, so the next run resumes one
/// that was stopped in any way.
SyncReport sync(store::Database& db, Connection& connection, SyncScope scope,
                const Progress& progress = noProgress);

} // namespace billhook
