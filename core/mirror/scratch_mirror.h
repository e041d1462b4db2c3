#pragma once

#include "billing/access.h"
#include "store/database.h"
#include "store/people.h"

namespace billhook {

/// An in-memory mirror, for applying the rules to a chosen set of events. It runs the same code as a
/// workspace, so the two cannot disagree. Use it only on the thread that made it.
class ScratchMirror {
public:
    ScratchMirror(const Apps& apps, Mode mode);

    store::Database& db() { return m_db; }

    /// Events, readings or bare objects.
    void add(const QList<QJsonObject>& entries);
    /// The member's access if `entries` were added too. They are not kept.
    Access accessWith(const QList<QJsonObject>& entries, const Membership& member, Instant now);

private:
    store::Database m_db;
};

} // namespace billhook
