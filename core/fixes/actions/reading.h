#pragma once

#include "fixes/draft.h"

namespace billhook {

/// Reads and stores the customers of the draft's user, with their subscriptions, and learns the subject anew.
void rereadUser(Draft& draft, const QString& alsoCustomerId = {});

/// For a fix that must work even while Stripe is down: says so in the preview instead of failing.
void rereadUserIfPossible(Draft& draft);

} // namespace billhook
