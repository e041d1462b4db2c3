#pragma once

#include "billing/account.h"
#include "stripe/client.h"
#include "sync/engine.h"

namespace billhook {

struct CheckedKey {
    QString key{};
    Account account{};
    Mode mode = Mode::Test;
    /// The open workspace's folder if the account can use it, else the folder of a separate workspace.
    QString folder{};
};

/// Asks Stripe whose key this is, and stores nothing. Destroying this object cancels the request.
class KeyCheck : public QObject {
    Q_OBJECT

public:
    explicit KeyCheck(Engine& engine) : m_engine(engine) {}

    void start(const QString& key);

signals:
    void passed(const billhook::CheckedKey& checked);
    void failed(const QString& cause);

private:
    void findPlaceFor(const CheckedKey& checked);

    Engine& m_engine;
    std::unique_ptr<stripe::Client> m_client;
};

/// Makes the key's workspace if need be, which may throw an Error, and puts the key in the keychain.
QFuture<void> keepKey(const CheckedKey& checked);

} // namespace billhook
