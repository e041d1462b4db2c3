#pragma once

#include "billing/users_table.h"
#include "sync/stripe_gateway.h"

#include "workspace/secrets.h"
#include <map>

namespace billhook {

class Engine;
class Keyring;
class StripeLink;

namespace store {
class AppTable;
}

/// What a job works with: the workspace, Stripe, and the apps' own users tables. The last two are opened on
/// first use. Make one for each job, on the thread that runs the job.
class JobContext {
public:
    JobContext(store::Database& db, StripeLink& link, Keyring& keyring, Clock realTime, Progress progress);
    JobContext(store::Database& db, Engine& engine, Progress progress);
    ~JobContext();
    Q_DISABLE_COPY_MOVE(JobContext)

    store::Database& db() { return m_db; }
    const Workspace& workspace() const;
    /// The billing time.
    Instant now();
    const Clock& realClock() const { return m_realTime; }
    bool proceeds() const { return m_progress(0, 0); }

    bool hasKey() const;
    /// Throws Refused if there is no key.
    StripeGateway& stripe();
    /// The address of the Stripe API in use. For the demo, this starts its sandbox.
    QUrl stripeAddress();
    void limitTries(int most) { m_mostTries = most; }
    /// Returns Stripe's request ids for the writes since the last call.
    QStringList takeWriteIds() { return m_stripe ? m_stripe->takeWriteIds() : QStringList(); }

    store::AppTable& appTable(const UsersTable& table);
    Secret secret(const SecretName& name);
    /// An empty value removes the secret.
    void keepSecret(const SecretName& name, const QString& value);

private:
    store::Database& m_db;
    StripeLink& m_link;
    Keyring& m_keyring;
    Clock m_realTime;
    Progress m_progress;
    std::shared_ptr<Connection> m_connection;
    std::optional<StripeGateway> m_stripe;
    std::optional<int> m_mostTries;
    std::map<QString, std::unique_ptr<store::AppTable>> m_tables;
};

/// The login name of whoever runs this program.
QString operatorName();

} // namespace billhook
