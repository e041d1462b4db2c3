#pragma once

#include "billing/support/plans.h"
#include "mirror/access.h"
#include "store/listing/rows.h"

namespace billhook {

/// What was charged, on which card, and what comes next, for one customer.
struct CustomerOverview {
    std::optional<Customer> customer;
    QList<RunningPlan> plans;               ///< The one that decides access comes first.
    QHash<QString, QString> promotionCodes; ///< What people type, by the code's id.
    std::optional<NextInvoice> nextInvoice; ///< The soonest of the plans'.
    std::optional<Card> card;
    QList<NetPaid> netPaid; ///< By currency.
    QList<TaxId> taxIds;

    /// These lists are newest first, and the payments stop at `mostPayments`.
    QList<store::PaymentRow> payments;
    qint64 paymentCount = 0;
    QList<store::DisputeRow> disputes;
    QList<AuditEntry> balanceCredits; ///< Those given in Billhook, since a balance's history is not mirrored.
    QList<Payment> givenBack;         ///< Refunds and credit notes.
    QHash<QString, PaymentStatus> reversals; ///< By invoice.

    QList<store::CustomerLabel> others; ///< The customers with the same email or user.

    static constexpr qint64 mostPayments = 200;

    const RunningPlan* planOf(const QString& subscriptionId) const;
    bool hasOpenDispute() const;
};

/// The next invoice is an estimate. previewNextInvoice() asks Stripe for its own.
CustomerOverview overviewOf(store::Database& db, AccessReader& reader, const QString& customerId,
                            Instant now);

} // namespace billhook
