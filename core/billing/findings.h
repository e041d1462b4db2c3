#pragma once

#include "billing/audit_entry.h"
#include "billing/holdings.h"
#include "billing/usage_report.h"
#include "billing/versions/differences.h"

namespace billhook {

enum class FindingKind {
    UnknownPrice,
    DoubleSubscription,
    DuplicateCustomer,
    NoUser,
    OrderUnsure,
    PartialList,
    StaleSubscription,
    CheckoutWithoutSubscription,
    FailedEvent,
    MissingLocally,
    DiffersFromStripe,
    MissingInStripe,
    OutcomeUnknown,
    UsageNotSent,
    AppTierDiffers,
    AppUserMissing,
    UsageNotBilled,
    FirstPaymentFailed,
    UsageRejected,
};
template <>
struct Names<FindingKind> {
    static constexpr std::array all{
        "unknown_price",    "double_subscription",  "duplicate_customer",  "no_user",
        "order_unsure",     "partial_list",         "stale_subscription",  "checkout_without_subscription",
        "failed_event",     "missing_locally",      "differs_from_stripe", "missing_in_stripe",
        "outcome_unknown",  "usage_not_sent",       "app_tier_differs",    "app_user_missing",
        "usage_not_billed", "first_payment_failed", "usage_rejected"};
};

/// Whether the finding is a difference between the mirror and Stripe.
constexpr bool isAboutStripe(FindingKind kind)
{
    return kind == FindingKind::MissingLocally || kind == FindingKind::DiffersFromStripe
           || kind == FindingKind::MissingInStripe;
}

constexpr bool isAboutTable(FindingKind kind)
{
    return kind == FindingKind::AppTierDiffers || kind == FindingKind::AppUserMissing;
}

/// A problem that a person should look at. It lasts only as long as its cause.
struct Finding {
    FindingKind kind = FindingKind::UnknownPrice;
    QStringList objects{}; ///< Object ids. The first is the finding's subject.
    QString appId{};
    QString userId{};
    QString customerId{};
    MaybeInstant since{};
    QString detail{};
    QList<Difference> differences{};
    std::optional<Kind> objectKind{}; ///< For a difference from Stripe.
    bool isDismissed = false;

    bool operator==(const Finding&) const = default;
};

/// The findings in the holdings of one user of one app, or of one customer that has no user.
QList<Finding> findingsIn(const Holdings& holdings, const Apps& apps, Instant now);

/// Of one customer's subscriptions, those that give access to an app with meters while none has a metered
/// price. Stripe takes the customer's usage all the same, and never bills it.
QList<SubscriptionState> unmeteredSubscriptions(const QList<SubscriptionState>& subscriptions,
                                                const Apps& apps);
Finding unbilledUsageFinding(const SubscriptionState& unmetered, Instant firstUsage);

/// The finding for a usage report that will not be sent again.
Finding findingFor(const UsageReport& report);
/// The finding for an action whose outcome is still unknown after its idempotency key has expired.
Finding findingFor(const AuditEntry& action);

/// An id that stays the same for as long as the same thing is wrong in the same way.
QString findingId(const Finding& finding);

} // namespace billhook
