#pragma once

#include "billing/subscription_state.h"

namespace billhook {

// What a subscription will do and bill next.

struct ScheduledChange {
    enum class What { PlanChange, Cancellation, Pause, Resumption };

    What what = What::PlanChange;
    MaybeInstant at{};
    QList<SubscriptionItem> items{}; ///< What a change of plan leads to.
};

template <>
struct Names<ScheduledChange::What> {
    static constexpr std::array all{"plan_change", "cancel", "pause", "resume"};
};

struct NextInvoice {
    QString subscriptionId{};
    Instant at{};
    Money amountDue{};
    qint64 subtotal = 0;
    qint64 discount = 0;
    qint64 tax = 0;    ///< What is added to the prices.
    qint64 credit = 0; ///< Taken from the customer's balance.
    bool hasUsage = false;
    bool isEstimate = true; ///< Worked out from the mirror, and not previewed by Stripe.

    bool operator==(const NextInvoice&) const = default;
};

/// A subscription that has not ended, with all that decides what it bills next.
struct RunningPlan {
    SubscriptionState held{};
    QList<ScheduledChange> scheduled{}; ///< Soonest first.
    QList<Discount> discounts{};        ///< Those in force.
};

/// `fromSchedule` is what the subscription's schedule has yet to do, and `discounts` those that may apply.
RunningPlan runningPlanOf(const SubscriptionState& held, const QList<ScheduledChange>& fromSchedule,
                          const QHash<QString, Discount>& discounts, const QList<Invoice>& invoices,
                          Instant now);

/// When the subscription next bills something that will be collected. Empty if it will not.
MaybeInstant nextBillingOf(const RunningPlan& plan);

/// It leaves out usage and pending invoice items, and takes the tax rate from the last renewal. Empty if
/// nothing is due, or a price is not known.
std::optional<NextInvoice> estimateNextInvoice(const RunningPlan& plan, const QList<Invoice>& invoices,
                                               const Money& balance, const Catalog& catalog);

} // namespace billhook
