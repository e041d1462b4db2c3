#pragma once

#include "billing/version_order.h"

namespace billhook::stripe {

/// Whether older versions may hold something that this one cannot carry.
bool mayLackDetail(const Version& version);

/// The newest version, with what it cannot carry taken from the newest one that has it: the body of a
/// deleted object's stub, fields that webhooks leave out, and the rest of a list that was cut short.
Version completed(const QList<Version>& newestFirst);

} // namespace billhook::stripe
