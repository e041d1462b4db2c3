#pragma once

#include "sync/engine.h"

#include <QTimer>

namespace billhook {

/// Sends stored usage to Stripe in the background, and waits longer and longer while Stripe is down.
class UsageSender : public QObject {
public:
    explicit UsageSender(Engine& engine);
    ~UsageSender() override;
    Q_DISABLE_COPY_MOVE(UsageSender)

private:
    void sendWaiting();

    Engine& m_engine;
    QTimer m_next;
    std::atomic<bool> m_closing = false;
    Worker m_worker;
};

} // namespace billhook
