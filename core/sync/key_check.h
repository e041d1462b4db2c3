#pragma once

#include "billing/account.h"
#include "stripe/client.h"
#include "sync/engine.h"
#include "sync/permissions.h"

namespace billhook {

struct CheckedKey {
    QString key{};
    Account account{};
    Mode mode = Mode::Test;
    /// The open workspace's folder if the account can use it, else the folder of a separate workspace.
    QString folder{};
    QList<MissingPermission> missing{};
    QString permissionsProblem{}; ///< Why the permissions of a restricted key could not be found out.
};

/// Asks Stripe whose key this is and what it may do, and stores nothing. Destroying this object cancels that.
class KeyCheck : public QObject {
    Q_OBJECT

public:
    explicit KeyCheck(Engine& engine) : m_engine(engine) {}
    ~KeyCheck() override { *m_isWanted = false; }
    Q_DISABLE_COPY_MOVE(KeyCheck)

    void start(const QString& key);

signals:
    void passed(const billhook::CheckedKey& checked);
    void failed(const QString& cause);

private:
    void findPermissions(const CheckedKey& checked, const stripe::Reply& account);
    void findPlaceFor(const CheckedKey& checked);

    Engine& m_engine;
    std::unique_ptr<stripe::Client> m_client;
    std::shared_ptr<std::atomic<bool>> m_isWanted = std::make_shared<std::atomic<bool>>(true);
};

/// Makes the key's workspace if need be, which may throw an Error, and puts the key in the keychain.
QFuture<void> keepKey(const CheckedKey& checked);

} // namespace billhook
