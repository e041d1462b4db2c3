#pragma once

#include "fixes/draft.h"

// What Stripe has yet to bill on a subscription, and a fix would lose.
namespace billhook {

/// For cancelling now, which drops the usage and the prorations that wait for the next invoice.
void noteWhatEndingDrops(Draft& draft);

/// For removing or replacing an item, with a proration. Does nothing unless the item is metered.
void noteUsageOfRemoved(Draft& draft, const SubscriptionItem& item);

} // namespace billhook
