#include "mirror/scratch_mirror.h"

#include "mirror/access.h"
#include "mirror/ingest.h"
#include "store/migrations.h"
#include "store/settings.h"

namespace billhook {

ScratchMirror::ScratchMirror(const Apps& apps, Mode mode)
    : m_db(store::Place::inMemory(), mode, crypto::plainSealer())
{
    store::migrate(m_db);
    m_db.write([&] { store::saveApps(m_db, apps); });
}

void ScratchMirror::add(const QList<QJsonObject>& entries)
{
    m_db.write([&] { ingestAll(m_db, entries, store::Arrival()); });
}

Access ScratchMirror::accessWith(const QList<QJsonObject>& entries, const Membership& member, Instant now)
{
    Access access;
    m_db.dryRun([&] {
        add(entries);
        access = AccessReader(m_db, now).access(member);
    });
    return access;
}

} // namespace billhook
