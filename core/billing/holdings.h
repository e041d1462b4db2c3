#pragma once

#include "billing/purchases.h"
#include "billing/subscription_state.h"

namespace billhook {

/// A completed Checkout Session whose subscription has not been seen.
struct EarlyCheckout {
    Checkout checkout{};
    Owner owner{};
    QString tier{}; ///< Empty if it gives no access: unpaid, of a deleted customer, or of no known tier.
};

/// A completed Checkout Session whose money, such as a bank debit's, has neither come nor failed to.
struct PendingPayment {
    Checkout checkout{};
    Owner owner{};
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
    QList<Purchase> purchases;
    QList<PendingPayment> pendingPayments;
    QList<Membership> memberships; ///< At least one for each customer.
    QList<Grant> grants;
    QStringList withoutApp; ///< The user's subscriptions and checkouts that belong to no app.
    bool paysUnknownPriceWithoutApp = false;

    /// The pending payment for this pack, or with no `packId` for a plan. Null if there is none.
    const PendingPayment* pendingPaymentFor(const QString& packId = {}) const;
};

/// One customer's holdings, sorted by whose they are.
class HoldingsByOwner {
public:
    explicit HoldingsByOwner(const Holdings& holdings);

    /// Adds what this user of this app holds.
    void addTo(Holdings& holdings, const QString& appId, const QString& userId) const;

private:
    QHash<std::pair<QString, QString>, Holdings> m_parts;
};

Holdings holdingsOf(const CustomerRecords& records, const Catalog& catalog, Instant now);

/// The next moment at which the clock alone changes access or a finding.
MaybeInstant nextChange(const Holdings& holdings, Instant now);

/// When a subscription that should have renewed has been silent for too long.
MaybeInstant staleAt(const SubscriptionState& subscription);
/// When a paid checkout has waited too long for its subscription.
MaybeInstant overdueAt(const EarlyCheckout& early);

} // namespace billhook
