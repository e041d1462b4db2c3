#include "sync/job_context.h"

#include "store/app_table/app_table.h"
#include "sync/engine.h"

#include <pwd.h>
#include <unistd.h>

namespace billhook {

JobContext::JobContext(store::Database& db, StripeLink& link, Keyring& keyring, Clock realTime,
                       Progress progress)
    : m_db(db),
      m_link(link),
      m_keyring(keyring),
      m_realTime(std::move(realTime)),
      m_progress(std::move(progress))
{
}

JobContext::JobContext(store::Database& db, Engine& engine, Progress progress)
    : JobContext(db, engine.link(), engine.keyring(), engine.realClock(), std::move(progress))
{
}

JobContext::~JobContext() = default;

const Workspace& JobContext::workspace() const
{
    return m_keyring.workspace();
}

Instant JobContext::now()
{
    return billingTime(m_db, m_realTime());
}

bool JobContext::hasKey() const
{
    return m_link.hasKey();
}

StripeGateway& JobContext::stripe()
{
    if (!m_stripe) {
        m_connection = m_link.connection();
        m_stripe.emplace(m_db, *m_connection, m_progress);
    }
    if (m_mostTries)
        m_stripe->limitTries(*m_mostTries);
    return *m_stripe;
}

QUrl JobContext::stripeAddress()
{
    stripe();
    return m_connection->address();
}

store::AppTable& JobContext::appTable(const UsersTable& table)
{
    std::unique_ptr<store::AppTable>& open = m_tables[table.appId + ' ' + nameOf(table.writing)];
    // With no password, libpq tries PGPASSWORD and ~/.pgpass.
    if (!open)
        open = std::make_unique<store::AppTable>(
            table, table.isPostgres() ? secret(usersPassword(table.appId)).value : QString());
    return *open;
}

Secret JobContext::secret(const SecretName& name)
{
    return m_keyring.get(m_db, name, [this] { return proceeds(); });
}

void JobContext::keepSecret(const SecretName& name, const QString& value)
{
    m_keyring.put(m_db, name, value, [this] { return proceeds(); });
}

QString operatorName()
{
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 4096> buffer{};
    getpwuid_r(geteuid(), &entry, buffer.data(), buffer.size(), &found);
    return found ? QString::fromLocal8Bit(entry.pw_name) : QString("uid %1").arg(geteuid());
}

} // namespace billhook
