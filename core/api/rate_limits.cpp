#include "api/rate_limits.h"

#include "base/refused.h"
#include "billing/sales/selling.h"
#include "store/tallies.h"

#include <QJsonArray>

namespace billhook::api {
namespace {

constexpr std::chrono::seconds rateWindow(60);
// One page may well need this many, however low the app's limit is.
constexpr qint64 leastReadsOfAUser = 100;

[[noreturn]] void refuseRate(const QString& message, qint64 waitSeconds)
{
    throw Refused(Refused::Because::TooOften, message, {{"retry_after", std::max<qint64>(waitSeconds, 1)}});
}

bool isPast(Instant at, Instant now)
{
    return at <= now - rateWindow;
}

} // namespace

void RateLimits::spend(store::Database& db, Budget budget, const App& app, const QString& userId, Instant now)
{
    const qint64 perMinute = budget == Budget::Reads ? readsPerMinute(app) : stripeCallsPerMinute(app);
    const qint64 share = std::max(perMinute / 3, budget == Budget::Reads ? leastReadsOfAUser : 1);
    const auto spendOne = [&](Bucket& bucket, Calls& calls) {
        // A user's share is no bucket, which would let through a burst and a minute's refill on top.
        while (!calls.isEmpty() && isPast(calls.first(), now))
            calls.removeFirst();
        if (calls.size() >= share)
            refuseRate(Text::tr("One user may make %1 such requests a minute.").arg(share),
                       (calls.first() + rateWindow - now).count());

        const qint64 cost = rateWindow.count();
        const qint64 elapsed = std::clamp(now - bucket.at, std::chrono::seconds(), rateWindow).count();
        bucket.spent = std::clamp<qint64>(bucket.spent - elapsed * perMinute, 0, perMinute * cost);
        // Two servers whose clocks differ a little must not refill it at each turn.
        bucket.at = isPast(now, bucket.at) ? now : std::max(now, bucket.at);
        if (const qint64 lack = bucket.spent + cost - perMinute * cost; lack > 0)
            refuseRate(Text::tr("This app may make %1 such requests a minute.").arg(perMinute),
                       (lack + perMinute - 1) / perMinute);
        bucket.spent += cost;
        if (!userId.isEmpty())
            calls << now;
    };
    const QString name = QString::number(static_cast<int>(budget)) + ' ' + app.id;
    if (!db.isShared() || !m_counting.attempt([&] { spendInDatabase(db, name, userId, now, spendOne); }))
        spendInMemory(name, userId, now, spendOne);
}

void RateLimits::spendInMemory(const QString& name, const QString& userId, Instant now, const Spend& spend)
{
    const std::lock_guard lock(m_mutex);
    if (isTimeToSweep(now))
        m_calls.removeIf(
            [&](const auto& user) { return user.value().isEmpty() || isPast(user.value().last(), now); });
    spend(m_buckets[name], m_calls[{name, userId}]);
}

void RateLimits::spendInDatabase(store::Database& db, const QString& name, const QString& userId, Instant now,
                                 const Spend& spend)
{
    const auto count = [&] {
        // Always lock the app's row first, so that two servers cannot deadlock.
        const QJsonObject tally = store::holdTally(db, name);
        Bucket bucket{tally[u"spent"].toInteger(), fromUnix(tally[u"at"].toInteger())};
        const QString usersName = name + ' ' + userId;
        Calls calls;
        if (!userId.isEmpty()) {
            for (const QJsonValue at : store::holdTally(db, usersName).value(u"calls").toArray())
                calls << fromUnix(at.toInteger());
        }
        spend(bucket, calls);
        store::putTally(db, name, {{"spent", bucket.spent}, {"at", toUnix(bucket.at)}}, now);
        QJsonArray times;
        for (const Instant at : std::as_const(calls))
            times << toUnix(at);
        if (!userId.isEmpty())
            store::putTally(db, usersName, {{"calls", times}}, now);
    };
    db.count(count, OptionalWrite::patience);
    if (isTimeToSweep(now))
        db.count([&] { store::dropTalliesBefore(db, now - 10 * rateWindow); }, OptionalWrite::patience);
}

bool RateLimits::isTimeToSweep(Instant now)
{
    Instant last = m_swept;
    return isPast(last, now) && m_swept.compare_exchange_strong(last, now);
}

} // namespace billhook::api
