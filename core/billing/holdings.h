#pragma once

#include "billing/subscription_state.h"

namespace billhook {

/// A completed Checkout Session whose subscription has not been seen.
struct EarlyCheckout {
    Checkout checkout{};
    Owner owner{};
    QString tier{}; ///< Empty if it gives no access: unpaid, of a deleted customer, or of no known tier.
};

/// A paid one-time Checkout Session for a pack.
struct PackPurchase {
    Checkout checkout{};
    Owner owner{};
    bool refunded = false; ///< In full.
};

/// A customer's tie to one user of one app.
struct Membership {
    QString customerId{};
    Owner owner{};
    bool deleted = false;
    MaybeInstant created{};
};

/// Everything that could give someone access, evaluated at one moment.
struct Holdings {
    QList<SubscriptionState> subscriptions;
    QList<EarlyCheckout> checkouts;
    QList<PackPurchase> packs;
    QList<Membership> memberships; ///< At least one for each customer.
    QList<Grant> grants;
    QStringList withoutApp; ///< The user's subscriptions and checkouts that belong to no app.

    /// Adds what `other` holds for this user of this app.
    void addFrom(const Holdings& other, const QString& appId, const QString& userId);
};

Holdings holdingsOf(const CustomerRecords& records, const Catalog& catalog, Instant now);

/// The next moment at which the clock alone changes access or a finding.
MaybeInstant nextChange(const Holdings& holdings, Instant now);

/// When a subscription that should have renewed has been silent for too long.
MaybeInstant staleAt(const SubscriptionState& subscription);
/// When a paid checkout has waited too long for its subscription.
MaybeInstant overdueAt(const EarlyCheckout& early);

} // namespace billhook
