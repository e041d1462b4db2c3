#pragma once

#include "api/exchange.h"
#include "api/params.h"
#include "api/rate_limits.h"
#include "selling/buyers.h"

#include <QDeadlineTimer>

namespace billhook::api {

struct Caller {
    enum class Kind { Anonymous, User, AppServer, Administrator };

    Kind kind = Kind::Anonymous;
    store::User user{}; ///< An app's server has only its app, and an administrator neither.
    QString email{};
    Instant emailGivenAt{}; ///< When the app gave that email.
};

/// One request, as a route's handler sees it. It lives on a worker.
class Call {
public:
    Call(ServerContext& server, RateLimits& limits, store::Database& db, const http::Request& request);

    ServerContext& server;
    store::Database& db;
    const http::Request& request;
    Exchange exchange;
    /// The real time of the request, or of its first try if it is a repeat.
    Instant at;
    Caller caller;
    /// The app that the request is about. Empty for an administrator.
    std::optional<App> app;
    Params params;
    /// The route only reads or signs, so it is answered even while nothing can be written.
    bool mustNotNeedWrites = false;

    /// The billing time.
    Instant now() { return billingTime(db, at); }
    QStringList origins() const;
    /// The user that the request is for: the token's own, or the one that an app's server names.
    store::User user();
    /// The user, with the email that the app gave, if any.
    Buyer buyer();

    /// Runs `write` in a transaction. With `mustNotNeedWrites`, it waits only briefly, and may be left out.
    void note(const std::function<void()>& write);
    /// From now on, a customer with the buyer's email that names no user counts as the buyer's.
    void rememberEmail(const Buyer& buyer, Instant emailGivenAt);

    /// The function returns false once the server is stopping, or the caller has waited too long.
    Proceed proceed() const;
    void takeAsLongAsNeeded() { m_deadline = QDeadlineTimer::Forever; }
    /// Throws Refused past the app's rate limit. An administrator has no limit.
    void spend(RateLimits::Budget budget);
    /// The first call of stripe() or connection() counts against the rate limit, so validate input first.
    StripeGateway& stripe();
    Connection& connection();

private:
    RateLimits& m_limits;
    QDeadlineTimer m_deadline{std::chrono::seconds(25)};
    std::shared_ptr<Connection> m_connection;
    std::optional<StripeGateway> m_stripe;
};

} // namespace billhook::api
