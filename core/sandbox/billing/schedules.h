#pragma once

#include "sandbox/billing/pricing.h"

namespace billhook::sandbox {

/// Of `items` it takes the price, the quantity, the tax rates and the metadata.
Resource phaseOf(const Resources& items, const Period& period, const QString& currency);
/// One of a phase's `discounts`, from a source that names a coupon, a promotion code or a discount.
QJsonObject phaseDiscount(const Resource& source);
/// Returns the phase in force now, and records it as `current_phase`. Empty after the last phase.
Resource enterPhase(const ObjectStore& store, Resource& schedule);
/// Gives the subscription the phase's settings and items, keeping the ids of those that stay.
void followPhase(ObjectStore& store, Resource& subscription, const Resource& schedule, const Resource& phase);

/// Stores a change, and schedules the next processDueSchedule().
Resource saveSchedule(ObjectStore& store, Resource schedule, const QString& eventType);
/// Begins the schedule's own subscription, or warns that the schedule will cancel it.
Resource processDueSchedule(ObjectStore& store, Resource schedule);
/// Call at the end of a phase. The caller must store the subscription.
void enterNextPhase(ObjectStore& store, Resource& subscription);
/// `status` is `released` or `completed`.
Resource closeSchedule(ObjectStore& store, Resource schedule, const QString& status);
/// It is aborted if it never began, or if its subscription was not paid for.
Resource cancelSchedule(ObjectStore& store, const Resource& schedule, bool isAborted);

} // namespace billhook::sandbox
