#include "api/rate_limits.h"

#include "billing/refused.h"
#include "billing/selling.h"

namespace billhook::api {
namespace {

constexpr std::chrono::seconds rateWindow(60);

[[noreturn]] void refuseRate(const QString& message, qint64 waitSeconds)
{
    throw Refused(Refused::Because::TooOften, message, {{"retry_after", std::max<qint64>(waitSeconds, 1)}});
}

} // namespace

void RateLimits::spend(Bucket& bucket, qint64 perMinute, Instant now)
{
    const qint64 cost = rateWindow.count();
    const qint64 elapsed = std::clamp(now - bucket.at, std::chrono::seconds(), rateWindow).count();
    bucket = {std::clamp<qint64>(bucket.spent - elapsed * perMinute, 0, perMinute * cost), now};
    if (const qint64 lack = bucket.spent + cost - perMinute * cost; lack > 0)
        refuseRate(Text::tr("This app may make %1 such requests a minute.").arg(perMinute),
                   (lack + perMinute - 1) / perMinute);
    bucket.spent += cost;
}

void RateLimits::spendRead(const App& app, Instant now)
{
    const std::lock_guard lock(m_mutex);
    spend(m_reads[app.id], readsPerMinute(app), now);
}

void RateLimits::spendStripeCall(const App& app, const QString& userId, Instant now)
{
    const std::lock_guard lock(m_mutex);
    if (userId.isEmpty())
        return spend(m_stripeCalls[app.id], stripeCallsPerMinute(app), now);

    const auto isPast = [now](Instant at) { return at <= now - rateWindow; };
    if (isPast(m_swept)) {
        m_callsOfUser.removeIf([&](const auto& user) { return std::ranges::all_of(user.value(), isPast); });
        m_swept = now;
    }
    // Not a bucket, which would let through a burst and a minute's refill on top.
    QList<Instant>& calls = m_callsOfUser[{app.id, userId}];
    while (!calls.isEmpty() && isPast(calls.first()))
        calls.removeFirst();
    if (const qint64 share = std::max<qint64>(stripeCallsPerMinute(app) / 3, 1); calls.size() >= share)
        refuseRate(Text::tr("One user may make %1 such requests a minute.").arg(share),
                   (calls.first() + rateWindow - now).count());
    spend(m_stripeCalls[app.id], stripeCallsPerMinute(app), now);
    calls << now;
}

} // namespace billhook::api
