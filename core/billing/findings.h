#pragma once

#include "billing/audit_entry.h"
#include "billing/differences.h"
#include "billing/holdings.h"
#include "billing/usage_report.h"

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
};
template <>
struct Names<FindingKind> {
    static constexpr std::array all{
        "unknown_price",   "double_subscription", "duplicate_customer",  "no_user",
        "order_unsure",    "partial_list",        "stale_subscription",  "checkout_without_subscription",
        "failed_event",    "missing_locally",     "differs_from_stripe", "missing_in_stripe",
        "outcome_unknown", "usage_not_sent",      "app_tier_differs",    "app_user_missing"};
};

/// Whether it is a difference between the mirror and Stripe.
constexpr bool isAboutStripe(FindingKind kind)
{
    return kind == FindingKind::MissingLocally || kind == FindingKind::DiffersFromStripe
           || kind == FindingKind::MissingInStripe;
}

constexpr bool isAboutTable(FindingKind kind)
{
    return kind == FindingKind::AppTierDiffers || kind == FindingKind::AppUserMissing;
}

/// Something that needs a person's eye. It lasts only as long as its cause.
struct Finding {
    FindingKind kind = FindingKind::UnknownPrice;
    QStringList objects{}; ///< The first is the one it is about.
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

/// The findings in what one user of one app holds, or one customer that has no user.
QList<Finding> findingsIn(const Holdings& holdings, Instant now);

/// For usage that was set aside.
Finding findingFor(const UsageReport& report);
/// For an action that is still unsettled when Stripe has forgotten its key.
Finding findingFor(const AuditEntry& action);

/// The same for as long as the same thing is wrong in the same way.
QString findingId(const Finding& finding);

} // namespace billhook
