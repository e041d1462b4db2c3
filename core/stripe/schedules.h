#pragma once

#include "billing/objects.h"
#include "stripe/request.h"

// Subscription schedules, through which a change waits for the period's end.
namespace billhook::stripe {

/// What a schedule has yet to do.
struct ComingChange {
    Instant at{};
    QStringList priceIds{}; ///< Empty if the change cancels or pauses the subscription.
    bool isPause = false;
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
