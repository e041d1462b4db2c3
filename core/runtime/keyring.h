#pragma once

#include "crypto/rsa_key.h"
#include "runtime/threads/progress.h"
#include "workspace/secrets.h"

#include <QDeadlineTimer>

#include <mutex>

namespace billhook {

/// Gives any thread access to a workspace's secrets. Only the thread that made this object can use the
/// keychain, so others wait for it: once for each secret, and again after any program changes one.
class Keyring : public QObject {
public:
    explicit Keyring(Workspace workspace) : m_workspace(std::move(workspace)) {}

    const Workspace& workspace() const { return m_workspace; }

    /// get(), put() and rsaKey() throw an Error if `proceed` returns false.
    Secret get(store::Database& db, const SecretName& name, const Proceed& proceed);
    void put(store::Database& db, const SecretName& name, const QString& value, const Proceed& proceed);
    /// Empty if the secret is not set. Throws an Error if it is not an RSA key.
    std::optional<crypto::RsaKey> rsaKey(store::Database& db, const SecretName& name, const Proceed& proceed);

private:
    struct Known {
        Secret secret{};
        std::optional<crypto::RsaKey> key{};
        qint64 revision = 0;
        QDeadlineTimer fresh{};
    };

    Known find(store::Database& db, const SecretName& name, const Proceed& proceed);
    template <class T>
    T fromKeychain(const std::function<QFuture<T>()>& ask, const Proceed& proceed);

    const Workspace m_workspace;
    std::mutex m_mutex;
    QHash<QString, Known> m_known;
};

} // namespace billhook
