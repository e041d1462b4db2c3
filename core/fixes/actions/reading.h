#pragma once

#include "fixes/draft.h"

namespace billhook {

/// Reads and stores the customers of the draft's user, with their subscriptions, and reloads the subject.
void rereadUser(Draft& draft, const QString& alsoCustomerId = {});

/// Like rereadUser(), but if Stripe is down it says so in the preview instead of failing.
void rereadUserIfPossible(Draft& draft);

} // namespace billhook
