#include "api/rate_limits.h"

#include "billing/refused.h"
#include "billing/selling.h"

namespace billhook::api {
namespace {

constexpr std::chrono::seconds rateWindow(60);
// One page may well need this many, however low the app's limit is.
constexpr qint64 leastReadsOfAUser = 100;

[[noreturn]] void refuseRate(const QString& message, qint64 waitSeconds)
{
    throw Refused(Refused::Because::TooOften, message, {{"retry_after", std::max<qint64>(waitSeconds, 1)}});
}

} // namespace

void RateLimits::spend(Budget budget, const App& app, const QString& userId, Instant now)
{
    const qint64 perMinute = budget == Budget::Reads ? readsPerMinute(app) : stripeCallsPerMinute(app);
    const qint64 share = std::max(perMinute / 3, budget == Budget::Reads ? leastReadsOfAUser : 1);
    const auto isPast = [now](Instant at) { return at <= now - rateWindow; };

    const std::lock_guard lock(m_mutex);
    Bucket& bucket = m_buckets[{budget, app.id}];
    if (isPast(bucket.swept)) {
        bucket.callsOfUser.removeIf(
            [&](const auto& user) { return std::ranges::all_of(user.value(), isPast); });
        bucket.swept = now;
    }
    // A user's share is no bucket, which would let through a burst and a minute's refill on top.
    QList<Instant>& calls = bucket.callsOfUser[userId];
    while (!calls.isEmpty() && isPast(calls.first()))
        calls.removeFirst();
    if (calls.size() >= share)
        refuseRate(Text::tr("One user may make %1 such requests a minute.").arg(share),
                   (calls.first() + rateWindow - now).count());

    const qint64 cost = rateWindow.count();
    const qint64 elapsed = std::clamp(now - bucket.at, std::chrono::seconds(), rateWindow).count();
    bucket.spent = std::clamp<qint64>(bucket.spent - elapsed * perMinute, 0, perMinute * cost);
    bucket.at = now;
    if (const qint64 lack = bucket.spent + cost - perMinute * cost; lack > 0)
        refuseRate(Text::tr("This app may make %1 such requests a minute.").arg(perMinute),
                   (lack + perMinute - 1) / perMinute);
    bucket.spent += cost;
    if (!userId.isEmpty())
        calls << now;
}

} // namespace billhook::api
