#pragma once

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
};
template <>
struct Names<FindingKind> {
    static constexpr std::array all{
        "unknown_price",   "double_subscription", "duplicate_customer",  "no_user",
        "order_unsure",    "partial_list",        "stale_subscription",  "checkout_without_subscription",
        "failed_event",    "missing_locally",     "differs_from_stripe", "missing_in_stripe",
        "outcome_unknown", "usage_not_sent"};
};

/// Something that needs a person's eye. It lasts only as long as its cause.
struct Finding {
    FindingKind kind = FindingKind::UnknownPrice;
    QStringList objects{}; ///< The first is the one it is about.
    QString appId{};
    QString userId{};
    QString customerId{};
    MaybeInstant since{};
    QString detail{};
};

/// The findings in what one user of one app holds, or one customer that has no user.
QList<Finding> findingsIn(const Holdings& holdings, Instant now);

/// For usage that was set aside.
Finding findingFor(const UsageReport& report);
QString summaryOf(const Finding& finding);

} // namespace billhook
