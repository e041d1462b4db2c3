#pragma once

#include "base/instant.h"
#include "http/message.h"
#include "sandbox/params.h"
#include "sandbox/render.h"

namespace billhook::sandbox {

/// An offline Stripe account: its API and its hosted pages, without a socket. Each request is atomic. Its
/// clock follows `realTime`, plus however far it has been advanced.
class Sandbox {
public:
    /// The clock begins at `start`. If that is in the past, it catches up at the first request or tick.
    Sandbox(quint32 seed, qint64 start, Clock realTime, Shape shape);

    /// Called with the objects that each commit changed, events included, in order.
    std::function<void(const Resources&)> onCommit;
    QString baseUrl;
    qint64 secondsAhead = 0;
    /// Whether to enforce the rate limit of a Stripe test account.
    bool limitsRate = false;

    const ObjectStore& store() const { return m_store; }
    QJsonObject rendered(const Resource& event) const { return render(m_store, event, m_shape); }

    http::Response handle(const http::Request& request);
    /// Does what has fallen due by now.
    void tick();
    /// Runs `work` at the object store's own time, and commits it unless it throws.
    void change(const std::function<void(ObjectStore&)>& work);

private:
    struct Remembered {
        QByteArray request{};
        http::Response response{};
        qint64 at = 0;
    };

    bool isTooFast();
    http::Response handleApi(const http::Request& request, const QString& requestId);
    http::Response run(const http::Request& request, const Form& form);
    http::Response handlePage(const http::Request& request);

    ObjectStore m_store;
    Clock m_realTime;
    Shape m_shape;
    Instant m_second{};
    int m_requestsInSecond = 0;
    QHash<QByteArray, Remembered> m_idempotent;
};

} // namespace billhook::sandbox
