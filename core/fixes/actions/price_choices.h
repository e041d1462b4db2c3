#pragma once

#include "fixes/draft.h"

// The prices that a fix offers: its app's, or for a subscription of no app, the account's.
namespace billhook {

/// What the subject can change to or buy, in the currency that it is billed in.
Choices planChoices(store::Database& db, const Subject& subject);
Choices addOnChoices(store::Database& db, const Subject& subject);

/// The whole catalog, with any price of the app's plan that the mirror still lacked.
Catalog catalogWithPlan(Draft& draft, const QString& plan);

/// Resolves a lookup key, and fetches a price that was made a moment ago. Returns any other name unchanged.
QString idOfPrice(Draft& draft, const QString& name);

/// For a subject of no app. `name` is a price's id or lookup key, or a product's id or name. Throws an Error
/// that says why it cannot be had, or what can.
Price accountPlanNamed(Draft& draft, const QString& name);
/// As above, for any subscription.
Price addOnNamed(Draft& draft, const QString& name);

/// Throws an Error for a one-time price.
void requireRecurring(const Price& price, const Catalog& catalog);

} // namespace billhook
