#pragma once

#include "billing/access.h"

namespace billhook {

/// The answer that support needs first.
struct Verdict {
    QString headline{}; ///< `Notes · Pro plan · renews 24 Jan`, `Keeps Pro until 22 Dec 2026, 09:14 UTC`
    QString cause{};    ///< A sentence or two, without ids.
};

Verdict verdictOn(const Access& access, const Holdings& holdings, const Apps& apps);

/// What this subscription gives, whatever else its user holds.
Verdict verdictOn(const SubscriptionState& subscription, const Apps& apps);

} // namespace billhook
