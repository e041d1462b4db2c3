#pragma once

#include "billing/catalog.h"
#include "billing/customer_records.h"

// What Stripe shows on a subscription, although nobody has paid for it.
namespace billhook {

/// A first payment that failed after the subscription became active, as a bank debit can. Stripe voids the
/// invoice, and leaves the subscription active.
struct FailedStart {
    QString evidenceId{}; ///< The invoice, or else the checkout.
    MaybeInstant at{};
    MaybeInstant paidFrom{}; ///< The start of the first period that was paid for after all.
};

std::optional<FailedStart> failedStartOf(const Subscription& subscription, const CustomerRecords& records);

/// A change whose payment was declined. By default Stripe makes the change all the same.
struct DeclinedChange {
    QString invoiceId{};
    QList<SubscriptionItem> paidItems{}; ///< The items as they were before it. Never empty.
    MaybeInstant paidUntil{};            ///< Empty if their period was not paid for either.
};

/// The subscriptions for which declinedChangeOf() may need their history, and the prices of their invoices.
QSet<QString> subscriptionsWithUnpaidChanges(const QList<Invoice>& invoices);

std::optional<DeclinedChange> declinedChangeOf(const Subscription& subscription,
                                               const CustomerRecords& records, const Catalog& catalog);

} // namespace billhook
