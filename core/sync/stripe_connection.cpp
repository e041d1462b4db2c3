#include "sync/stripe_connection.h"

#include "base/refused.h"
#include "store/sync_state.h"
#include "stripe/reads.h"

namespace billhook {
namespace {

QString usableKey(const Workspace& workspace, const Secret& key)
{
    if (key.value.isEmpty()) {
        throw Error(Text::tr("This workspace has no Stripe key.") + ' '
                    + (key.problem.isEmpty()
                           ? Text::tr("Connect an account in the console, or set the variable %1.")
                                 .arg(stripeKey.variable)
                           : key.problem));
    }
    stripe::requireKeyFor(workspace.mode(), key.value);
    return key.value;
}

} // namespace

Connection::Connection(const Workspace& workspace, const LocalAccountPtr& local, const Secret& key,
                       Clock realTime, Metrics* metrics, const stripe::RetryPolicy& retryPolicy)
    : m_workspace(workspace),
      m_realTime(std::move(realTime)),
      m_metrics(metrics),
      m_localServer(local ? local->serve(m_realTime) : nullptr),
      m_address(m_localServer ? m_localServer->address() : stripe::apiBase()),
      m_client({m_address, usableKey(workspace, key)}, m_realTime, retryPolicy)
{
}

stripe::Reply Connection::call(store::Database& db, const stripe::Request& request, const Proceed& proceed)
{
    if (!m_isVerified) {
        stripe::Request whose = stripe::accountRequest();
        whose.mostTries = request.mostTries;
        const Account account = stripe::accountIn(counted([&] { return m_client.call(whose, proceed); }));
        db.write([&] {
            requireSameAccount(db, account);
            if (store::pinnedAccount(db) != account)
                store::pinAccount(db, account);
        });
        m_isVerified = true;
    }
    stripe::Reply reply = counted([&] { return m_client.call(request, proceed); });
    followClock(db, reply);
    return reply;
}

stripe::Pending Connection::begin(const stripe::Request& request)
{
    return [this, pending = m_client.begin(request)](const Proceed& proceed) {
        return counted([&] { return pending(proceed); });
    };
}

stripe::Reply Connection::counted(const std::function<stripe::Reply()>& ask)
{
    const auto note = [this](bool failed) {
        if (!m_metrics)
            return;
        m_metrics->count("stripe_calls", {{"result", failed ? "failed" : "answered"}});
        m_metrics->noteOutcome(Metrics::Source::StripeCalls, failed);
    };
    try {
        stripe::Reply reply = ask();
        note(false);
        return reply;
    } catch (const stripe::RequestError& error) {
        // 400 (invalid), 402 (declined) and 404 (not found) are normal answers, not failures of Stripe.
        note(error.status != 400 && error.status != 402 && error.status != 404);
        throw;
    }
}

void Connection::followClock(store::Database& db, const stripe::Reply& reply) const
{
    using namespace std::chrono_literals;
    const std::chrono::seconds lead = reply.isFromSandbox ? reply.answeredAt - m_realTime() : 0s;
    // Both clocks count whole seconds, so one second is no news.
    if (std::chrono::abs(lead - store::clockLead(db)) > 1s)
        db.write([&] { store::setClockLead(db, lead); });
}

void requireSameAccount(store::Database& db, const Account& account)
{
    if (const auto pinned = store::pinnedAccount(db); pinned && pinned->id != account.id)
        throw Refused(Refused::Because::NotSetUp,
                      Text::tr("The key belongs to the account %1, but this workspace mirrors %2. Use that "
                               "account's key, or another workspace.")
                          .arg(account.text(), pinned->text()));
}

} // namespace billhook
