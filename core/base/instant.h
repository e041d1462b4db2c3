#pragma once

#include <QDateTime>
#include <QString>

#include <chrono>
#include <functional>
#include <optional>

namespace billhook {

/// Stripe counts in whole seconds, so everything here does.
using Instant = std::chrono::sys_seconds;
/// Empty means unknown, never 1970.
using MaybeInstant = std::optional<Instant>;
using Clock = std::function<Instant()>;

constexpr Instant fromUnix(qint64 seconds)
{
    return Instant(std::chrono::seconds(seconds));
}

constexpr qint64 toUnix(Instant at)
{
    return at.time_since_epoch().count();
}

QDateTime toUtc(Instant at);

/// As in `2026-03-01T00:00:00Z`.
QString toIso(Instant at);

/// Parses a date, or a date and time. Without an offset it is UTC.
MaybeInstant fromIso(const QString& text);

/// The earlier of the two times, ignoring an empty one.
MaybeInstant earliest(MaybeInstant a, MaybeInstant b);

} // namespace billhook
