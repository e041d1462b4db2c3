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
/// Pauses the subscription now, as pauseSubscription() does, and has Stripe resume it with a new period.
Request pauseUntil(const QString& subscriptionId, Instant until);
/// Whether the schedule is as createSchedule() leaves it, with nothing to do.
bool isBareSchedule(const QJsonObject& schedule);
/// Keeps the subscription as it is. (Cancelling a schedule would end it.)
Request releaseSchedule(const QString& scheduleId);

/// For a bare schedule: gives the item `price` when the item's own period
/// ends, and releases the subscription one period later.
Request addNextPhase(const QJsonObject& schedule, const SubscriptionItem& item, const Price& price,
                     bool restartsPeriod);

} // namespace billhook::stripe
