#pragma once

#include "billing/versions/version_order.h"

namespace billhook::stripe {

/// Whether older versions may hold details that this version omits.
bool mayLackDetail(const Version& version);

/// The newest version, with omitted details filled in from the newest one that has them: the body of a
/// deleted object's stub, fields that webhooks leave out, and the rest of a truncated list.
Version completed(const QList<Version>& newestFirst);

} // namespace billhook::stripe
