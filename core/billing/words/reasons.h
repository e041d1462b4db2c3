#pragma once

#include "billing/access.h"

namespace billhook {

/// Why the user has this access, in sentences that name the objects and events behind it.
QStringList reasonsFor(const Access& access, const Holdings& holdings, const Catalog& catalog);

QStringList reasonsFor(const SubscriptionState& subscription, const Apps& apps);

} // namespace billhook
