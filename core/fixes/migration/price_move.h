#pragma once

#include "fixes/fix.h"
#include "fixes/migration/eligibility.h"

// The fix that moves one subscription of a price migration.
namespace billhook {

/// To a front end its id is the old price, which stands for everyone on it. In the audit log it is one
/// subscription.
constexpr auto migratePriceAction = "migrate-price";

FixRequest moveRequest(const PriceMigration& migration, const QString& subscriptionId);
PriceMigration migrationIn(const FixRequest& move);

/// As exclusionOf(), with the schedule as the mirror has it.
std::optional<Exclusion> mirroredExclusionOf(store::Database& db, const SubscriptionState& held,
                                             const Price& from, const Price& to);

} // namespace billhook
