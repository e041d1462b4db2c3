#include "api/call.h"

#include "base/refused.h"
#include "billing/sales/selling.h"

namespace billhook::api {
namespace {

// A person is waiting for the page.
constexpr int triesForACaller = 3;

} // namespace

Call::Call(ServerContext& server, RateLimits& limits, store::Database& db, const http::Request& request)
    : server(server),
      db(db),
      request(request),
      exchange(server, request),
      at(server.engine.realClock()()),
      m_limits(limits)
{
}

QStringList Call::origins() const
{
    return originsOf(app.value(), server.origins);
}

store::User Call::user()
{
    const QString named = params.userId();
    if (caller.kind == Caller::Kind::User && !named.isEmpty() && named != caller.user.id)
        throw Refused(Refused::Because::Forbidden, Text::tr("A user's token acts for that user alone."));
    store::User user{app.value().id,
                     caller.kind == Caller::Kind::User ? caller.user.id : params.requiredText({"user_id"})};
    exchange.note("user_id", user.id);
    return user;
}

Buyer Call::buyer()
{
    Buyer buyer{user(), params.email("email")};
    if (caller.kind != Caller::Kind::User) {
        rememberEmail(buyer, at);
        return buyer;
    }
    // Anyone could otherwise claim the subscription of whoever has that email.
    if (!buyer.email.isEmpty() && buyer.email.compare(caller.email, Qt::CaseInsensitive) != 0)
        throw Refused(Refused::Because::Forbidden,
                      Text::tr("With a user's token, the email must be the token's own."));
    return {buyer.user, caller.email};
}

void Call::note(const std::function<void()>& write)
{
    if (mustNotNeedWrites)
        server.sideNotes.attempt([&] { db.write(write, OptionalWrite::patience); });
    else
        db.write(write);
}

void Call::rememberEmail(const Buyer& buyer, Instant emailGivenAt)
{
    if (!buyer.email.isEmpty() && !store::knowsEmail(db, buyer.user, buyer.email, emailGivenAt))
        note([&] { store::rememberUser(db, buyer.user, buyer.email, emailGivenAt); });
}

Proceed Call::proceed() const
{
    return [this] { return !server.isClosing && !m_deadline.hasExpired(); };
}

void Call::spend(RateLimits::Budget budget)
{
    if (app)
        m_limits.spend(db, budget, *app, caller.user.id, server.engine.realClock()());
}

Connection& Call::connection()
{
    if (!m_connection) {
        spend(RateLimits::Budget::StripeCalls);
        m_connection = server.engine.link().connection();
    }
    return *m_connection;
}

StripeGateway& Call::stripe()
{
    if (!m_stripe) {
        m_stripe.emplace(db, connection(), [proceeds = proceed()](qint64, qint64) { return proceeds(); });
        if (!m_deadline.isForever())
            m_stripe->limitTries(triesForACaller);
    }
    return *m_stripe;
}

} // namespace billhook::api
