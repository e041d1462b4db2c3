#pragma once

#include "sync/engine.h"

#include <QSet>
#include <QTimer>

namespace billhook::workbench {

/// Sends queued events to the developer's endpoints. Each endpoint has its own thread, so that a slow one
/// holds up neither the others nor any answer to Stripe.
class Forwarder : public QObject {
public:
    /// `passing` are the endpoints that this program was started with.
    Forwarder(Engine& engine, QList<qint64> temporary);
    ~Forwarder() override;
    Q_DISABLE_COPY_MOVE(Forwarder)

    /// In a team workspace only a listening program forwards, since the endpoints are for servers to reach.
    void setListening(bool isListening) { m_isListening = isListening; }

private:
    void look();
    void serve(qint64 endpointId);

    Engine& m_engine;
    const QList<qint64> m_temporary;
    QSet<qint64> m_busy;
    QTimer m_next;
    bool m_isListening = false;
    std::atomic<bool> m_closing = false;
    Worker m_worker; ///< Last, so that it ends first.
};

} // namespace billhook::workbench
