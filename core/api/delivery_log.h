#pragma once

#include "http/message.h"
#include "store/deliveries/delivery_attempt.h"
#include "sync/engine.h"

#include <QTimer>

namespace billhook::api {

/// Notes how each webhook was answered. That is known only after its event is on disk, so these notes are
/// stored a moment later and together, and no answer waits for them.
class DeliveryLog : public QObject {
public:
    DeliveryLog(Engine& engine, QObject* parent);

    void add(const DeliveryAttempt& attempt);
    void addRefusal(const QString& reason, const DeliveryAttempt& attempt);
    /// Hands the buffered records to the writer.
    void flush();

private:
    Engine& m_engine;
    QList<DeliveryAttempt> m_attempts;
    QList<Refusal> m_refusals;
    QTimer* m_soon;
};

/// A record of the request. It keeps the values of only those headers that are known to hold no secret.
DeliveryAttempt attemptOf(const http::Request& request, Instant at);

} // namespace billhook::api
