#pragma once

#include "billing/access.h"
#include "store/database.h"
#include "store/people.h"

namespace billhook {

/// A mirror in memory, for asking what the rules make of some events and no others. It is the real
/// engine, so it cannot disagree with a workspace. Use it on the thread that made it.
class ScratchMirror {
public:
    ScratchMirror(const Apps& apps, Mode mode);

    store::Database& db() { return m_db; }

    /// Events, readings or bare objects.
    void add(const QList<QJsonObject>& entries);
    /// As it would be with these too, which are not kept.
    Access accessWith(const QList<QJsonObject>& entries, const Membership& member, Instant now);

private:
    store::Database m_db;
};

} // namespace billhook
