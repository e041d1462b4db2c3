#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// `items` need only a price and a quantity.
Resource phaseOf(const ObjectStore& store, const Resources& items, qint64 start, qint64 end,
                 const QString& proration);
/// A phase's `discounts`: a new one from a coupon, the subscription's own by its id, or none.
QJsonArray phaseDiscounts(const QString& couponId, const QString& discountId);
/// Returns the phase in force now, and records it as `current_phase`. Empty after the last phase.
Resource enterPhase(const ObjectStore& store, Resource& schedule);
/// Gives the subscription the phase's items, keeping the ids of those that stay.
void followPhase(ObjectStore& store, Resource& subscription, const Resource& phase);

/// Begins the schedule's own subscription, and stores the schedule.
Resource startSchedule(ObjectStore& store, Resource schedule);
/// Call at the end of a phase. The caller must store the subscription.
void enterNextPhase(ObjectStore& store, Resource& subscription);
/// `status` is `released`, `canceled` or `completed`.
Resource closeSchedule(ObjectStore& store, Resource schedule, const QString& status);

} // namespace billhook::sandbox
