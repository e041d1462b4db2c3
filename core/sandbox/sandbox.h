#pragma once

#include "base/instant.h"
#include "http/message.h"
#include "sandbox/api/params.h"
#include "sandbox/api/render.h"

namespace billhook::sandbox {

/// An offline Stripe account: its API and its hosted pages, without a socket. Each request is atomic. Its
/// clock follows `realTime`, plus however far it has been advanced.
class Sandbox {
public:
    /// The clock begins at `start`. If that is in the past, it catches up at the first request or tick.
    Sandbox(quint32 seed, qint64 start, Clock realTime, Versions versions = {});

    /// Called with the objects that each commit changed, events included, in order.
    std::function<void(const Resources&)> onCommit;
    /// Called for each request that is refused, declined payments aside.
    std::function<void(const http::Request&, const ApiError&)> onRefusal;
    qint64 secondsAhead = 0;
    /// Whether to enforce the rate limit of a Stripe test account.
    bool limitsRate = false;

    const ObjectStore& store() const { return m_store; }
    const Versions& versions() const { return m_versions; }
    /// Where the hosted pages are.
    void setBaseUrl(const QString& url) { m_store.baseUrl = url; }

    http::Response handle(const http::Request& request);
    /// The answer to a request that is not carried out, as on a bad day. `status` is 429 or 500.
    http::Response fail(const http::Request& request, int status) const;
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
    http::Response withHeaders(http::Response response, const http::Request& request,
                               const QString& requestId) const;
    http::Response handleApi(const http::Request& request, const QString& requestId);

    ObjectStore m_store;
    Clock m_realTime;
    Versions m_versions;
    Instant m_second{};
    int m_requestsInSecond = 0;
    QHash<QByteArray, Remembered> m_idempotent;
};

} // namespace billhook::sandbox
