#pragma once

#include "base/names.h"
#include "billing/subscription_state.h"
#include "store/price_migrations.h"
#include "stripe/schedules.h"

// Who a price migration moves. The preview and each move ask these same rules.
namespace billhook {

using store::PriceMigration;

enum class Exclusion {
    AlreadyMoved,
    Ended,
    OtherPrice,
    Founder,
    Cancelling,
    Paused,
    Incomplete,
    OtherChange,
    OtherCurrency,
    OtherItems,
};

template <>
struct Names<Exclusion> {
    static constexpr std::array all{"already_moved",  "ended",      "other_price", "founder",
                                    "cancelling",     "paused",     "incomplete",  "other_change",
                                    "other_currency", "other_items"};
};

/// Throws an Error if nobody could be moved between these prices.
void requireMigratable(const Price& from, const Price& to, bool schedules);

/// Null if the subscription has no item with that price.
const SubscriptionItem* itemWithPrice(const Subscription& subscription, const QString& priceId);

/// Why the subscription stays as it is. `coming` is what its schedule has yet to do.
std::optional<Exclusion> exclusionOf(const SubscriptionState& held,
                                     const std::optional<stripe::ComingChange>& coming, const Price& from,
                                     const Price& to);

QString exclusionText(Exclusion exclusion);

} // namespace billhook
