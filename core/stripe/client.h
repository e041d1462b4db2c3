#pragma once

#include "stripe/credentials.h"
#include "stripe/request.h"

#include <QFuture>
#include <QThread>

namespace billhook::stripe {

struct RetryPolicy {
    std::chrono::milliseconds timeout = std::chrono::seconds(30); ///< The longest silence in one try.
    int tries = 6;
    std::chrono::milliseconds firstDelay{500}; ///< Doubles with each retry.
    /// 22 requests a second, under the 25 that Stripe allows a test account or one endpoint.
    std::chrono::milliseconds spacing{45};
};

constexpr RetryPolicy interactiveRetries{.timeout = std::chrono::seconds(10), .tries = 2};

/// A request in flight. Calling it waits for the reply, and throws Cancelled as soon as `proceed` returns
/// false. Destroying it stops further tries.
using Pending = std::function<Reply(const std::function<bool()>& proceed)>;

/// Stripe's REST API, with pacing and retries, on a thread of its own. Safe to use from any thread.
class Client {
public:
    /// `realTime` dates the answers that carry no date.
    Client(const Credentials& credentials, const Clock& realTime, const RetryPolicy& retryPolicy = {});
    ~Client();
    Q_DISABLE_COPY_MOVE(Client)

    /// The future holds the reply or a RequestError. Cancelling it stops further tries.
    QFuture<Reply> send(const Request& request);
    /// begin() and call() are for worker threads, since waiting for the reply blocks.
    Pending begin(const Request& request);
    Reply call(const Request& request, const std::function<bool()>& proceed);

private:
    class Transport;

    QThread m_thread;
    Transport* m_transport;
};

} // namespace billhook::stripe
