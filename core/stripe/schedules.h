#pragma once

#include "billing/objects.h"
#include "stripe/request.h"

// Subscription schedules, through which a change waits for the period's end.
namespace billhook::stripe {

/// What a schedule has yet to do.
struct ComingChange {
    Instant at{};
    QStringList priceIds{};                    ///< Empty if the change cancels or pauses the subscription.
    bool isPause = false;                      ///< It may have begun, and then only its end is to come.
    MaybeInstant resumesAt{};                  ///< When a pause ends by itself.
    QList<std::optional<qint64>> quantities{}; ///< One for each of `priceIds`. A metered price has none.
};

std::optional<ComingChange> comingChangeIn(const QJsonObject& schedule);

Request createSchedule(const QString& subscriptionId);
/// Keeps the subscription as it is. (Cancelling a schedule would end it.)
Request releaseSchedule(const QString& scheduleId);

/// For a schedule that createSchedule() has just made: gives the item `price` when the item's own period
/// ends, and releases the subscription one period later.
Request addNextPhase(const QJsonObject& schedule, const SubscriptionItem& item, const Price& price,
                     bool restartsPeriod);

} // namespace billhook::stripe
