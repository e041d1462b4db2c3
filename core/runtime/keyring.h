#pragma once

#include "crypto/rsa_key.h"
#include "runtime/threads/progress.h"
#include "workspace/secrets.h"

#include <QDeadlineTimer>

#include <mutex>

namespace billhook {

/// A workspace's secrets for any thread. The keychain answers only on the thread that made this, so
/// others wait for that one, once for each secret and again after any program has changed one.
class Keyring : public QObject {
public:
    explicit Keyring(Workspace workspace) : m_workspace(std::move(workspace)) {}

    const Workspace& workspace() const { return m_workspace; }

    /// Each throws an Error when `proceed` gives up.
    Secret get(store::Database& db, const SecretName& name, const Proceed& proceed);
    void put(store::Database& db, const SecretName& name, const QString& value, const Proceed& proceed);
    /// Empty if it is not set. A secret that is no RSA key is an Error.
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
