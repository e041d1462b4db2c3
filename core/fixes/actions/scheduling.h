#pragma once

#include "fixes/draft.h"

// Changes that wait for the end of a period.
namespace billhook {

/// Shows and adds the steps that give the plan's item this price when its period ends. Throws an Error
/// if another change is scheduled.
void scheduleNewPrice(Draft& draft, const Price& price);

/// Names the customer's subscriptions that the portal will not touch, because a change is scheduled.
void noteBlockedPortal(Draft& draft);

} // namespace billhook
